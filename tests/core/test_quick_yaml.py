import yaml

from tests.support.cases import ROOT
from xl_lca.core import quick_yaml
from xl_lca.core.findings import message_catalogue


def by_pyyaml(path):
    return yaml.load(path.read_text("utf-8"), getattr(yaml, "CSafeLoader", yaml.SafeLoader))


def test_every_shipped_file_is_read_as_pyyaml_reads_it():
    paths = [path for folder in ("xl_lca", "defaults", "templates") for path in (ROOT / folder).rglob("*.yaml")]
    assert len(paths) > 50
    assert [path for path in paths if repr(quick_yaml.load(path.read_text("utf-8"))) != repr(by_pyyaml(path))] == []


def test_only_what_is_unquoted_is_typed():
    text = "a: &both [1, '1', 1.0, ~, no, \"no\"]\n2024: *both\nempty:\nfolded: >-\n  12\n"
    both = [1, "1", 1.0, None, False, "no"]
    assert repr(quick_yaml.load(text)) == repr({"a": both, 2024: both, "empty": None, "folded": "12"})


def test_every_message_is_found_by_its_code_and_is_written_once():
    written = [
        (code, variant, words)
        for path in (ROOT / "xl_lca").rglob("messages.yaml")
        for code, variants in by_pyyaml(path).items()
        for variant, words in variants.items()
    ]
    catalogue = message_catalogue()
    assert [(code, variant) for code, variant, words in written if catalogue[code][variant] != words] == []
