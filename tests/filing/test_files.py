"""Whole reports from workbooks: both formats, the real programs that show them, and the command."""

import hashlib
import html
import io
import json
import os
import re
import shutil
import subprocess
import sys
from contextlib import redirect_stdout
from zipfile import ZipFile

import docx
import openpyxl
import pytest

import xl_lca
from tests.filing.reading import by_name, number, program, read_report
from tests.support.cases import CAHI_BATTERY_CAR, GASOLINE, ROOT
from tests.support.demos import run_demo
from tests.support.forms import form, row
from xl_lca.documents import figures
from xl_lca.filing import demo
from xl_lca.filing.api import write_report

EXAMPLES = ROOT / "templates/examples"
ODD_NAME = "<script>document.title='x'</script> $\\frac{a$ & {0} =1+1"
# Looks into the report from a page beside it, since the report itself may run no script.
PROBE = """<iframe src="{name}" style="width:{width}px;height:900px" onload="
  const page = this.contentDocument, all = selector => [...page.querySelectorAll(selector)];
  document.body.textContent = JSON.stringify({{
    title: page.title, text: page.body.innerText, scripts: page.scripts.length,
    pictures: all('img').map(image => image.naturalWidth > 0),
    fetched: this.contentWindow.performance.getEntriesByType('resource').map(entry => entry.name),
    overflow: page.documentElement.scrollWidth - page.documentElement.clientWidth,
    lost: all('nav a').filter(link => !page.querySelector(link.hash)).length,
    broken: all('td.number').filter(cell => {{
      const range = page.createRange(); range.selectNodeContents(cell); return range.getClientRects().length > 1;
    }}).map(cell => cell.innerText),
    marked: getComputedStyle(page.querySelector('.to_fill')).backgroundColor,
  }})"></iframe>"""


@pytest.fixture(scope="module")
def folder(tmp_path_factory, demo_folder):
    """The demo's four workbooks, and what the demo makes of them."""
    folder = tmp_path_factory.mktemp("reports")
    for name in ("bev-site-data", "plug-in-zh", "cahi-bev", "supplier-coil"):
        shutil.copy(demo_folder / f"{name}.xlsx", folder)
    shutil.copy(EXAMPLES / "made-up-non-exhaust-log.csv", folder)
    with redirect_stdout(io.StringIO()):
        run_demo(demo, folder)
    return folder


def stamp(workbook):
    book = openpyxl.load_workbook(workbook, read_only=True)
    ((sheet, cell),) = book.defined_names["xl_lca_tables"].destinations
    return book[sheet][cell.replace("$", "")].value


def test_the_demo_writes_what_it_names(folder):
    assert {path.name for path in folder.iterdir() if path.suffix not in (".xlsx", ".csv")} == set(demo.FILES)


@pytest.mark.parametrize("name", ["cahi-bev-report-zh.html", "supplier-coil-report.html", "bev-site-data-label.svg"])
def test_the_demo_writes_what_the_commands_would(folder, tmp_path, run, name):
    workbook, language = demo._DEMO[name]
    run("label" if "label" in name else "report", folder / workbook, "-o", tmp_path / name, "--lang", language)
    assert (tmp_path / name).read_bytes() == (folder / name).read_bytes()


def test_a_word_report_matches_calc(folder, run):
    workbook, report = folder / "bev-site-data.xlsx", read_report(folder / "bev-site-data-report.docx")
    result = json.loads(run("calc", workbook, "--json")[1])
    results = report.titled("Life cycle carbon emissions by stage")[1:]
    assert sorted(number(cells[1]) for cells in results[:-1]) == sorted((result["stages"] | result["items"]).values())
    assert number(results[-1][2]) == result["g_per_km"]
    outside = [number(report.titled(f"{name} (outside")[-1][-1]) for name in ("Part production", "Transport")]
    assert outside == list(result["outside_total"].values())
    balance = report.titled("Mass balance")
    in_json = [value for key, value in result["mass_balance"].items() if key != "parts"]
    assert [*map(number, balance[-1][1:])] == in_json
    printed = [cells for _, rows in report.tables if rows is not balance for cells in rows[1:] if len(cells) == 8]
    assert [cells[0] for cells in printed] == [line["label"] for line in result["lines"]]
    assert [number(cells[7]) for cells in printed] == pytest.approx([e["kgco2e"] for e in result["lines"]], abs=0.0051)
    assert report.fields["Fingerprint of the default tables"] == stamp(workbook)
    assert report.fields["SHA-256 of the input file"] == hashlib.sha256(workbook.read_bytes()).hexdigest()


