"""A gasoline car of 1500 kg whose list covers the parts alone."""

import openpyxl
import pytest

import xl_lca
from tests.support.cases import BATTERY_CAR, GASOLINE, places
from tests.support.editing import edited, named, row_of, typed_into
from tests.support.forms import TODAY, form, row, write_yaml
from tests.support.revisions import listed_car
from xl_lca.files.package import Package
from xl_lca.suppliers import chain

CSV = """Part No.,Part name,Material,Qty,Unit mass (kg),Supplier
B1,Body,DC04,1,1200,Mill
S1,Seat,Q235,2,20,Seats/Co
S1,Seat,PP-T20,2,5,Seats/Co
W1,Wheel,A356,4,10,Wheels
G1,Glazing,钢化玻璃,1,85,
Z1,Handle,Mystery alloy,4,1,
"""
LINES = [
    {"part_number": "B1", "supplier": "Mill", "material": "steel", "quantity": 1, "mass_kg": 1200},
    {"part_number": "S1", "supplier": "Seats", "material": "steel", "quantity": 2, "mass_kg": 40},
    {"part_number": "S1", "supplier": "Seats", "material": "thermoplastic", "quantity": 2, "mass_kg": 10},
    {"part_number": "G1", "material": "ceramics_glass", "mass_kg": 130},
]
# 1240 × 1.42 × 2.38 + 10 × 3.96 + 130 × 0.95
PARTS_ON_DEFAULTS = 4353.8
STEEL = form(row("scrap", 1.1, factor=0.1), row("electricity", 2, "kWh", "secondary_energy"), material="steel")
SEAT_ROWS = (
    row("steel", 24),
    row("thermoplastic", 5.5),
    row("electricity", 10, "kWh", "secondary_energy"),
    row("CO2", 0.5, "kg", "fugitive"),
    row("road", 5, "t·km", "transport"),
)


def seat(*rows, **product):
    basics = {
        "company": "Seats",
        "name": "Seat",
        "part_number": "S1",
        "type": "component",
        "unit": "piece",
        "mass_kg": 25,
    }
    return form(*(rows or SEAT_ROWS), **basics | product)


def cells(path):
    return {sheet.title: list(sheet.values) for sheet in openpyxl.load_workbook(path, data_only=True)}


@pytest.fixture
def collect(tmp_path):
    def collect(forms, vehicle=GASOLINE["vehicle"] | {"bom": LINES}):
        for name, content in forms.items():
            write_yaml(tmp_path / "returns" / name, content)
        car = write_yaml(tmp_path / "car.yaml", vehicle)
        return chain.collect(tmp_path / "returns", car, tmp_path / "out.xlsx", True, TODAY)

    return collect


def states(step):
    return {each.file if each else target.part: state for state, target, each in step.forms}


