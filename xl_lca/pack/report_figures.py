"""Holds each number of a pack's report to a report that is written afresh, since its digests can be remade."""

import re
import shutil
import tempfile
from collections.abc import Iterator, Sequence
from dataclasses import replace
from datetime import date
from pathlib import Path

from xl_lca.core.findings import Finding, finding
from xl_lca.core.text import Language
from xl_lca.documents.document import Document, Heading, Paragraph, Picture, Table, ToFill
from xl_lca.documents.words import words
from xl_lca.filing.contents.choice import document_of
from xl_lca.filing.subjects import CarStudy, open_study
from xl_lca.pack.fingerprints import brief
from xl_lca.pack.manifest import REPORT

_NUMBER = re.compile(r"-?\d+(?:[.,]\d+)*")


def differing_numbers(passages: Sequence[str], workbook: Path, logs: Path, language: Language) -> Iterator[Finding]:
    with tempfile.TemporaryDirectory(prefix="xl-lca-") as work:
        for file in (*(logs.iterdir() if logs.is_dir() else ()), workbook):
            if file.is_file():
                shutil.copy(file, work)
        study = open_study(Path(work, workbook.name))
        # A formula of the user's that rests on TODAY goes stale after packing.
        kept = tuple(found for found in study.result.findings if found.code != "stale_results")
        assert isinstance(study, CarStudy)
        _, document = document_of(replace(study, result=replace(study.result, findings=kept)), language)
    fresh = [(text, is_fixed) for text, is_fixed in _passages(document) if _NUMBER.search(text)] if document else []
    # From the end, since the cover and the contents differ with the template.
    stated = [text for text in reversed(passages) if _NUMBER.search(text)]
    for (ours, is_fixed), theirs in zip(reversed(fresh), [*stated, *[""] * len(fresh)], strict=False):
        if is_fixed and _NUMBER.findall(ours) != _NUMBER.findall(theirs):
            yield finding("error", "pack_differs.report_figure", REPORT, stated=brief(theirs), fresh=brief(ours))


def _passages(document: Document) -> Iterator[tuple[str, bool]]:
    """Each with whether the inputs fix it. They don't fix the day, and another NumPy may draw other numbers."""
    is_drawn, today = False, date.today().isoformat()
    for block in document.blocks[document.cover_length :]:
        texts = []
        match block:
            case Heading(text=text):
                is_drawn, texts = text == document.say(words("reliability_uncertainty")), [text]
            case Paragraph(text=text) | Picture(caption=text):
                texts = [text]
            case Table():
                cells = (cell for row in block.rows for cell in row.cells)
                texts = [block.caption, *block.headings, *(c.text if isinstance(c, ToFill) else c for c in cells)]
        yield from ((text.replace("\n", ""), not is_drawn and text != today) for text in texts)
