"""A portfolio's workbook or YAML file. Reading one brings NumPy, so that is imported late."""

from functools import partial
from pathlib import Path
from typing import Any, ClassVar

from xl_lca.core import output
from xl_lca.core.findings import Findings
from xl_lca.core.results import Outcome
from xl_lca.core.tasks import Given
from xl_lca.core.text import Text
from xl_lca.core.values import Reader
from xl_lca.portfolio.api import calculate_portfolio, write_portfolio_workbook
from xl_lca.workbooks.calculated import Calculated
from xl_lca.workbooks.keeping import Earlier
from xl_lca.workbooks.kinds import Kind, Plan
from xl_lca.workbooks.layout import WorkbookLayout
from xl_lca.workbooks.xlsx.evaluation import Evaluation


class PortfolioKind(Kind):
    name = "portfolio"
    stamps: ClassVar = {name: "settings_table"}
    blanks: ClassVar = {name: (Text("Portfolio", "车型清单"), {})}
    sections = ("cars",)

    def new(self, options: Given) -> int:
        from xl_lca.portfolio.printing import tell_problems

        made = write_portfolio_workbook(options.out, options.source, options.method, options.lang, options.force)
        output.tell(output.WROTE.filled(out=options.out))
        if not options.source:
            return output.DONE
        tell_problems(made.calculation.results, str(options.source), options.lang)
        return output.DONE if made.calculation.results.ok.any() else output.DATA_HAS_ERRORS

    def read_yaml(self, inputs: dict[str, Any], path: Path) -> Outcome:
        from xl_lca.portfolio.calculation.overview import overview

        portfolio = calculate_portfolio(path)
        return overview(portfolio.calculation.results, list(Findings(portfolio.findings)))

    def read_workbook(self, book: Evaluation, path: Path) -> Calculated[Outcome]:
        from xl_lca.portfolio.sheets.read import read

        return read(book)

    def plan(self, book: Evaluation, reader: Reader) -> Plan:
        from xl_lca.portfolio.inputs.lists import Calculation
        from xl_lca.portfolio.inputs.options import Options
        from xl_lca.portfolio.sheets import files, generate, layout, read

        with files.as_unusable():
            cars = Calculation(read.read_list(book), Options())
        return layout.layout_of(book.package), partial(generate.portfolio_workbook, cars, by_keys=False)

    def earlier(self, book: Evaluation, layout: WorkbookLayout) -> Earlier:
        return Earlier(book, layout, has_own_columns=True)


KIND = PortfolioKind()
