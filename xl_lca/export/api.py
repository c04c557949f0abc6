"""Writes a car for another LCA program. It is quick to import: the writers are imported late."""

from importlib import import_module
from pathlib import Path

from xl_lca.core.errors import unusable
from xl_lca.core.findings import Finding, has_errors
from xl_lca.core.frozen import frozen
from xl_lca.core.text import LANGUAGES, Language, either
from xl_lca.files.inputs import keeping_inputs
from xl_lca.files.opening import PathLike
from xl_lca.files.saving import refuse_existing, save

__all__ = ["write_export"]

# By program, which is also the name of its writer's module.
SUFFIXES = {"brightway": ".xlsx", "openlca": ".zip"}


@frozen
class Exported:
    """If the data has errors, nothing was written and `findings` says why."""

    findings: tuple[Finding, ...]
    language: Language
    g_per_km: float | None = None
    # What the other program should find, since it rounds no sum.
    unrounded_g_per_km: float | None = None

    @property
    def ok(self) -> bool:
        return not has_errors(self.findings)


@keeping_inputs()
def write_export(
    path: PathLike, out: PathLike, to: str, language: Language | None = None, overwrite: bool = False
) -> Exported:
    """Write a vehicle as a model for "brightway" (.xlsx) or "openlca" (.zip), by default in the workbook's language."""
    from xl_lca.export.model import Model
    from xl_lca.vehicle.files import open_car

    path, out = Path(path), Path(out)
    if to not in SUFFIXES:
        raise unusable("export.program", to=to, programs=either(list(SUFFIXES)))
    if out.suffix.lower() != SUFFIXES[to]:
        raise unusable("export.suffix", path=out, to=to, suffix=SUFFIXES[to])
    if language not in (None, *LANGUAGES):
        raise unusable("export.language", language=language)
    refuse_existing(out, overwrite)
    car = open_car(path)
    result, spoken = car.result, language or car.language
    if has_errors(result.findings):
        return Exported(result.findings, spoken)
    model = Model(result, path.stem, spoken)
    save(out, import_module(f"{__package__}.{to}").content(model), overwrite)
    return Exported(result.findings, spoken, result.g_per_km, model.unrounded_g_per_km)
