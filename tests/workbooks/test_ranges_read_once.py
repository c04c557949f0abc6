"""A table that several functions are given is read once, and never mistaken for another."""

from xl_lca.core.cells import Corner
from xl_lca.core.values import Reader
from xl_lca.vehicle.reading import vehicle_from_ranges
from xl_lca.workbooks.ranges import Range


def read(mass=700.0, factor=2.0, own=1.5, corner=None):
    reader = Reader()
    given = {
        "materials": [
            ["group", "material", "mass_kg", "factor", "factor_source"],
            ["parts", "steel", mass, factor, ""],
        ],
        "factors": [["name", "value", "unit", "kind", "source"], ["Mill", own, "kgCO2e/kg", "site", "EPD"]],
    }
    vehicle = vehicle_from_ranges({name: Range(name, cells, corner) for name, cells in given.items()}, reader)
    return vehicle.materials[0], [(found.code, found.where) for found in reader.findings]


def test_the_same_cells_are_read_once():
    assert read()[0] is read()[0]


def test_a_named_factor_follows_its_own_table():
    assert [read(factor="Mill", own=own)[0].factor for own in (1.5, 1.8, 1.5)] == [1.5, 1.8, 1.5]


def test_true_is_not_taken_for_1_and_each_reader_gets_the_findings_at_its_own_place():
    assert read(mass=1.0)[1] == []
    assert read(mass=True)[1] == read(mass=True)[1] == [("not_a_number", "materials, row 2, column 3")]
    assert read(mass=True, corner=Corner("Materials", 5, 1))[1] == [("not_a_number", "Materials!C6")]
