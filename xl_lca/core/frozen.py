"""Frozen dataclasses that are quick to define.

`dataclass(frozen=True)` compiles six methods for each class, which for all our classes is a tenth of a cold
`calc`. These share five of them. `fields`, `replace`, `asdict` and subclassing work as for any dataclass.
"""

import dataclasses
from collections.abc import Callable
from dataclasses import MISSING, Field, FrozenInstanceError, dataclass, fields
from functools import partial
from operator import attrgetter
from typing import Any, TypeVar, dataclass_transform, overload

_Class = TypeVar("_Class", bound=type)


@dataclass(frozen=True)
class _Factory:
    """Stands for a default that is made anew for each instance."""

    def __repr__(self) -> str:
        return "<factory>"


_FACTORY = _Factory()
_MADE_HERE = {"__init__", "__repr__", "__eq__", "__hash__"}


@overload
def frozen(cls: _Class, /) -> _Class: ...
@overload
def frozen(*, kw_only: bool) -> Callable[[_Class], _Class]: ...
@dataclass_transform(frozen_default=True, field_specifiers=(dataclasses.field,))
def frozen(cls: Any = None, /, *, kw_only: bool = False) -> Any:
    if cls is None:
        return partial(frozen, kw_only=kw_only)
    # With no docstring, it would work out a signature for one.
    cls.__doc__ = cls.__doc__ or cls.__name__
    # It only collects the fields, but lets no thawed class inherit from a frozen one.
    dataclass(cls, init=False, repr=False, eq=False, kw_only=kw_only, frozen=dataclasses.is_dataclass(cls))
    declared = fields(cls)
    if _MADE_HERE & vars(cls).keys() or hasattr(cls, "__post_init__") or not all(each.init for each in declared):
        raise TypeError(f"{cls.__name__} needs dataclass(frozen=True), as it does some of the work itself")
    cls.__dataclass_params__ = vars(_Factory)["__dataclass_params__"]
    cls.__init__, cls.__repr__ = _init(cls, declared), _repr
    cls.__eq__, cls.__hash__ = _comparing([each.name for each in declared if each.compare])
    cls.__setattr__, cls.__delattr__ = _setattr, _delattr
    return cls


def _init(cls: type, declared: tuple[Field[Any], ...]) -> Any:
    scope: dict[str, Any] = {"_set": object.__setattr__, "_FACTORY": _FACTORY}
    by_position, by_keyword, body = ["self"], ["*"], ""
    for each in declared:
        name, default, value = each.name, each.default, each.name
        if each.default_factory is not MISSING:
            scope[f"_new_{name}"], default = each.default_factory, _FACTORY
            value = f"_new_{name}() if {name} is _FACTORY else {name}"
        scope[f"_default_{name}"] = default
        (by_keyword if each.kw_only else by_position).append(name if default is MISSING else f"{name}=_default_{name}")
        body += f"\n _set(self, '{name}', {value})"
    exec(f"def __init__({', '.join(by_position + by_keyword).removesuffix(', *')}):{body or ' pass'}", scope)
    init = scope["__init__"]
    init.__qualname__ = f"{cls.__qualname__}.__init__"
    init.__annotations__ = {each.name: each.type for each in declared} | {"return": None}
    return init


def _comparing(names: list[str]) -> tuple[Callable[..., Any], Callable[..., int]]:
    values: Callable[[object], object]
    # For one name, attrgetter gives no tuple.
    values = attrgetter(*names) if len(names) > 1 else lambda self: tuple(getattr(self, name) for name in names)

    def equals(self: object, other: object) -> Any:
        return values(self) == values(other) if other.__class__ is self.__class__ else NotImplemented

    return equals, lambda self: hash(values(self))


def _repr(self: Any) -> str:
    shown = (f"{each.name}={getattr(self, each.name)!r}" for each in fields(self) if each.repr)
    return f"{type(self).__qualname__}({', '.join(shown)})"


def _is_frozen(self: Any, name: str) -> bool:
    """A plain subclass may have attributes of its own."""
    return "__dataclass_fields__" in vars(type(self)) or name in self.__dataclass_fields__


def _setattr(self: object, name: str, value: object) -> None:
    if _is_frozen(self, name):
        raise FrozenInstanceError(f"cannot assign to field {name!r}")
    object.__setattr__(self, name, value)


def _delattr(self: object, name: str) -> None:
    if _is_frozen(self, name):
        raise FrozenInstanceError(f"cannot delete field {name!r}")
    object.__delattr__(self, name)
