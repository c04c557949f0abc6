"""LCA_CHECK, which explains any other function."""

import re

from xl_lca.core.text import Language
from xl_lca.workbooks.catalogue import Argument, Refused, catalogue, with_parameters, worksheet_function

_CHINESE = "[\u4e00-\u9fff]"
_FIRST = "The first argument of LCA_CAR or LCA_TOTAL, or the name of any LCA_ function."
_FURTHER = {f"arg{position}": ("any", "The next argument of that function.") for position in range(2, 26)}


@worksheet_function('=LCA_CHECK("bev",1.78,,13.1,60,"lfp")', {"first": ("any", _FIRST)} | _FURTHER)
@with_parameters("first", *_FURTHER)
def check(*given: Argument) -> str:
    """Says in words why a function gives an error, or what it warns of; else OK. Give it the arguments of
    LCA_CAR or LCA_TOTAL, or any function's name and then its arguments."""
    arguments, first = list(given), given[0]
    name = "LCA_TOTAL" if isinstance(first, list) else "LCA_CAR"
    if isinstance(first, str) and (named := "LCA_" + first.strip().upper().removeprefix("LCA_")) in catalogue():
        name, arguments = named, arguments[1:]
    sample = [cell for row in first for cell in row] if isinstance(first, list) else arguments
    language: Language = "zh" if any(isinstance(cell, str) and re.search(_CHINESE, cell) for cell in sample) else "en"
    function = catalogue()[name]
    try:
        function.run(arguments)
        found = list(function.warnings(*function.shaped(arguments)))
    except Refused as refused:
        found = refused.errors
    said = (f"{each.where}: " * isinstance(first, list) + each.text.say(language) for each in found)
    return " ".join(said) or "OK"
