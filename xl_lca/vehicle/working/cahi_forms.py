"""The forms that only C-AHI has: freight, recovery, cut-offs and the quality scores."""

from xl_lca.core import names
from xl_lca.core.text import Text
from xl_lca.vehicle.further_rows import QUALITY_DIMENSIONS
from xl_lca.vehicle.result import item_label
from xl_lca.vehicle.working.car import Car, as_lines
from xl_lca.vehicle.working.factors import amount_kind, per, read_factor, read_unit
from xl_lca.workbooks.working.blocks import Block, first_of
from xl_lca.workbooks.working.places import default_at
from xl_lca.workbooks.working.reading import Picked, Rows, vocabulary

_RECOVERY, _AVOIDED = Text(", recovery", "（回收过程）"), Text(", avoided", "（避免的排放）")


def add_inbound(car: Car) -> Block:
    rows = car.rows("transport")
    block, freight = rows.block, per(car, "t·km")[0]
    rows.pick(idle=["source"])
    rows.read("leg", "mode", "mass_kg", "distance_km", "amount", "unit", "factor", "amount_kind", "factor_kind")
    rows.done_reading()
    block.step("in_units", "Unit in use", "采用的单位", first_of("[in_unit]", freight))
    read_unit(block, "[in_units]")
    block.error(f'OR([kind]<>{freight},AND([in_unit]="",[in_amount]<>""))', "wrong_unit")
    rows.need(["mode", "amount"], when='[in_unit]<>""')
    rows.need(["mode", "mass_kg", "distance_km"], when='[in_unit]=""')
    block.error('AND([in_amount]<>"",[in_mass_kg]<>"")', "twice")
    read_factor(car, rows, "factor", ("[kind]", "[size]"))
    typed = 'IF([own_factor]="",[in_amount]*[size],[in_amount])'
    block.common(amount=f'IF([in_unit]="",[in_mass_kg]*[in_distance_km]/1000,{typed})', multiplier="1")
    block.common(unit=f'IF([own_factor]="",{freight},[in_units])', item=car.item("inbound_transport"))
    block.common(label=f'IF([in_leg]="","",[in_leg]&{car.quoted(Text(": ", "："))})&[in_mode]')
    return _as_freight(rows)


def add_distribution(car: Car) -> Block:
    rows = car.rows("distribution")
    block = rows.block
    rows.pick(idle=["source"])
    rows.read("mode", "distance_km", "factor", "share", "factor_kind")
    rows.done_reading()
    given = f'[in_distance_km]&[in_factor]&[in_share]&[in_factor_kind]&{rows.cell("factor_source")}<>""'
    rows.need(["mode", "distance_km"], when=given)
    read_factor(car, rows, "factor")
    block.common(amount='IF(N([in_distance_km])=0,"",N(w_curb_mass_kg)*[in_distance_km]/1000)', unit='"t·km"')
    block.common(multiplier=first_of("[in_share]", "1"), multiplier_is='IF([in_share]="","",say_site)')
    block.common(item=car.item("distribution"), label="[in_mode]")
    return _as_freight(rows)


def _as_freight(rows: Rows) -> Block:
    block = rows.block
    block.common(factor_is='IF([own_factor]="",IFERROR(VLOOKUP([in_mode],w_flows,2,0),0),[own_factor_is])')
    block.common(
        factor=f'IF([amount]="","",{first_of("[own_factor]", default_at("[factor_is]") + "/SIGN([factor_is])")})'
    )
    block.common(factor_from='IF([own_factor]="","",[own_factor_from])')
    amount_kind(rows)
    as_lines(block)
    return block


