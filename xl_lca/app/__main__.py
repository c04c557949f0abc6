"""What the icon starts. It has no terminal to be stopped from, so it stops when its page is closed."""

import os
import sys
from pathlib import Path

from xl_lca.app.serving import serve
from xl_lca.core.text import LANGUAGES
from xl_lca.hosting.running import guarded

if __name__ == "__main__":
    # pythonw has neither stream.
    sys.stdout = sys.stdout or Path(os.devnull).open("w", encoding="utf-8")  # noqa: SIM115
    sys.stderr = sys.stderr or sys.stdout
    language = next((each for each in LANGUAGES if each in sys.argv[1:]), None)
    raise SystemExit(guarded(lambda: serve(port=0, with_browser=True, language=language, until_closed=True)))
