"""Writes reports, charts and labels. It is quick to import: what draws and typesets is imported late."""

from pathlib import Path
from typing import TYPE_CHECKING

from xl_lca.core.errors import unusable
from xl_lca.core.findings import Finding, has_errors
from xl_lca.core.frozen import frozen
from xl_lca.core.text import LANGUAGES, Language, Text, either
from xl_lca.files.inputs import keeping_inputs
from xl_lca.files.opening import PathLike
from xl_lca.files.saving import refuse_existing, save

if TYPE_CHECKING:
    from xl_lca.filing.subjects import Study

__all__ = ["write_chart", "write_label", "write_report"]

CHART_KINDS = ("sankey", "parts", "stages")


@frozen
class Written:
    """If the data has errors, nothing was written and `findings` says why."""

    findings: tuple[Finding, ...]
    language: Language
    # In a report, the marked places that its author has yet to fill.
    to_fill: int = 0

    @property
    def ok(self) -> bool:
        return not has_errors(self.findings)


@keeping_inputs()
def write_report(
    path: PathLike,
    out: PathLike,
    language: Language | None = None,
    overwrite: bool = False,
    template: PathLike | None = None,
    logo: PathLike | None = None,
    photo: PathLike | None = None,
) -> Written:
    """Write a vehicle's or a supplier's report as .docx or .html, by default in the workbook's language.

    `template` is a company's Word file, `logo` goes on the cover, and `photo` is C-AHI's product picture."""
    from xl_lca.filing.subjects import open_study

    out = _target(out, Text("report", "报告"), (".docx", ".html"), language, overwrite)
    return save_report(open_study(Path(path)), out, language, overwrite, template, logo, photo)


def save_report(
    study: "Study",
    out: Path,
    language: Language | None,
    overwrite: bool,
    template: PathLike | None = None,
    logo: PathLike | None = None,
    photo: PathLike | None = None,
) -> Written:
    from xl_lca.documents.images import open_image
    from xl_lca.filing.contents.choice import document_of
    from xl_lca.filing.subjects import CarStudy

    is_word, base = out.suffix.lower() == ".docx", None
    if template:
        from xl_lca.documents.word_template import open_template

        if not is_word:
            raise unusable("filing.template_of_a_page", path=out)
        base = open_template(Path(template))
    mark, picture = (open_image(Path(each)) if each else None for each in (logo, photo))
    language = language or study.language
    findings, document = document_of(study, language, picture)
    if document is None:
        return Written(findings, language)
    if picture and not (isinstance(study, CarStudy) and study.tables.is_rated):
        raise unusable("filing.photo", path=photo)
    document.logo = mark
    if is_word:
        from xl_lca.documents.word_file import docx_bytes

        save(out, docx_bytes(document, base), overwrite)
    else:
        from xl_lca.documents.web_page import html_bytes

        save(out, html_bytes(document), overwrite)
    return Written(findings, language, document.places_to_fill)


@keeping_inputs()
def write_chart(
    path: PathLike,
    out: PathLike,
    kind: str = "sankey",
    language: Language | None = None,
    overwrite: bool = False,
    bars: int = 16,
) -> Written:
    """Write a chart as .png or .svg, or its numbers as .csv. Beyond `bars` bars, the smallest parts become one."""
    from xl_lca.filing.breakdown import as_csv, breakdown, chart_rows
    from xl_lca.filing.subjects import open_study

    out = _target(out, Text("chart", "图表"), (".png", ".svg", ".csv"), language, overwrite)
    if kind not in CHART_KINDS:
        raise unusable("filing.chart_kind", kind=kind, kinds=", ".join(CHART_KINDS))
    if not 2 <= bars <= 100:
        raise unusable("filing.bars", bars=bars)
    study = open_study(Path(path))
    spoken = language or study.language
    if study.result.ok and out.suffix.lower() == ".csv":
        save(out, as_csv(chart_rows(breakdown(study), kind, spoken)), overwrite)
    elif study.result.ok:
        from xl_lca.documents.figures import figure_bytes
        from xl_lca.filing.drawings.charts import chart

        data = breakdown(study)
        save(out, figure_bytes(lambda: chart(data, kind, spoken, True, bars), out.suffix), overwrite)
    return Written(study.result.findings, spoken)


@keeping_inputs()
def write_label(path: PathLike, out: PathLike, language: Language | None = None, overwrite: bool = False) -> Written:
    """Write a vehicle's self-declared carbon footprint label as .svg or .png."""
    from xl_lca.filing.subjects import open_study

    out = _target(out, Text("label", "标签"), (".svg", ".png"), language, overwrite)
    return save_label(open_study(Path(path)), out, language, overwrite)


def save_label(car: "Study", out: Path, language: Language | None, overwrite: bool) -> Written:
    from xl_lca.documents.figures import figure_bytes
    from xl_lca.filing.drawings.label import label
    from xl_lca.filing.subjects import CarStudy

    if not isinstance(car, CarStudy):
        raise unusable("filing.label_of_a_product", path=car.path)
    spoken = language or car.language
    if car.result.ok:
        save(out, figure_bytes(lambda: label(car, spoken), out.suffix), overwrite)
    return Written(car.result.findings, spoken)


def _target(out: PathLike, what: Text, suffixes: tuple[str, ...], language: str | None, overwrite: bool) -> Path:
    target = Path(out)
    if target.suffix.lower() not in suffixes:
        raise unusable("filing.suffix", path=target, what=what, suffixes=either(suffixes))
    if language not in (None, *LANGUAGES):
        raise unusable("filing.language", language=language, what=what)
    refuse_existing(target, overwrite)
    return target
