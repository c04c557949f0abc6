"""Keeps libraries from slowing the start of the xl-lca program. Nothing here is done to a user's own process."""

import sys
import threading


class NoNumpyForOpenpyxl:
    """openpyxl imports NumPy only to accept its numbers in cells, and we give it none.

    That takes longer than importing openpyxl itself. What needs NumPy imports it later, often beside the evaluator."""

    def find_spec(self, fullname: str, path: object, target: object = None) -> None:
        asking = sys.modules.get("openpyxl.compat.numbers") if fullname == "numpy" else None
        if asking and not hasattr(asking, "NUMPY") and threading.active_count() == 1:
            raise ModuleNotFoundError(fullname)