def test_a_cahi_page_matches_calc_and_rate(folder):
    workbook, report = folder / "cahi-bev.xlsx", read_report(folder / "cahi-bev-report-zh.html")
    result, rating = xl_lca.calculate_file(workbook), xl_lca.rate(workbook)
    stages = [number(cells[1]) for cells in report.table("表 8")[1:] if "总计" not in cells[0]]
    assert stages == [*result.stages.values(), result.outside_total["end_of_life"]]
    scores = by_name(report.titled("各项得分"))
    names = ("产品碳足迹", "非排气排放", "低温续航", "高速续航", "加权得分", "星级")
    assert [number(scores[name][2]) for name in names] == [*rating.scores.values(), rating.weighted, rating.stars]
    assert report.fields["缺省值表指纹"] == stamp(workbook)
    boundary, doughnut, bars, _ = report.pictures
    assert "C1 整车运至销售地" in boundary
    assert f"{result.g_per_km:.3f}" in doughnut
    assert "3,950.000" in bars


def test_a_suppliers_page_has_the_worked_factor(folder):
    report = read_report(folder / "supplier-coil-report.html")
    assert report.fields["1.16 Carbon emission factor"] == "5.0322"
    assert report.fields["Fingerprint of the default tables"] == stamp(folder / "supplier-coil.xlsx")


@pytest.mark.parametrize(
    ("workbook", "made", "language"),
    [("plug-in-zh", "plug-in-zh-report.docx", None), ("cahi-bev", "cahi-bev-report-zh.html", "zh")],
)
def test_both_formats_say_the_same(folder, tmp_path, workbook, made, language):
    other = tmp_path / ("other.html" if made.endswith(".docx") else "other.docx")
    written = write_report(folder / f"{workbook}.xlsx", other, language)
    one, two = read_report(folder / made), read_report(other)
    assert written.language == "zh"
    for part in ("headings", "paragraphs", "tables", "figures", "marked"):
        assert getattr(one, part) == getattr(two, part) != []
    assert written.to_fill == len(one.marked)


def test_the_word_file_is_built_to_be_edited(folder):
    path = folder / "plug-in-zh-report.docx"
    file = docx.Document(path)
    with ZipFile(path) as package:
        styles = package.read("word/styles.xml").decode()
    assert {"Title", "Heading 1", "Heading 3", "Caption", "List Bullet"} <= {p.style.name for p in file.paragraphs}
    headed = [table for table in file.tables if len(table.columns) > 2]
    assert headed and all(table.rows[0]._tr.xpath("w:trPr/w:tblHeader") for table in headed)
    assert [field.strip() for field in file.sections[0].footer._element.xpath(".//w:instrText/text()")] == [
        "PAGE",
        "NUMPAGES",
    ]
    assert set(re.findall(r'<w:rFonts[^>]*w:eastAsia="([^"]+)"', styles)) == {"Microsoft YaHei"}
    assert "asciiTheme" not in styles
    links, marks = (file.element.xpath(f"//w:{path}") for path in ("hyperlink/@w:anchor", "bookmarkStart/@w:name"))
    assert links and set(links) <= set(marks)
    assert len(file.inline_shapes) == 4


def test_libreoffice_sets_the_pages(folder, tmp_path):
    convert = [program("soffice"), f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}", "--headless"]
    subprocess.run(
        [*convert, "--convert-to", "pdf", "--outdir", tmp_path, folder / "plug-in-zh-report.docx"], check=True
    )
    to_text = [program("pdftotext"), "-layout", "-enc", "UTF-8", tmp_path / "plug-in-zh-report.pdf", "-"]
    pages = subprocess.run(to_text, check=True, capture_output=True).stdout.decode().split("\f")[:-1]
    assert "乘用车生命周期碳排放核算报告" in pages[0]
    assert all(f"{n} / {len(pages)}" in page for n, page in enumerate(pages[1:], 2))
    assert f"{xl_lca.calculate_file(folder / 'plug-in-zh.xlsx').g_per_km:.2f} gCO2e/km" in pages[2]
    entries = re.findall(r"^ *(\S.*?) ?\.{5,} ?(\d+)$", pages[1], re.MULTILINE)
    assert len(entries) == 21
    assert all("".join(title.split()) in "".join(pages[int(page) - 1].split()) for title, page in entries)
    # Every page that a calculation runs over has its header.
    calculations = [page for page in pages if "缺省值：表 B.1" in page]
    assert len(calculations) > 1 and all("因子来源" in page for page in calculations)


def in_chromium(report, width):
    probe = report.with_name("probe.html")
    probe.write_text(PROBE.format(name=report.name, width=width), encoding="utf-8")
    flags = "--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking"
    flags += " --disable-component-update --disable-sync --allow-file-access-from-files --dump-dom"
    flags += " --no-sandbox" * (hasattr(os, "geteuid") and os.geteuid() == 0)
    browser = program("chromium", "chromium-browser", "google-chrome")
    command = [browser, *flags.split(), f"--user-data-dir={report.parent / 'browser'}", probe.as_uri()]
    page = subprocess.run(command, check=True, capture_output=True, timeout=120).stdout.decode()
    return json.loads(html.unescape(re.search(r"<body>(.*)</body>", page, re.DOTALL)[1]))