class TestImport:
    @pytest.fixture
    def listed(self, run, tmp_path):
        (tmp_path / "list.csv").write_text(CSV, encoding="gb18030")
        car = write_yaml(tmp_path / "car.yaml", GASOLINE["vehicle"])
        assert run("bom", tmp_path / "list.csv", "--into", car, "-o", tmp_path / "listed.xlsx")[0] == 0
        return tmp_path / "listed.xlsx"

    def test_the_result_and_the_review(self, listed):
        result = xl_lca.calculate_file(listed)
        # 1240 × 1.42 × 2.38 + 10 × 3.96 + 40 × 1.22 × 16.38 + 85 × 0.95
        assert (result.items["parts"], places(result)) == (5110.4, [("unplaced", "Parts list!F11")])
        sheets = cells(listed)
        assert sheets["Grades"][5][:3] == ("Mystery alloy", 4, None)
        assert any(
            cells[:2] == ("Other chassis parts", "33. Wheel") and cells[2] == 40 for cells in sheets["List review"]
        )

    def test_own_mappings_are_live_and_kept_with_all_else(self, run, listed, tmp_path):
        with edited(listed) as book:
            row_of(book["Grades"], "Mystery alloy")["Your material"].value = "copper"
            named(book, "fuel_l_100km").value = "=13/2"
            book.create_sheet("Notes")["A1"] = book["Plant"]["T9"] = "mine"
        assert xl_lca.calculate_file(listed).items["parts"] == 5127.32  # + 4 × 4.23
        status, _, err = run("bom", tmp_path / "list.csv", "--into", listed, "-o", tmp_path / "again.xlsx")
        assert (status, xl_lca.calculate_file(tmp_path / "again.xlsx").items["parts"]) == (0, 5127.32)
        book = openpyxl.load_workbook(tmp_path / "again.xlsx")
        kept = book["Notes"]["A1"].value, book["Plant"]["T9"].value, named(book, "fuel_l_100km").value
        assert (kept, "[not_carried]" in err, "[revised]" in err) == (("mine", "mine", "=13/2"), False, False)

    def test_a_bad_line_is_reported_at_its_own_cell(self, listed):
        with edited(listed) as book:
            book["Parts list"]["H8"] = "heavy"
        assert places(xl_lca.calculate_file(listed), "error") == [("not_a_number", "Parts list!H8")]

    def test_it_is_live_in_libreoffice_within_30_calls(self, office, listed):
        office.open(listed)
        office.calculate_all()
        before = office.calls()
        office.set("Parts list!H6", 1210)
        assert office.calls() - before <= 30
        assert office.get("parts_kgco2e") == 5144.19  # + 10 × 1.42 × 2.38

    def test_requests_are_prefilled_largest_first_and_are_not_accepted_unfilled(self, run, listed, tmp_path):
        assert run("request", listed, "-o", tmp_path / "asked")[0] == 0
        files = sorted((tmp_path / "asked").iterdir())
        assert [path.name for path in files] == ["001 Mill B1.xlsx", "002 Wheels W1.xlsx", "003 Seats Co S1.xlsx"]
        book = openpyxl.load_workbook(files[2])
        assert [named(book, key).value for key in ("company", "assembly_quantity", "mass_kg")] == ["Seats/Co", 2, 25]
        with edited(files[2]) as book:
            row_of(book["Inventory"], "2.1 Materials", "Steel")["Amount"].value = 24
            row_of(book["Inventory"], "2.1 Materials", "Thermoplastic")["Amount"].value = 5.5
            for key in ("data_source", "data_start", "data_end", "valid_until"):
                named(book, key).value = STEEL["product"][key]
        step = chain.collect(tmp_path / "asked", listed, tmp_path / "out.xlsx", today=TODAY)
        assert list(states(step).values()) == ["rejected", "rejected", "accepted"]

    def test_collect_keeps_the_review_and_chases_only_what_was_requested(self, run, listed, tmp_path):
        def looks(path):
            rows = openpyxl.load_workbook(path)["List review"].iter_rows()
            return [(c.coordinate, c.value, c.style, c.number_format) for row in rows for c in row if c.value]

        assert run("request", listed, "-o", tmp_path / "asked", "--top", 1)[0] == 0
        (returns := tmp_path / "returns").mkdir()
        expected = {"B1": "missing", "W1": "not_requested", "S1": "not_requested"}
        for into, out in ((listed, tmp_path / "first.xlsx"), (tmp_path / "first.xlsx", tmp_path / "second.xlsx")):
            step = chain.collect(returns, into, out, today=TODAY)
            assert (states(step), step.notes, looks(out)) == (expected, [], looks(listed))
        assert [line[0] for line in cells(out)["Supplier status"] if "Please send" in str(line[5])] == ["Missing"]
        moved = listed.rename(tmp_path / "moved.xlsx")
        printed = run(
            "collect", returns, "--into", moved, "-o", tmp_path / "third.xlsx", "--requests", tmp_path / "asked"
        )
        assert "Missing: 1, Not requested: 2" in printed[1]


def test_requested_materials_are_chased_as_materials(collect, tmp_path):
    car = write_yaml(tmp_path / "car.yaml", GASOLINE["vehicle"] | {"bom": LINES})
    chain.request(car, tmp_path / "asked", top=2, by_material=True)
    assert states(collect({"mill.yaml": STEEL})) == {"steel": "missing", "mill.yaml": "accepted", "S1": "not_requested"}


def test_a_list_of_very_many_kinds_and_lines(tmp_path):
    lines = [{"grade": f"G{n}", "material": "steel", "mass_kg": 1.38, "factor": 2 + n / 100} for n in range(1000)]
    result = xl_lca.write_workbook(tmp_path / "car.xlsx", GASOLINE["vehicle"] | {"bom": lines})
    assert (result.items["parts"], result.findings) == (13707.4, ())  # 1380 × 1.42 × 6.995
    assert sum(line[1] == "Parts" for line in cells(tmp_path / "car.xlsx")["Breakdown"]) == 1000 + 1  # and their sum


