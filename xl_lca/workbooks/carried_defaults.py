"""The copy of the default tables that a workbook carries, and its comparison with the installed ones."""

from collections.abc import Iterator

from xl_lca.core import names
from xl_lca.core.findings import Finding, Severity, finding
from xl_lca.core.frozen import frozen
from xl_lca.core.tables import fingerprint, installed_values
from xl_lca.workbooks.layout import STAMP_FINGERPRINT
from xl_lca.workbooks.xlsx.evaluation import Evaluation

NAMES = ("default_methods", "default_keys", "default_values", STAMP_FINGERPRINT)


@frozen
class _Tables:
    carried: dict[str, float]
    installed: dict[str, float]
    # Each cell that differs, with what a message says of it.
    changed: list[tuple[str, dict[str, object]]]

    def reported(self, severity: Severity, message_id: str) -> Iterator[Finding]:
        return (finding(severity, message_id, where, **details) for where, details in self.changed)


def check_carried_defaults(book: Evaluation) -> Iterator[Finding]:
    tables, stamped = _compared(book), book.named(STAMP_FINGERPRINT)
    values_area, stamp = book.package.area("default_values"), book.package.area(STAMP_FINGERPRINT)
    assert values_area and stamp
    if fingerprint(tables.carried) == stamped:
        yield from tables.reported("warning", "defaults_differ.value")
    elif tables.changed:
        yield from tables.reported("error", "defaults_edited.value")
    elif tables.carried.keys() != tables.installed.keys():
        yield finding("error", "defaults_edited.table", values_area.corner.address())
    else:
        details = {"key": "fingerprint", "value": stamped, "installed": fingerprint(tables.installed)}
        yield finding("warning", "defaults_differ.value", stamp.corner.address(), **details)


def changed_defaults(book: Evaluation) -> Iterator[Finding]:
    """For an upgrade, whoever changed them."""
    return _compared(book).reported("warning", "defaults_differ.upgraded")


def carried_values(book: Evaluation) -> dict[str, float]:
    return _compared(book).carried


def _compared(book: Evaluation) -> _Tables:
    methods_area, keys_area, values_area = (book.package.area(name) for name in NAMES[:3])
    assert methods_area and keys_area and values_area, "the caller has checked the names"
    methods = [str(method) for method in book.grid(methods_area)[0]]
    tables = _Tables({}, installed_values([method for method in methods if method in names.vocabulary("method")]), [])
    for down, ((key, *_), values) in enumerate(zip(book.grid(keys_area), book.grid(values_area), strict=False)):
        for right, (method, value) in enumerate(zip(methods, values, strict=False)):
            full_key = f"{method}/{key}"
            if isinstance(value, float):
                tables.carried[full_key] = value
            if full_key in tables.installed and value != tables.installed[full_key]:
                shown = "" if value is None else value
                details: dict[str, object] = {"key": full_key, "value": shown, "installed": tables.installed[full_key]}
                tables.changed.append((values_area.corner.address(down, right), details))
    return tables
