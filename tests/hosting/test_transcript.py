"""A task that runs without a terminal."""

from xl_lca.core.shipped import EXAMPLES
from xl_lca.core.tasks import GROUPS, tasks
from xl_lca.hosting.transcript import Grid, run


def test_results_are_kept_and_nothing_is_printed(capsys):
    heard = run(tasks()["calc"], {"file": EXAMPLES / "gasoline-defaults.yaml"}, "zh")
    headline, table, *_ = heard.results
    assert (heard.status, "单车" in headline, isinstance(table, Grid)) == (0, True, True)
    assert tuple(capsys.readouterr()) == ("", "")


def test_findings_stay_findings(tmp_path):
    (car := tmp_path / "car.yaml").write_text("powertrain: gasoline\nfuel_l_100km: 6\n")
    heard = run(tasks()["validate"], {"files": [car]}, "en")
    assert heard.status == 1
    assert [(found.code, file) for found, file in heard.findings] == [("missing", str(car))]


def test_a_failure_is_kept(tmp_path):
    heard = run(tasks()["calc"], {"file": tmp_path / "none.yaml"}, "en")
    assert (heard.status, heard.notes) == (2, [])
    assert "no such file" in heard.failures[0]


def test_written_files_and_progress(tmp_path):
    shares = []
    values = {"file": EXAMPLES / "portfolio.csv", "out": tmp_path / "out.csv"}
    assert run(tasks()["portfolio"], values, "en", shares.append).written == [tmp_path / "out.csv"]
    assert shares[-1] == 1


def test_every_button_speaks_chinese_and_can_ask_for_what_it_needs():
    for task in (task for task in tasks().values() if task.button):
        texts = [task.button.title, task.button.tip, *(each.label for each in task.arguments if each.label)]
        assert task.button.group in GROUPS
        assert not any(text.zh.isascii() for text in texts), task.name
        assert all(each.label for each in task.arguments if each.is_needed), task.name
