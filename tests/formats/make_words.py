"""Remakes the digests of format 1's words, with release 50cd0ac from the history: python -m tests.formats.make_words"""

import io
import subprocess
import sys
import tempfile
import zipfile
from collections import defaultdict
from pathlib import Path

from xl_lca.files.package import Package
from xl_lca.workbooks.grafting.looks import Looks
from xl_lca.workbooks.grafting.seal import reviews_of
from xl_lca.workbooks.grafting.vocabulary import FORMAT_1, Vocabulary, digest

ROOT = Path(__file__).parents[2]
HEAD = "# By sheet: digests of the words that release 50cd0ac draws. Made by tests/formats/make_words.py.\n"


def generate(release: Path) -> None:
    """Each of its templates: blank, filled and with a parts list."""

    def run(*arguments: object) -> None:
        subprocess.run([sys.executable, "-m", "xl_lca", *map(str, arguments)], cwd=release, capture_output=True)

    examples = release / "templates/examples"
    run("demo", "demo")
    for language in ("en", "zh"):
        for method in ("gbt-2022", "calcp-2021", "cahi-2026"):
            car, source = f"{method}-{language}.xlsx", "cahi-bev" if "cahi" in method else "bev-site-data"
            run("new", "vehicle", car, "--from", examples / f"{source}.yaml", "--method", method, "--lang", language)
            run("bom", examples / "parts-list.csv", "--into", car, "-o", f"listed-{car}")
            run("new", "supplier", f"form-{car}", "--method", method, "--lang", language)
            run("new", "supplier", f"portable-{car}", "--method", method, "--lang", language, "--portable")


def make(release: Path) -> None:
    words = defaultdict(set)
    for path in release.rglob("*.xlsx"):
        roles = Looks(package := Package.open(path)).roles
        for sheet in package.sheets.keys() - reviews_of(package) if "xl_lca_format" in package.names else ():
            vocabulary = Vocabulary(package, sheet, roles)
            words[sheet] |= vocabulary.of_values | vocabulary.of_formulas
    lines = (f"{sheet}\t{''.join(sorted(set(map(digest, words[sheet]))))}\n" for sheet in sorted(words))
    FORMAT_1.write_text(HEAD + "".join(lines), encoding="utf-8")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        archive = subprocess.run(
            ["git", "archive", "--format=zip", "50cd0ac"], cwd=ROOT, capture_output=True, check=True
        ).stdout
        zipfile.ZipFile(io.BytesIO(archive)).extractall(folder)
        generate(Path(folder))
        make(Path(folder))