@pytest.mark.parametrize("width", [1100, 380])
def test_chromium_shows_the_page_by_itself(folder, tmp_path, width):
    seen = in_chromium(shutil.copy(folder / "cahi-bev-report-zh.html", tmp_path / "report.html"), width)
    assert f"{xl_lca.calculate_file(folder / 'cahi-bev.xlsx').g_per_km:.3f} gCO2e/km" in seen["text"]
    assert seen["pictures"] == [True] * 4
    assert [name for name in seen["fetched"] if not name.startswith("data:")] == []
    assert (seen["overflow"], seen["lost"], seen["broken"], seen["marked"]) == (0, 0, [], "rgb(255, 233, 194)")


def test_users_text_stays_text(as_file, tmp_path):
    own = [{"group": "parts", "material": ODD_NAME, "mass_kg": 90, "factor": 30, "source": "a | b\x07c"}]
    path = as_file(GASOLINE["vehicle"] | {"name": ODD_NAME, "company": "x" * 300, "materials": own})
    for suffix in (".docx", ".html"):
        assert write_report(path, path.with_suffix(suffix)).ok
        report = read_report(path.with_suffix(suffix))
        assert report.fields["Model name"] == ODD_NAME
        assert by_name(report.table("Table I.1"))[ODD_NAME][-1] == "Site data: a | b c"
    seen = in_chromium(path.with_suffix(".html"), 1100)
    assert (seen["title"].startswith(ODD_NAME), seen["scripts"], seen["overflow"]) == (True, 0, 0)


@pytest.mark.parametrize(("command", "suffix"), [("report", ".docx"), ("chart", ".csv"), ("label", ".svg")])
def test_errors_write_nothing_and_nothing_is_replaced_unasked(run, as_file, tmp_path, command, suffix):
    out = tmp_path / f"out{suffix}"
    status, printed, told = run(command, as_file(GASOLINE["vehicle"] | {"curb_mass_kg": 1.5}), "-o", out)
    assert (status, printed, out.exists()) == (1, "", False)
    assert told.startswith("curb_mass_kg: error:")
    out.write_text("mine")
    sound = as_file(GASOLINE["vehicle"])
    status, _, told = run(command, sound, "-o", out)
    assert (status, out.read_text(), "--force" in told) == (2, "mine", True)
    assert run(command, sound, "-o", out, "--force")[0] == 0
    assert out.read_bytes() != b"mine"
    status, _, told = run(command, sound, "-o", tmp_path / "out.pdf")
    assert (status, suffix in told) == (2, True)
    status, _, told = run(command, tmp_path / "absent.xlsx", "-o", tmp_path / f"new{suffix}")
    assert (status, "no such file" in told) == (2, True)


@pytest.mark.parametrize(
    "inputs", [CAHI_BATTERY_CAR | {"rating": {"non_exhaust_log": "absent.csv"}}, form(row("Unobtainium", 1))]
)
def test_a_faulty_rating_or_form_gives_no_report(run, as_file, tmp_path, inputs):
    assert run("report", as_file(inputs), "-o", tmp_path / "out.html")[0] == 1
    assert not (tmp_path / "out.html").exists()


def test_a_workbook_of_another_kind_is_refused(run, tmp_path):
    book = openpyxl.Workbook()
    book.active["A1"] = '=LCA_GWP("CH4")'
    book.save(tmp_path / "own.xlsx")
    status, _, told = run("report", tmp_path / "own.xlsx", "-o", tmp_path / "out.docx")
    assert (status, "neither a vehicle nor a supplier's product" in told) == (2, True)


def test_without_a_chinese_font_the_demo_writes_the_rest(folder, tmp_path, monkeypatch, capsys):
    monkeypatch.setattr(figures, "_installed", lambda: {"DejaVu Sans"})
    labels = {name: made for name, made in demo._DEMO.items() if "label" in name}
    monkeypatch.setattr(demo, "_DEMO", labels)
    for workbook, _ in labels.values():
        shutil.copy(folder / workbook, tmp_path)
    run_demo(demo, tmp_path)
    assert [path.name for path in tmp_path.glob("*label*")] == ["bev-site-data-label.svg"]
    assert "Left out plug-in-zh-label.png" in capsys.readouterr().err


def test_starting_imports_nothing_heavy():
    check = "import sys, xl_lca.cli.main, xl_lca.filing.api; print({'matplotlib', 'docx'} & set(sys.modules))"
    assert subprocess.run([sys.executable, "-c", check], cwd=ROOT, capture_output=True, text=True).stdout == "set()\n"
