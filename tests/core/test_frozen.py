"""Each class is made twice, and the standard library's is the reference."""

import copy
import dataclasses
import inspect
import pickle
from dataclasses import FrozenInstanceError, dataclass, field
from functools import cached_property, partial
from typing import ClassVar

import pytest

from xl_lca.core.frozen import frozen
from xl_lca.core.results import Datum


def family(decorator):
    @decorator
    class Base:
        value: float
        unit: str = "kg"
        notes: dict = field(default_factory=dict, compare=False, repr=False)
        kind: ClassVar[str] = "base"

        @cached_property
        def twice(self):
            return self.value * 2

    @decorator(kw_only=True)
    class Child(Base):
        name: str
        rows: tuple = ()

    @decorator
    class Single:
        code: str

    @decorator(kw_only=True)
    class Empty:
        pass

    @dataclass(frozen=True)
    class Users(Base):
        own: int = 3

    class Plain(Base):
        pass

    return [Base(1.0), Child(2.0, "g", name="a"), Single("#N/A"), Empty(), Users(1.0), Plain(1.0)]


def attempt(change, *arguments):
    try:
        return change(*arguments)
    except (FrozenInstanceError, AttributeError, TypeError) as error:
        return type(error), str(error)


def behaviour(each, others):
    return [
        *(repr(each), hash(each), str(inspect.signature(type(each))), each.__match_args__, dataclasses.asdict(each)),
        [each == other for other in (*others, copy.deepcopy(each), None)],
        each == attempt(partial(dataclasses.replace, each, value=5.0)),
        each == attempt(partial(dataclasses.replace, each, notes={1: 2})),
        getattr(each, "twice", None),
        attempt(type(each), *"abcdef"),
        [(attempt(setattr, each, name, 1), attempt(delattr, each, name)) for name in ("value", "other")],
    ]


def test_it_behaves_as_a_frozen_dataclass():
    ours, reference = family(frozen), family(partial(dataclass, frozen=True))
    assert [behaviour(each, ours) for each in ours] == [behaviour(each, reference) for each in reference]


def test_each_instance_has_its_own_default_and_survives_pickling():
    first = family(frozen)[0]
    assert first.notes == {} and first.notes is not type(first)(1.0).notes
    assert pickle.loads(pickle.dumps(Datum(1.0, "site"))) == Datum(1.0, "site")


@pytest.mark.parametrize("own", [{"__post_init__": print}, {"__eq__": print}, {"size": field(init=False)}])
def test_what_it_would_pass_over_is_refused(own):
    with pytest.raises(TypeError, match="needs dataclass"):
        frozen(type("Odd", (), {"__annotations__": {"size": int}} | own))
