import re

import pytest

from tests.support.cases import ROOT, load
from xl_lca.core import names
from xl_lca.core.findings import Findings
from xl_lca.core.text import shipped_yaml
from xl_lca.core.values import Reader
from xl_lca.parts.grades import place
from xl_lca.parts.grades.patterns import alternatives, fixed_runs, fixed_starts, openings, spelt_out
from xl_lca.parts.grades.words import _WHOLE, _first_word, _vocabulary, plain
from xl_lca.parts.importing import with_parts
from xl_lca.parts.placings import grade_rows
from xl_lca.parts.reader import read_bom
from xl_lca.vehicle.reading import vehicle_from_mapping


@pytest.mark.parametrize(("material", "grades"), load("grades").items(), ids=list(load("grades")))
def test_grades_are_placed_and_lookalikes_are_not(material, grades):
    placed = {grade: found.material if (found := place(grade)) else "unplaced" for grade in grades}
    assert {grade: key for grade, key in placed.items() if key != material} == {}


def test_every_name_of_the_method_is_placed():
    spellings = names.vocabulary("material").spellings
    assert {name: place(name).material for name in spellings} == spellings


def test_the_rules_name_only_the_methods_materials():
    rules = shipped_yaml(ROOT / "defaults/grades.yaml")
    named = {*rules["materials"], *(key for rule in rules["descriptions"] for key in rule.get("of", ()))}
    named |= {about.get("material", "steel") for about in shipped_yaml(ROOT / "defaults/vda_classes.yaml").values()}
    assert named <= set(names.vocabulary("material").entries)


def test_every_pattern_compiles_and_needs_some_text():
    """They are compiled late, so a slip would otherwise surface with a user's list."""
    assert [pattern for pattern, _ in _vocabulary()[0] if re.match(pattern, "")] == []


def test_the_short_cuts_find_what_trying_every_pattern_finds():
    patterns = [(re.compile(pattern + _WHOLE), meaning) for pattern, meaning in _vocabulary()[0]]
    grades = {plain(str(grade)) for each in load("grades").values() for grade in each}
    for text in sorted({part for grade in grades for part in (grade, grade.partition(" ")[2]) if part}):
        found = [(match.end(), meaning) for pattern, meaning in patterns if (match := pattern.match(text))]
        longest = [(end, meaning) for end, meaning in found if end == max(end for end, _ in found)]
        word = tuple(meaning for _, meaning in longest if meaning.kind == longest[0][1].kind)
        assert _first_word(text) == (word, longest[0][0] if longest else 0), text


def test_no_pattern_has_a_coded_character_or_a_flag_which_the_short_cuts_would_misread():
    assert [pattern for pattern, _ in _vocabulary()[0] if re.search(r"\\[xuUN\d]|\(\?[a-zA-Z]", pattern)] == []


def test_what_a_match_must_hold():
    assert fixed_runs(r"(A|B(C))?STEELS?[ -(]\d{2,3}MX{0,1}N+\)(?!Z)") == ["STEEL", "M", "N"]
    assert [spelt_out(each) for each in ("A", ".", "[钢鋼]", "[A-C]", "[^A]", r"\d")] == ["A", "", "钢鋼", "", "", ""]


def test_a_pattern_is_split_only_at_its_outer_bars():
    assert alternatives(r"A(B|C)|[|(]D|\(E|F") == ["A(B|C)", "[|(]D", r"\(E", "F"]


@pytest.mark.parametrize(
    ("pattern", "first", "starts"),
    [
        ("SUS3", {"S"}, {"SUS3"}),
        ("STEELS?", {"S"}, {"STEEL"}),
        (r"(ML|G?X)? ?\d+", {"M", "G", "X", " ", r"\d"}, {"ML", "G", "X", ""}),
        ("(SOFT|LIQUID)?GLASS", {"S", "L", "G"}, {"SOFT", "LIQUID", "GLASS"}),
        ("[A-C]D", {"[A-C]"}, {""}),
        ("[ZY]{0,2}AL", {"[ZY]", "A"}, {"Z", "Y", "AL"}),
        ("(?=.*A)B", {"."}, {""}),
    ],
)
def test_how_a_pattern_can_start(pattern, first, starts):
    assert (openings(pattern), fixed_starts(pattern)) == (first, starts)


@pytest.mark.parametrize(
    ("method", "electronics"), [("gbt-2022", None), ("calcp-2021", None), ("cahi-2026", "electronics")]
)
def test_each_method_takes_the_materials_that_it_has(tmp_path, method, electronics):
    grades = ["Plain Carbon Steel", "6061-T6 (SS)", "5.1.a", "8.1 Electronics", "3.3 Zinc alloys"]
    lines = "".join(f"Part {at},{grade},100\n" for at, grade in enumerate(grades))
    (tmp_path / "p.csv").write_text(f"Name,Material,Mass (kg)\n{lines}", encoding="utf-8")
    inputs = {"method": method, "powertrain": "gasoline", "curb_mass_kg": 1500, "fuel_l_100km": 6.5}
    car = with_parts(vehicle_from_mapping(inputs, Reader()), read_bom(tmp_path / "p.csv"), (), "en", Findings())
    placed = {row.grade: row.placed_as for row in grade_rows(car, "en")}
    assert [placed[grade] for grade in grades] == ["steel", "aluminium", "thermoplastic", electronics, None]


def test_the_rule_says_why():
    assert place("Steel DC04").rule == ("cold-rolled steel grade (DC)", "冷轧钢牌号（DC）")
    assert place("SX123 (1.1.1)").rule.en == "class 1.1.1 of VDA 231-106"


@pytest.mark.parametrize("text", ["1" * 199, "1." * 99, "20" + "CR1" * 60 + "Q", "钢" * 5000, "AL" + "SI1" * 60 + "X"])
def test_long_text_does_not_stall_the_patterns(text):
    assert place(text + " of something") is None
