"""python -m tests.benchmarks.supply_chain [demo] [growth] [list] [forms] [--tenfold]"""

import json
import shutil
import sys
import tempfile
from pathlib import Path

import xl_lca
from tests.benchmarks.timing import compare, measure
from tests.support.demos import run_demo
from tests.support.forms import form, row
from xl_lca.core.shipped import EXAMPLES
from xl_lca.files.package import Package
from xl_lca.files.yaml_file import read_yaml
from xl_lca.suppliers import demo

CAR = {"powertrain": "gasoline", "curb_mass_kg": 1500, "fuel_l_100km": 6.5}
GRADES = {"DC04": "steel", "Q235": "steel", "ADC12": "aluminium", "PP-T20": "thermoplastic", "EPDM": "rubber"}
LOAD = "import sys, glob, openpyxl\nfor path in glob.glob(sys.argv[1]): openpyxl.load_workbook(path)"


def demo_files(folder: Path) -> None:
    xl_lca.write_workbook(car := folder / "bev-site-data.xlsx", read_yaml(EXAMPLES / "bev-site-data.yaml"))
    run_demo(demo, folder)
    chain, out = folder / "supply-chain", ("-o", folder / "out.xlsx", "--force")
    for command in (
        ("bom", chain / "parts-list.csv", "--into", car),
        ("collect", chain / "3-returns", "--into", chain / "1-with-parts-list.xlsx"),
    ):
        compare(f"{command[0]}, the demo's files", ("-m", "xl_lca", *command, *out), ("-c", "import pandas"), 4)


def growth(folder: Path, counts: tuple[int, ...]) -> None:
    """Each command at each length of a list, against the first length."""
    (car := folder / "car.yaml").write_text(json.dumps(CAR))
    (returns := folder / "no-returns").mkdir()
    grades, first = list(GRADES), {}
    measure("-m", "xl_lca", "new", "vehicle", folder / "warming-up.xlsx")
    for count in counts:
        lines = (
            f"P{n},Part {n},Supplier {n % 300},{grades[n % 5]}-{n % 200},1,{(n % 7 + 1) * 345 / count}\n"
            for n in range(count)
        )
        (listed := folder / "list.csv").write_text(
            "Part number,Part,Supplier,Material,Quantity,Mass (kg)\n" + "".join(lines)
        )
        out = folder / f"imported-{count}.xlsx"
        for command in (
            ("bom", listed, "--into", car, "-o", out),
            ("calc", out),
            ("collect", returns, "--into", out, "-o", folder / f"collected-{count}.xlsx"),
        ):
            seconds, megabytes = figures = measure("-m", "xl_lca", *command)
            ratios = " and ".join(
                f"{a / b:.1f}" for a, b in zip(figures, first.setdefault(command[0], figures), strict=True)
            )
            print(f"{command[0]}, {count:,} lines: {seconds:.1f} s and {megabytes:.0f} MB, ratios {ratios}", flush=True)


def long_list(folder: Path, count: int) -> None:
    grades = list(GRADES)
    lines = [
        {
            "part_number": f"P{n}",
            "part": f"Part {n}",
            "supplier": f"Supplier {n % 300}",
            "quantity": 1,
            "group": "parts",
        }
        | {
            "grade": f"{grades[n % 5]}-{n % 200}",
            "material": GRADES[grades[n % 5]],
            "mass_kg": (n % 7 + 1) * 345 / count,
        }
        for n in range(count)
    ]
    xl_lca.write_workbook(path := folder / f"list-{count}.xlsx", CAR | {"bom": lines})
    compare(
        f"calc, {count:,} lines",
        ("-m", "xl_lca", "calc", path),
        ("-c", LOAD, path),
        1.5,
        runs=3 if count < 50_000 else 1,
    )


def many_forms(folder: Path, count: int) -> None:
    """Each form is the first one with another part number, since generating them all would take far longer."""
    kg = 1380 / count
    lines = [{"part_number": f"P{n}", "supplier": "Mill", "material": "steel", "mass_kg": kg} for n in range(count)]
    xl_lca.write_workbook(car := folder / f"car-{count}.xlsx", CAR | {"bom": lines})
    rows = row("steel", kg * 1.2), row("electricity", kg, "kWh", "secondary_energy")
    first = form(*rows, type="component", part_number="NUMBER", amount=kg)
    xl_lca.write_supplier_workbook(template := folder / f"form-{count}.xlsx", first, portable=True)
    package = Package.open(template)
    (returns := folder / f"returns-{count}").mkdir()
    for n in range(count):
        parts = {name: part.replace(b">NUMBER<", b">P%d<" % n) for name, part in package.parts.items()}
        (returns / f"{n}.xlsx").write_bytes(package.with_parts(parts))
    ours = (
        "-m",
        "xl_lca",
        "collect",
        returns,
        "--into",
        car,
        "-o",
        folder / "out.xlsx",
        "--force",
        "--date",
        "2026-06-01",
    )
    compare(f"collect, {count:,} forms", ours, ("-c", LOAD, returns / "*.xlsx"), 2, runs=1)
    assert (
        len([line for line in xl_lca.calculate_file(folder / "out.xlsx").lines if line.stage == "part_production"])
        == count
    )
    shutil.rmtree(returns)


with tempfile.TemporaryDirectory() as scratch:
    chosen = set(sys.argv[1:]) - {"--tenfold"} or {"demo", "growth", "list", "forms"}
    scales = (1, 10) if "--tenfold" in sys.argv else (1,)
    if "demo" in chosen:
        demo_files(Path(scratch))
    if "growth" in chosen:
        growth(Path(scratch), tuple(20_000 * scale for scale in scales))
    for scale in scales:
        if "list" in chosen:
            long_list(Path(scratch), 20_000 * scale)
        if "forms" in chosen:
            many_forms(Path(scratch), 200 * scale)
