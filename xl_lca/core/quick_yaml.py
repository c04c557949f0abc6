"""Builds YAML's plain data straight from its parser's events. PyYAML's own way, through nodes, takes thrice as long."""

import re
from collections.abc import Callable
from functools import cache
from typing import Any

import yaml

_Loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_SCALARS = yaml.SafeLoader("")
_END = object()
_DECIMAL = re.compile(r"(?:0|[1-9][0-9]*)(\.[0-9]+)?")


def load(text: str) -> Any:
    """What `yaml.safe_load` gives, for one document with no tag or merge key, as each shipped file is."""
    parser = _Loader(text)
    parser.get_event(), parser.get_event()  # The starts of the stream and of the document.
    return _value(parser.get_event, {})


def _value(next_event: Callable[[], Any], anchored: dict[str | None, Any]) -> Any:
    event = next_event()
    kind = type(event)
    value: Any
    if kind is yaml.ScalarEvent:
        value = event.value if event.style else _unquoted(event.value)
    elif kind is yaml.MappingStartEvent:
        value = {}
        while (key := _value(next_event, anchored)) is not _END:
            value[key] = _value(next_event, anchored)
    elif kind is yaml.SequenceStartEvent:
        value = []
        while (item := _value(next_event, anchored)) is not _END:
            value.append(item)
    else:
        return anchored[event.anchor] if kind is yaml.AliasEvent else _END
    anchored[event.anchor] = value
    return value


@cache
def _unquoted(text: str) -> Any:
    if number := _DECIMAL.fullmatch(text):
        return float(text) if number[1] else int(text)
    tag = _SCALARS.resolve(yaml.ScalarNode, text, (True, False))  # type: ignore[no-untyped-call]
    return _SCALARS.yaml_constructors[tag](_SCALARS, yaml.ScalarNode(tag, text))
