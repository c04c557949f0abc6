import pytest

from xl_lca.hosting.naming import next_stem


@pytest.mark.parametrize(
    ("stem", "named"),
    [("car-bom", "car-upgrade"), ("car-bom-2", "car-upgrade"), ("company-fleet", "company-fleet-upgrade")],
)
def test_only_an_ending_that_a_task_gave_is_replaced(stem, named):
    assert next_stem(stem, "upgrade") == named
