"""An icon that starts the app with this very Python."""

import os
import re
import shlex
import shutil
import subprocess
import sys
import tempfile
from importlib import import_module
from pathlib import Path

from xl_lca.core.errors import UnusableError
from xl_lca.core.text import Language, Text
from xl_lca.files.saving import make_folder, save

# -E and -P keep PYTHONPATH and the current folder off the import path.
ARGUMENTS = ("-E", "-P", "-m", "xl_lca.app")
_ICON = Path(__file__).parent / "static" / "icon"
_EXISTS = Text("{path}: already exists. Add --force to replace it.", "{path}：已存在。如需替换，请加上 --force。")
_ABOUT = "Life cycle carbon accounting for passenger cars"


def make_shortcuts(overwrite: bool, system: str = sys.platform, language: Language | None = None) -> list[Path]:
    arguments = [*ARGUMENTS, *filter(None, [language])]
    made = {"win32": _for_windows, "darwin": _for_macos}.get(system, _for_linux)(arguments)
    for path in (path for path in made if os.path.lexists(path) and not overwrite):
        raise UnusableError(_EXISTS.filled(path=path))
    for path, content in made.items():
        make_folder(path.parent)
        save(path, content, overwrite)
        path.chmod(0o755)
    return list(made)


def _for_windows(arguments: list[str]) -> dict[Path, bytes]:
    """pywin32 comes with xlwings. The shell knows the desktop's folder, which OneDrive may have moved."""
    com, shell, known = map(import_module, ("pythoncom", "win32com.shell.shell", "win32com.shell.shellcon"))
    windowless = Path(sys.executable).with_name("pythonw.exe")
    link = com.CoCreateInstance(shell.CLSID_ShellLink, None, com.CLSCTX_INPROC_SERVER, shell.IID_IShellLink)
    link.SetPath(str(windowless) if windowless.is_file() else sys.executable)
    link.SetArguments(" ".join(arguments))
    link.SetDescription(_ABOUT)
    link.SetIconLocation(str(_ICON.with_suffix(".ico")), 0)
    desktop = Path(shell.SHGetFolderPath(0, known.CSIDL_DESKTOPDIRECTORY, None, 0))
    with tempfile.TemporaryDirectory() as folder:
        link.QueryInterface(com.IID_IPersistFile).Save(str(draft := Path(folder, "xl-lca.lnk")), 0)
        return {desktop / draft.name: draft.read_bytes()}


def _for_macos(arguments: list[str]) -> dict[Path, bytes]:
    script = f"#!/bin/sh\nexec {shlex.join([sys.executable, *arguments])}\n"
    return {Path.home() / "Desktop" / "xl-lca.command": os.fsencode(script)}


def _for_linux(arguments: list[str]) -> dict[Path, bytes]:
    """In the menu too, since GNOME shows no icons on the desktop."""
    # A path is escaped twice: once within quotes, and once as any value is.
    python = re.sub(r'(["`$\\])', r"\\\1", sys.executable).replace("\\", "\\\\").replace("%", "%%")
    entry = (
        f"[Desktop Entry]\nType=Application\nName=xl-lca\nComment={_ABOUT}\nComment[zh_CN]=乘用车生命周期碳排放核算\n"
        f'Exec="{python}" {" ".join(arguments)}\nIcon={_ICON.with_suffix(".svg")}\nTerminal=false\nCategories=Office;\n'
    )
    menu = Path(os.environ.get("XDG_DATA_HOME") or Path.home() / ".local/share") / "applications"
    desktop = Path.home() / "Desktop"
    if shutil.which("xdg-user-dir"):
        desktop = Path(os.fsdecode(subprocess.run(["xdg-user-dir", "DESKTOP"], capture_output=True).stdout.strip()))
    has_desktop = desktop.is_absolute() and desktop.is_dir() and desktop != Path.home()
    return {folder / "xl-lca.desktop": entry.encode() for folder in [*[desktop] * has_desktop, menu]}