def add_recovery(car: Car) -> list[Block]:
    rows = car.rows("recovery")
    block = rows.block
    rows.pick(idle=["material", "source"])
    rows.read("material", "mass_kg", "factor", "avoided_factor", "allocation", "factor_kind")
    rows.done_reading()
    rows.need(["material", "mass_kg", "factor"])
    for key in ("factor", "avoided_factor"):
        read_factor(car, rows, key)
    block.common(label=f"[in_material]&{car.quoted(_RECOVERY)}", item=car.item("end_of_life"), unit='"kg"')
    block.common(
        amount='IF(N([in_mass_kg])*N([own_factor])=0,"",[in_mass_kg])', multiplier=first_of("[in_allocation]", "1")
    )
    block.common(multiplier_is='IF([in_allocation]="",say_assumption,say_site)')
    block.common(factor="[own_factor]", factor_is="[own_factor_is]", factor_from="[own_factor_from]")
    block.step(
        "avoided_at",
        "Place, if it avoids",
        "有避免排放时的位置",
        'IF(N([in_mass_kg])*N([own_avoided_factor])=0,"",[#])',
    )
    amount_kind(rows)
    as_lines(block)

    picked = Picked(
        car.working, "avoided", Text("Emissions avoided", "避免的排放"), "recovery", "avoided_at", block.height, 0
    )
    avoided, of = picked.block, picked.of
    avoided.common(
        **{key: of(key) for key in ("item", "unit", "multiplier", "multiplier_is", "amount_is", "amount_from")}
    )
    avoided.common(label=f"{of('in_material')}&{car.quoted(_AVOIDED)}", amount=of("in_mass_kg"))
    avoided.common(
        factor=f"-{of('own_avoided_factor')}",
        factor_is=of("own_avoided_factor_is"),
        factor_from=of("own_avoided_factor_from"),
    )
    as_lines(avoided)
    return [block, avoided]


def add_checks(car: Car) -> None:
    _add_cut_offs(car)
    _add_quality(car)
    for table, item, given in (
        ("part_production", "parts_processing", "per_car"),
        ("transport", "inbound_transport", "n"),
        ("distribution", "distribution", "in_distance_km"),
    ):
        place = {"label": item_label(item), "sheet": car.tables[table].sheet, "row": car.first_row(table)}
        car.working.check(place, warning=[(f"AND(w_ready=1,COUNT([{table}.{given}])=0)", "no_stage")])


def _add_cut_offs(car: Car) -> None:
    """The footprint is not yet rounded here, so a share within a millionth of its limit counts as over it."""
    rows = car.rows("cut_offs")
    block = rows.block
    rows.pick(idle=["name", "source"])
    rows.read("name", "kgco2e")
    rows.done_reading()
    rows.need(["name", "kgco2e"])
    block.common(label="[in_name]")
    counted = f"SUM(all_kgco2e)-SUMIF(all_item,{car.item('end_of_life')},all_kgco2e)+SUM([cut_offs.in_kgco2e])"
    block.step("whole", "Footprint with all that is left out", "含舍弃环节的碳足迹", counted)
    block.step(
        "share", "Its share (%)", "占比（%）", "IF(OR(w_ready=0,N([in_kgco2e])=0),0,[in_kgco2e]/[whole]*100.0001)"
    )
    block.error(f"[share]>={car.defaults.value('constant', 'cut_off_each')}", "cut_off")
    block.error(f"AND([#]=1,SUM([cut_offs.share])>{car.defaults.value('constant', 'cut_off_total')})", "cut_off")


def _add_quality(car: Car) -> None:
    """Only checked: the rating itself needs the add-in."""
    rows = car.rows("secondary_data")
    rows.pick(idle=["name", "source"])
    rows.open_name("name", vocabulary(car.working, *rows.fields["name"].vocabularies, folded=True), "what")
    rows.read(*QUALITY_DIMENSIONS)
    rows.done_reading()
    rows.need(["name", *QUALITY_DIMENSIONS])
    rows.block.common(label="[in_name]")
    rows.block.error("MATCH([what],[secondary_data.what],0)<>[#]", "twice")
    label = names.label("dqr", "cahi_item")
    car.working.name("plain_dqr", "values", "amount", car.working.values.height)
    car.working.value("dqr", *label, 'IF(COUNT([secondary_data.n])=0,"",say_needs_add_in)')
