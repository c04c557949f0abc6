"""The vehicle workbook's drop-down lists and look-ups. They are plain formulas, so defaults show with no add-in."""

from functools import partial

from openpyxl.workbook.defined_name import DefinedName

from xl_lca.core import names, units
from xl_lca.core.factors import electricity
from xl_lca.vehicle.methods.data import official_update
from xl_lca.vehicle.methods.method import Method, mass_column, method_named, upstream_row
from xl_lca.vehicle.sheets.design import Design
from xl_lca.workbooks.drawing.lists_sheet import Lists
from xl_lca.workbooks.layout import WorkbookLayout

_CAR_REFRIGERANTS = ("HFC-134a", "HFO-1234yf", "CO2", "HFC-152a", "HFC-32")


def draw_lookups(lists: Lists, design: Design) -> None:
    base = design.method
    groups = ("group", "key_part") if base.key_parts else ("group",)
    _draw_choices(lists, base)
    lists.method_column(design.methods)
    lists.keys("powertrain", further=lambda key: (mass_column(key), base.share_column(key)))
    lists.keys("group", groups, further=lambda key: (int(key in base.groups_with_losses),))
    lists.keys("material")
    lists.keys("chemistry")
    lists.keys("energy", ("energy", "gas"), partial(_default_factor, base))
    lists.keys("replacement", ("group", "material"), only=base.rows("replacements"))
    if base.key_parts:
        lists.choices_of("shop")
        lists.choices("key_part", [names.label(key, "key_part", "group") for key in base.key_parts])
        lists.choices("exhaust", [names.label(gas, "gas") for gas in ("CO2", "CH4", "N2O")])
        lists.keys("mode")
    lists.block("method_titles", [[method_named(method).title, method] for method in design.methods])
    stages = (*base.stage_items, *base.outside_total)
    formulas = [[stage, *(method_named(method).formulas[stage] for method in design.methods)] for stage in stages]
    lists.block("formula_numbers", formulas)


def define_short_names(lists: Lists, whole: WorkbookLayout, design: Design) -> None:
    canvas = lists.sheet.canvas
    for each in (each for each in whole.inputs if design.shortens(each.name)):
        alias = DefinedName(design.range_name(each.name), hidden=True, attr_text=canvas.names[each.range_name])
        canvas.book.defined_names.add(alias)


def _draw_choices(lists: Lists, base: Method) -> None:
    for vocabulary in ("powertrain", "chemistry", "mode", "factor_kind", "role", "sharing"):
        lists.choices_of(vocabulary)
    lists.choices("group", [names.label(key, "group", "key_part") for key in base.groups])
    lists.choices("material", [names.label(key, "material") for key in base.rows("material_factor")])
    energies = [
        key
        for key in names.vocabulary("energy").entries
        if key != "coal" and (base.upstream_factor(key) or base.heating_value(key))
    ]
    lists.choices("energy", [names.label(key, "energy", "gas") for key in (*energies, "CO2", "CH4", "N2O", "HFC-134a")])
    lists.choices("refrigerant", [names.label(gas, "gas") for gas in _CAR_REFRIGERANTS])
    lists.choices("replacement", [names.label(item, "group", "material") for item in base.rows("replacements")])
    lists.choices("unit", units.symbols("energy", "volume", "mass", "freight"))
    lists.choices("listed_key_part", [names.label(key, "key_part") for key in ("engine", "transmission", "motor")])
    lists.choices("grid_factor", [each.name for each in electricity().values() if official_update(each.value) == each])
    lists.choices("electricity", [each.name for each in electricity().values()])


def _default_factor(base: Method, key: str) -> tuple[str, str]:
    """Its key on the Defaults sheet, and the unit that it is per."""
    entry = ("gwp", key) if key in names.vocabulary("gas") else ("upstream_factor", upstream_row(key))
    return "/".join(entry), f" /{base.entries[entry].per.symbol}" if entry in base.entries else ""
