"""The fonts and the look of every figure, and a figure as PNG or SVG bytes."""

import io
import logging
import os
import warnings
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from functools import cache
from pathlib import Path
from typing import Any

from matplotlib import font_manager, style
from matplotlib.figure import Figure
from matplotlib.text import Text

from xl_lca.core.errors import UnusableError, refusal_text, unusable
from xl_lca.workbooks.drawing import styles

INK, MUTED, DARK, PALE, RULE = (f"#{c}" for c in (styles.INK, styles.MUTED, styles.DARK, styles.PALE, styles.RULE))
STAGE_COLOURS = {stage: f"#{colour}" for stage, colour in styles.STAGE_COLOURS.items()}
FONT_VARIABLE = "XL_LCA_FONT"
# It comes with matplotlib, so Latin text has the same width everywhere.
_LATIN = "DejaVu Sans"
_CHINESE = (
    *("Microsoft YaHei", "DengXian", "SimHei"),  # Windows
    *("PingFang SC", "Hiragino Sans GB", "Heiti SC", "STHeiti"),  # macOS
    *("Noto Sans CJK SC", "Noto Sans SC", "Source Han Sans SC", "Source Han Sans CN", "WenQuanYi Micro Hei"),
    # Older matplotlib sees only the first face of a collection, which in Noto's is the Japanese one.
    *("WenQuanYi Zen Hei", "SimSun", "Songti SC", "Arial Unicode MS", "Noto Sans CJK JP"),
)
_STYLE: dict[str, Any] = {
    "font.size": 8,
    # A part named "$5 clip_a^2$" is not a formula.
    "text.parse_math": False,
    # Hinting changes a text's width with the resolution, so that what was measured to fit would not.
    "text.hinting": "no_hinting",
    "text.color": INK,
    "axes.edgecolor": RULE,
    "axes.labelcolor": MUTED,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.titlecolor": DARK,
    "axes.titleweight": "bold",
    "axes.axisbelow": True,
    "grid.color": RULE,
    "grid.linewidth": 0.5,
    "xtick.color": MUTED,
    "ytick.color": MUTED,
    "legend.frameon": False,
    "savefig.dpi": 220,
    # Outlines, so that the reader's machine needs no font.
    "svg.fonttype": "path",
    "svg.hashsalt": "xl-lca",
}
_MISSING_GLYPH = r"Glyph \d+ .*missing from"


class NoFontError(UnusableError):
    """No installed font can draw some of the text."""


def figure_bytes(draw: Callable[[], Figure], suffix: str) -> bytes:
    """Calls `draw` in the common style, with fonts that have all its characters, and saves it as .png or .svg.
    `draw` makes a `matplotlib.figure.Figure` without pyplot, and is called again if it needs more fonts."""
    families = [_LATIN, *_own_font(), *[name for name in _CHINESE if name in _installed()][:1]]
    with _styled(families):
        figure = draw()
        if not (lacking := _lacking(_characters(figure), families)):
            return _saved(figure, suffix)
    with _styled([*families, *_families_with(lacking)]):
        return _saved(draw(), suffix)


@contextmanager
def _styled(families: list[str]) -> Iterator[None]:
    # matplotlib logs each font that has no bold face, and then uses the regular one, which is fine.
    log = logging.getLogger("matplotlib.font_manager")
    level = log.level
    log.setLevel(logging.ERROR)
    try:
        # "default" sets aside the user's matplotlibrc, which may turn on LaTeX or a dark background.
        with style.context(["default", _STYLE | {"font.family": families}]), warnings.catch_warnings():
            warnings.filterwarnings("ignore", _MISSING_GLYPH)
            yield
    finally:
        log.setLevel(level)


# The usual compression of a picture takes half as long again, for a twelfth less.
_SAVING: dict[str, dict[str, Any]] = {"svg": {"metadata": {"Date": None}}, "png": {"pil_kwargs": {"compress_level": 3}}}


def _saved(figure: Figure, suffix: str) -> bytes:
    kind, content = suffix.lower().removeprefix("."), io.BytesIO()
    # A font's bold face may lack what its regular one has.
    warnings.filterwarnings("error", _MISSING_GLYPH)
    try:
        figure.savefig(content, format=kind, **_SAVING.get(kind, {}))
    except UserWarning as warning:
        raise _no_font(str(warning)) from None
    return content.getvalue()


def _characters(figure: Figure) -> set[str]:
    ticks = [label for axes in figure.axes if axes.axison for label in axes.get_xticklabels() + axes.get_yticklabels()]
    return {character for text in (*figure.findobj(Text), *ticks) for character in text.get_text()} - {"\n"}


def _installed() -> set[str]:
    # A "last resort" font has a box for every character.
    found = {font.name for font in font_manager.fontManager.ttflist}
    return {name for name in found if "lastresort" not in name.lower().replace(" ", "")}


def _own_font() -> list[str]:
    return [_added(path)] if (path := os.environ.get(FONT_VARIABLE)) else []


@cache
def _added(path: str) -> str:
    try:
        font_manager.fontManager.addfont(path)
        return str(font_manager.get_font(path).family_name)
    except (OSError, RuntimeError, ValueError):
        raise unusable("documents.not_a_font", variable=FONT_VARIABLE, path=path) from None


def _lacking(characters: set[str], families: list[str]) -> set[str]:
    for family in families:
        with suppress(OSError, RuntimeError, ValueError):
            path = font_manager.findfont(font_manager.FontProperties(family=[family]), fallback_to_default=False)
            font = font_manager.get_font(path)
            characters = {character for character in characters if not font.get_char_index(ord(character))}
    return characters


def _families_with(characters: set[str]) -> list[str]:
    # matplotlib's list of fonts is a cache, which misses any that were installed after it was made.
    known = {Path(font.fname) for font in font_manager.fontManager.ttflist}
    for path in font_manager.findSystemFonts():
        if Path(path) not in known:
            with suppress(OSError, RuntimeError, ValueError):
                font_manager.fontManager.addfont(path)
    installed, chosen = _installed(), []
    for family in dict.fromkeys([*(name for name in _CHINESE if name in installed), *sorted(installed)]):
        if (rest := _lacking(characters, [family])) != characters:
            chosen.append(family)
        if not (characters := rest):
            return chosen
    raise _no_font(", ".join(f"{character} (U+{ord(character):04X})" for character in sorted(characters)[:5]))


def _no_font(what: str) -> NoFontError:
    return NoFontError(refusal_text("documents.no_font", what=what, variable=FONT_VARIABLE))