def test_a_material_is_taken_whole_and_a_component_is_split(collect):
    step = collect({"mill.yaml": STEEL, "seat.yaml": seat()})
    # Body 1200 × 1.42 × 1.38, glass 123.5, and two seats of 24 × 2.38 + 5.5 × 3.96 with no usage factor.
    assert step.result.items["parts"] == 2632.82
    assert step.result.outside_total == {"part_production": 13.7, "transport": 0.76}
    assert (step.result.findings, states(step)) == ((), {"mill.yaml": "accepted", "seat.yaml": "accepted"})
    assert "Appendix G: Mill, mill.yaml" in step.result.lines[0].sources


def test_collecting_twice_changes_nothing_and_a_new_form_replaces_the_old(collect, tmp_path):
    once = collect({"mill.yaml": STEEL, "seat.yaml": seat()})
    twice = chain.collect(tmp_path / "returns", tmp_path / "out.xlsx", tmp_path / "twice.xlsx", today=TODAY)
    assert twice.result.lines == once.result.lines
    # The Working sheet may have more spare rows, and the Breakdown sheet cites its row numbers.
    laid_out = {"Working": None, "Breakdown": None}
    assert cells(tmp_path / "twice.xlsx") | laid_out == cells(tmp_path / "out.xlsx") | laid_out
    write_yaml(tmp_path / "later/seat.yaml", seat(row("steel", 30)))
    step = chain.collect(tmp_path / "later", tmp_path / "twice.xlsx", tmp_path / "new.xlsx", today=TODAY)
    assert (step.result.items["parts"], step.result.outside_total["part_production"]) == (2617.82, 0)
    assert (states(step), step.notes) == ({"seat.yaml": "accepted", "B1": "earlier"}, [])


def test_each_fault_is_rejected_with_its_reason_and_stops_nothing(collect, tmp_path):
    faults = {
        "expired": (seat(valid_until="2026-05-31"), "rejected.expired"),
        "short": (seat(data_start="2025-11-01"), "data_period.length"),
        "anonymous": (seat(data_source=None), "missing.value"),
        "unit": (seat(row("steel", 24, "kWh")), "unit.mismatch"),
        "balance": (seat(row("steel", 20)), "mass_balance.product"),
        "lighter": (seat(row("steel", 11), mass_kg=10), "rejected.mass"),
        "stranger": (seat(part_number="S9"), "rejected.unmatched"),
        "far": (form(row("scrap", 1.1, factor=0.1), material="steel"), "rejected.far_from_default"),
        "opaque": (seat(row("motor", 1, "piece", factor=90)), "rejected.opaque"),
    }
    (tmp_path / "returns").mkdir()
    (tmp_path / "returns/broken.xlsx").write_bytes(b"PK\x03\x04")
    (tmp_path / "returns/~$lock.xlsx").touch()
    step = collect({f"{name}.yaml": content for name, (content, _) in faults.items()})
    reasons = {
        each.file: [found.message_id for found in each.findings if found.severity == "error"]
        for _, _, each in step.forms
    }
    assert reasons == {f"{name}.yaml": [why] for name, (_, why) in faults.items()} | {"broken.xlsx": ["unusable.file"]}
    assert step.result.items["parts"] == PARTS_ON_DEFAULTS
    message = next(line[5] for line in cells(tmp_path / "out.xlsx")["Supplier status"] if "expired.yaml" in line)
    assert "send it again" in message and "ran out on 2026-05-31" in message


def test_a_copy_counts_once_and_rival_forms_not_at_all(collect):
    rival = STEEL | {"inventory": [row("steel", 1.1)]}
    step = collect({"a.yaml": seat(), "b.yaml": seat(), "c.yaml": STEEL, "d.yaml": rival})
    assert states(step) == {"a.yaml": "accepted", "b.yaml": "copy", "c.yaml": "rejected", "d.yaml": "rejected"}
    assert step.result.outside_total["part_production"] == 13.7


def test_a_pack_is_taken_per_kwh(collect):
    pack = form(row("cells", 60, "kWh", factor=55), company="Cells", amount=60, unit="kWh")
    cell_line = {"supplier": "Cells", "group": "li_ion_battery", "grade": "Cell", "mass_kg": 400}
    step = collect({"pack.yaml": pack}, BATTERY_CAR["vehicle"] | {"bom": [cell_line]})
    assert step.result.items["li_ion_battery"] == 3300


