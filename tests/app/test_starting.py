"""Starting and stopping the app, and its icon."""

import configparser
import os
import re
import shlex
import signal
import socket
import sys
import time
from pathlib import Path

import pytest

from tests.app.running import running
from tests.support.cases import ROOT
from xl_lca.app.shortcut import make_shortcuts
from xl_lca.app.visitors import GRACE_SECONDS, SILENT_SECONDS, Visitors

CAR = {"car.yaml": "powertrain: gasoline\ncurb_mass_kg: 1500\nfuel_l_100km: 6.5\n"}
WITHOUT_STREAMS = (
    "import runpy, sys; sys.stdout = sys.stderr = None; runpy.run_module('xl_lca.app', run_name='__main__')"
)
on_linux = pytest.mark.skipif(sys.platform != "linux", reason="needs Linux")


@on_linux
@pytest.mark.parametrize("stop", ["SIGINT", "SIGTERM", "SIGHUP"])
def test_it_stops_quietly_and_leaves_no_file(stop, tmp_path):
    with running(tmp_path) as app:
        assert re.fullmatch(r"http://127\.0\.0\.1:\d+/[\w-]{43}/", app.address)
        listening = [line.split()[1] for line in Path("/proc/net/tcp").read_text().splitlines() if " 0A " in line]
        assert [each for each in listening if each.endswith(f":{app.port:04X}")] == [f"0100007F:{app.port:04X}"]
        app.upload("list.csv", "a,b")
        app.request("GET", "nothing")
        assert app.stored()
        # To the worker too, as a terminal does.
        os.killpg(app.process.pid, getattr(signal, stop))
        printed, told = app.process.communicate(timeout=60)
        assert (app.process.returncode, printed, len(told.splitlines())) == (0, "", 1)
        assert app.prefix.strip("/") not in told
        assert list(app.temporary.iterdir()) == []


def test_a_taken_port_is_told(run):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        status, printed, told = run("app", "--port", port, "--no-browser")
    assert (status, printed) == (2, "")
    assert told.startswith(f"xl-lca: port {port} is in use by another program. Choose another")
    assert "from 0 to 65535" in run("app", "--port", 65536)[2]


@on_linux
def test_the_icon_opens_a_browser_and_needs_no_terminal(tmp_path):
    (browser := tmp_path / "browser").write_text(
        f'#!/bin/sh\necho "$1" > {tmp_path}/new; mv {tmp_path}/new {tmp_path}/told\n'
    )
    browser.chmod(0o755)

    def address(process):
        while not (tmp_path / "told").exists() and process.poll() is None:
            time.sleep(0.1)
        return (tmp_path / "told").read_text()

    with running(tmp_path, ("-c", WITHOUT_STREAMS, "zh"), address=address, BROWSER=str(browser)) as app:
        assert app.get("catalogue")["language"] == "zh"
        app.open(CAR)
        assert "255.50 gCO2e/km" in app.run("calc")["results"][0]
        app.post("quit")
        assert (app.process.wait(60), list(app.temporary.iterdir())) == (0, [])


def test_the_wheel_holds_the_page(wheel_site):
    static = "xl_lca/app/static"
    assert {path.name for path in (wheel_site / static).iterdir()} == {path.name for path in (ROOT / static).iterdir()}


def test_visitors_have_left_a_while_after_the_last_page_closed():
    now = [0]
    visitors = Visitors(lambda: now[0])

    def have_left(after):
        visitors.heard()
        now[0] += after
        return visitors.have_left()

    visitors.arrive("one")
    visitors.arrive("two")
    visitors.leave("one")
    assert (have_left(GRACE_SECONDS + 1), have_left(SILENT_SECONDS + 1)) == (False, True)
    visitors.leave("two")
    assert (have_left(GRACE_SECONDS - 1), have_left(GRACE_SECONDS + 1)) == (False, True)


@pytest.fixture
def home(tmp_path, monkeypatch):
    monkeypatch.setenv("HOME", str(tmp_path))
    monkeypatch.setenv("PATH", "")
    monkeypatch.delenv("XDG_DATA_HOME", raising=False)
    monkeypatch.setattr(sys, "executable", "/张 三/100% $x/python")
    (tmp_path / "Desktop").mkdir()
    return tmp_path


@on_linux
def test_the_icon_is_made_and_replaces_none_unasked(home, run):
    on_desktop, in_menu = home / "Desktop/xl-lca.desktop", home / ".local/share/applications/xl-lca.desktop"
    assert run("app", "--shortcut")[0] == 0
    (entry := configparser.RawConfigParser()).read(on_desktop, encoding="utf-8")
    assert entry["Desktop Entry"]["Exec"] == r'"/张 三/100%% \\$x/python" -E -P -m xl_lca.app'
    assert Path(entry["Desktop Entry"]["Icon"]).is_file() and os.access(on_desktop, os.X_OK)
    on_desktop.unlink()
    in_menu.write_text("mine")
    status, _, told = run("app", "--shortcut")
    assert (status, "--force" in told, in_menu.read_text(), on_desktop.exists()) == (2, True, "mine", False)
    assert run("app", "--shortcut", "--force", "--lang", "zh")[0] == 0
    assert "-m xl_lca.app zh\n" in in_menu.read_text("utf-8")
    assert in_menu.read_bytes() == on_desktop.read_bytes()


@on_linux
def test_the_icon_for_macos_is_a_script(home):
    (script,) = make_shortcuts(False, "darwin")
    assert (script, os.access(script, os.X_OK)) == (home / "Desktop/xl-lca.command", True)
    assert shlex.split(script.read_text(), comments=True) == ["exec", sys.executable, "-E", "-P", "-m", "xl_lca.app"]
