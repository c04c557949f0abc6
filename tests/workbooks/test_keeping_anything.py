"""Random content of a user's, through the four commands in random orders. XL_LCA_SEEDS=20 tries more of both."""

import itertools
import os
import random
import shutil

import pytest

from tests.support.programs import Recalculated, recalculated
from tests.support.revisions import listed_car
from tests.support.users_content import Added, schema_faults
from xl_lca.workbooks.grafting import long_page

COMMANDS = ("bom", "collect", "convert", "upgrade")


@pytest.fixture(scope="module")
def start(tmp_path_factory):
    return listed_car(tmp_path_factory.mktemp("start"))


def every_pair(chance):
    """An order in which each command comes straight after each other one."""
    while True:
        order, left = [chance.choice(COMMANDS)], set(itertools.permutations(COMMANDS, 2))
        while nexts := sorted(second for first, second in left if first == order[-1]):
            order.append(chance.choice(nexts))
            left.remove(tuple(order[-2:]))
        if not left:
            return order


@pytest.mark.parametrize("seed", range(int(os.environ.get("XL_LCA_SEEDS", 1))))
def test_all_of_it_is_there_after_any_order_of_commands(run, start, tmp_path, monkeypatch, seed):
    chance, added, path = random.Random(seed), Added(), shutil.copy(start / "listed.xlsx", tmp_path / "0.xlsx")
    methods = itertools.cycle([*chance.sample(["cahi-2026", "calcp-2021"], 2), "gbt-2022"])
    commands = {
        "bom": lambda file: ("bom", start / "revised.csv", "--into", file),
        "collect": lambda file: ("collect", start / "returns", "--into", file),
        "convert": lambda file: ("convert", file, "--method", next(methods)),
        "upgrade": lambda file: ("upgrade", file),
    }
    order = chance.sample(COMMANDS, 4) if seed else every_pair(chance)
    again = chance.randrange(1, len(order))
    for step, command in enumerate(order):
        if step in (0, again):
            added.add_to(path, chance)
        # Half of the time, the tables are taken as long lists are.
        monkeypatch.setattr(long_page, "LONG_BYTES", chance.choice([0, long_page.LONG_BYTES]))
        status, _, told = run(*commands[command](path), "-o", path := tmp_path / f"{step + 1}.xlsx")
        assert status == 0, told
    added.check(path, gone=("P3", "copper", "Tyres"))
    assert schema_faults(path) == []

    as_stored = Recalculated(path.read_bytes(), str(path))
    added.check_results(as_stored.cell, as_stored.named)
    (office,) = recalculated("libreoffice", [path.read_bytes()], tmp_path / "office")
    added.check_results(office.cell, office.named)
    assert office.named("g_per_km") == as_stored.named("g_per_km")