class TestNestedForms:
    FRAME = seat(row("steel", 12), row("electricity", 4, "kWh", "secondary_energy"), company="Frames", mass_kg=10)

    def test_a_sub_component_is_split_too(self, collect):
        outer = seat(row("frame", 2, "piece", form="frame.yaml"), row("steel", 5, form="mill.yaml"))
        step = collect(
            {"seat.yaml": outer, "frame.yaml": self.FRAME, "mill.yaml": form(*STEEL["inventory"], company="Other")}
        )
        # Body 4055.52, glass 123.5, and two seats of 2 × 12 × 2.38 + 5 × 1.38.
        assert (step.result.items["parts"], step.result.outside_total["part_production"]) == (4307.06, 10.16)
        assert states(step) == {
            "B1": "not_requested",
            "seat.yaml": "accepted",
            "frame.yaml": "upstream",
            "mill.yaml": "upstream",
        }

    def test_a_cycle_is_an_error(self, tmp_path):
        write_yaml(tmp_path / "b.yaml", form(row("a", 1, form="a.yaml")))
        result = xl_lca.calculate_file(write_yaml(tmp_path / "a.yaml", form(row("b", 1, form="b.yaml"))))
        assert (result.factor, places(result)) == (None, [("nested_form", "inventory[1].form")])
        assert "a.yaml → b.yaml → a.yaml" in result.findings[0].message

    def test_a_form_names_no_file_outside_its_folder(self, tmp_path):
        write_yaml(tmp_path / "outside.yaml", STEEL)
        result = xl_lca.calculate_file(write_yaml(tmp_path / "in/a.yaml", form(row("b", 1, form="../outside.yaml"))))
        assert [found.message_id for found in result.findings] == ["nested_form.absent"]

    def test_a_supplier_collects_its_own_suppliers(self, tmp_path):
        write_yaml(tmp_path / "mill.yaml", STEEL)
        xl_lca.write_supplier_workbook(tmp_path / "own.xlsx", seat(row("steel", 25, form="mill.yaml")), portable=True)
        step = chain.collect(tmp_path, tmp_path / "own.xlsx", tmp_path / "out.xlsx", today=TODAY)
        assert (
            step.result.factor
            == named(openpyxl.load_workbook(tmp_path / "out.xlsx", data_only=True), "factor").value
            == 34.5
        )


def test_a_footprint_goes_out_and_comes_back_as_catena_x(run, demo_folder, tmp_path):
    coil, out = demo_folder / "supplier-coil.xlsx", tmp_path / "pcf.json"
    status, questions, _ = run("pcf", "export", coil, "-o", out)
    assert (status, "companyIds" in questions, out.exists()) == (1, True, False)
    assert run("pcf", "export", coil, "-o", out, "--answers", demo_folder / "catenax-answers.yaml")[0] == 0
    for name in ("back.xlsx", "back.yaml"):
        assert run("pcf", "import", out, "-o", tmp_path / name)[0] == 0
        assert xl_lca.calculate_file(tmp_path / name).factor == 5.0322


def test_the_demo_has_the_whole_round(demo_folder):
    folder = demo_folder / "supply-chain"
    status = [line[0] for line in cells(folder / "4-collected.xlsx")["Supplier status"]]
    assert (status.count("Accepted"), status.count("Rejected"), "Missing" in status) == (3, 1, True)
    before, after = (xl_lca.calculate_file(folder / name) for name in ("1-with-parts-list.xlsx", "4-collected.xlsx"))
    assert after.g_per_km < before.g_per_km
    assert "mass_balance" not in {found.code for found in after.findings}


def test_under_cahi_all_of_a_component_counts(collect):
    result = collect({"seat.yaml": seat()}, GASOLINE["vehicle"] | {"method": "cahi-2026", "bom": LINES}).result
    # For two seats: 10 kWh × the form's own 0.635 + 0.5 kg of CO2, and 5 t·km × 0.076.
    assert (result.items["parts_processing"], result.items["inbound_transport"]) == (13.7, 0.76)
    fluids = 1500 * (0.0078 * 1.2 + 0.0021 * 1.2 + 0.0092 * 1.85 + 0.0008 * 15.1 + 0.0052 * 0.97)
    solids = 1200 * 1.33 * 2.38 + 2 * (24 * 2.38 + 5.5 * 3.96) + 130 * 0.95
    assert result.items["remaining"] == pytest.approx(solids + fluids, abs=0.001)


def test_collect_into_a_car_with_an_unreadable_input_names_that_input(tmp_path):
    listed_car(tmp_path)
    where = Package.open(car := tmp_path / "listed.xlsx").area("curb_mass_kg").corner.address()
    result = chain.collect(tmp_path / "returns", typed_into(car, {where: 1.5}), tmp_path / "out.xlsx").result
    assert (result.g_per_km, [found.where for found in result.findings if found.severity == "error"]) == (None, [where])
