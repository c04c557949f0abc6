"""Does each piece of slow work once a run: the same inputs give the same workbook, the same bytes the same results.

That holds only while the product is unpatched, so conftest.py turns it off for any test that uses `monkeypatch`.
"""

import hashlib
import importlib
import inspect
import io
import pickle
import shutil
from functools import wraps

from filelock import FileLock

from xl_lca.files.package import Package
from xl_lca.workbooks.opening import open_workbook
from xl_lca.workbooks.xlsx.evaluation import Evaluation

GENERATORS = {"vehicle": "vehicle_workbook", "suppliers": "supplier_workbook", "fleet": "fleet_workbook"}
EVALUATORS = {"vehicle": "evaluated_workbook", "suppliers": "evaluated_form", "fleet": "evaluated_fleet"}
MOST_EVALUATIONS = 24


class _Pickler(pickle.Pickler):
    def reducer_override(self, thing):
        """A record holds a lambda that names its places. That is known by its line and by what it has captured."""
        if not inspect.isfunction(thing) or "<" not in thing.__qualname__:
            return NotImplemented
        captured = [cell.cell_contents for cell in thing.__closure__ or ()]
        return list, (), (thing.__module__, thing.__code__.co_firstlineno, thing.__defaults__, captured)


def fingerprint(inputs):
    """Stricter than equality, to which 1 is True and a record's rejected values are nothing."""
    _Pickler(pickled := io.BytesIO()).dump(inputs)
    return hashlib.sha256(pickled.getvalue()).hexdigest()


class Reuse:
    def __init__(self, folder):
        """All of a run's processes share `folder`."""
        self.folder, self.is_on, self._evaluations = folder, True, {}

    def once(self, name, fill):
        """A folder that the first process to ask for it fills, while the others wait."""
        folder, done = self.folder / name, self.folder / f"{name}.done"
        with FileLock(self.folder / f"{name}.lock"):
            if not done.exists():
                shutil.rmtree(folder, ignore_errors=True)
                folder.mkdir()
                fill(folder)
                done.touch()
        return folder

    def attach(self, patch):
        patch.setattr(Evaluation, "__init__", self._evaluating(Evaluation.__init__))
        for feature, name in GENERATORS.items():
            module = importlib.import_module(f"xl_lca.{feature}.sheets.generate")
            patch.setattr(module, name, self._generating(getattr(module, name)))
            patch.setattr(module, EVALUATORS[feature], self._reopening(getattr(module, EVALUATORS[feature])))

    def _reopening(self, generate):
        """An evaluation can't pass between processes, so all but the first to ask open the file that it gave."""

        def generated(*arguments, **options):
            if not self.is_on:
                return generate(*arguments, **options)
            made = []

            def fill(folder):
                made.append(generate(*arguments, **options))
                (folder / "drawn").write_bytes(made[0].package.with_parts({}, compressed=False))
                (folder / "book").write_bytes(made[0].stored().with_parts({}, compressed=False))

            folder = self.once(fingerprint((generate.__name__, arguments)), fill)
            if not made and options.get("meanwhile"):
                options["meanwhile"](Package((folder / "drawn").read_bytes(), "the new workbook"))
            return (
                made[0] if made else open_workbook(Package((folder / "book").read_bytes(), "the new workbook"), False)
            )

        return generated

    def _generating(self, generate):
        @wraps(generate)
        def generated(*arguments, **options):
            if not self.is_on:
                return generate(*arguments, **options)
            given = inspect.signature(generate).bind(*arguments, **options)
            given.apply_defaults()
            key = fingerprint((generate.__name__, given.args))
            folder = self.once(key, lambda folder: (folder / "book").write_bytes(generate(*given.args)))
            return (folder / "book").read_bytes()

        return generated

    def _evaluating(self, evaluate):
        def evaluated(book, package, instead=None, resting=(), sampled=False):
            if not self.is_on or instead:
                return evaluate(book, package, instead, resting, sampled)
            key = (tuple(package.parts.items()), tuple(resting), sampled)
            if (known := self._evaluations.pop(key, None)) is None:
                evaluate(book, package, instead, resting, sampled)
                known = dict(vars(book))
            # The package names the file in messages, so it stays the caller's.
            vars(book).update(known, package=package)
            self._evaluations[key] = known
            if len(self._evaluations) > MOST_EVALUATIONS:
                del self._evaluations[next(iter(self._evaluations))]

        return evaluated
