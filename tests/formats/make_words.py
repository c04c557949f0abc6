"""Remakes the digests of format 1's words, with release 50cd0ac from the history: python -m tests.formats.make_words"""

import ast
import io
import re
import subprocess
import sys
import tempfile
import zipfile
from collections import defaultdict
from pathlib import Path

import yaml

from xl_lca.files.package import Package
from xl_lca.workbooks.grafting.format_1_reviews import PHRASES, phrase
from xl_lca.workbooks.grafting.looks import Looks
from xl_lca.workbooks.grafting.seal import reviews_of
from xl_lca.workbooks.grafting.vocabulary import FORMAT_1, Vocabulary, digest, signs_of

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


def texts(release: Path, *files: str) -> set[str]:
    """Each text that these modules and tables have in two languages."""

    def within(node: object) -> list[str]:
        if isinstance(node, dict) and "zh" in node:
            return [node["en"], node["zh"], *within(list(node.values()))]
        children = node.values() if isinstance(node, dict) else node if isinstance(node, list) else ()
        return [text for child in children for text in within(child)]

    found = []
    for source, name in (((release / name).read_text(encoding="utf-8"), name) for name in files):
        if name.endswith(".yaml"):
            found += within(yaml.safe_load(source))
            continue
        calls = (node for node in ast.walk(ast.parse(source)) if isinstance(node, ast.Call))
        arguments = (each for call in calls if ast.unparse(call.func) == "Text" for each in call.args)
        found += [each.value for each in arguments if isinstance(each, ast.Constant)]
    return {" ".join(re.sub(r"{\w+}", "", str(text)).split()) for text in found}


def make(release: Path) -> None:
    words = defaultdict(set)
    for path in release.rglob("*.xlsx"):
        roles = Looks(package := Package.open(path)).roles
        for sheet in package.sheets.keys() - reviews_of(package) if "xl_lca_format" in package.names else ():
            vocabulary = Vocabulary(package, sheet, roles)
            words[sheet] |= vocabulary.of_values | vocabulary.of_formulas
            words[sheet].update(*map(signs_of, vocabulary.formulas.distinct))
            if sheet not in {*package.hidden_sheets, package.area("xl_lca_kind").sheet}:
                words[sheet].update(*(company for *_, company in vocabulary.company()))
    importing = "xl_lca/suppliers/parts_import.py"
    for sheet in ("Grades", "牌号"):
        words[sheet] |= texts(release, importing, "xl_lca/intake/bom/grades.py", "defaults/grades.yaml")
    reviewing = (importing, "xl_lca/suppliers/status.py", "xl_lca/intake/bom/reader.py")
    named = ("defaults/gbt-2022/key_parts.yaml", "defaults/names.yaml")
    words[PHRASES] = set(map(phrase, texts(release, *reviewing, *named))) - {""}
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
