"""Tells our styles by how they look, in a workbook that a program such as Gnumeric saved without its named styles."""

from typing import Any, NamedTuple

from xl_lca.workbooks.drawing import styles
from xl_lca.workbooks.grafting.markup import Element

_LARGE_FONT = 12


class Appearance(NamedTuple):
    # No cell of a user's has the colours of our fonts, unless it began as one of ours.
    font: tuple[str, bool, bool]
    fill: str
    # Whether it has a line below, and one above.
    lines: tuple[bool, bool]
    is_large: bool
    fitting: tuple[bool, bool]


def appearance_of(look: Element, font: Element, fill: str, border: Element) -> Appearance:
    def setting(parent: Element, tag: str, key: str = "val") -> str:
        found = None if parent is None else parent.find(f"{{*}}{tag}")
        value = "" if found is None else str(found.get(key, "1" * (key == "val")))
        return "" if value in ("0", "false", "none") else value

    return Appearance(
        (setting(font, "color", "rgb")[-6:], bool(setting(font, "b")), bool(setting(font, "u"))),
        "" if fill == styles.WHITE else fill,
        (bool(setting(border, "bottom", "style")), bool(setting(border, "top", "style"))),
        float(setting(font, "sz") or 0) > _LARGE_FONT,
        (bool(setting(look, "alignment", "wrapText")), bool(setting(look, "alignment", "shrinkToFit"))),
    )


def our_appearances() -> dict[str, Appearance]:
    def of(style: Any) -> Appearance:
        font, border, alignment = style.font, style.border, style.alignment
        return Appearance(
            (font.color.rgb[-6:], bool(font.b), bool(font.u)),
            style.fill.fgColor.rgb[-6:] if style.fill.fill_type else "",
            (border.bottom is not None, border.top is not None),
            font.sz > _LARGE_FONT,
            (bool(alignment.wrap_text), bool(alignment.shrink_to_fit)),
        )

    return {role: of(style) for role, style in styles.named_styles("en").items()}


def nearest(seen: Appearance, ours: dict[str, Appearance]) -> str:
    """The role with its font. A cell's lines tell an input even if it was given another fill."""
    roles = [role for role, each in ours.items() if each.font == seen.font]

    def likeness(role: str) -> tuple[bool, ...]:
        each = ours[role]
        return (
            each.lines == seen.lines,
            each.fill == seen.fill,
            each.is_large == seen.is_large,
            each.fitting == seen.fitting,
        )

    return max(roles, key=likeness, default="")
