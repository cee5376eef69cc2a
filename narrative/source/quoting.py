"""Rewrites a file as standard YAML, by quoting the rules that were left unquoted."""

from pathlib import Path

from narrative.limits import Limits
from narrative.source.files import Files, find_grammar
from narrative.source.writing import as_it_was_saved, replace_file
from narrative.source.yaml_reader import YamlDocument


def quote_rules_in_file(name: str, limits: Limits) -> int:
    """Returns how many rules it quoted. Comments and line ends stay; the encoding becomes UTF-8."""
    place = find_grammar(name)
    document = Files(place, (), limits, exact=True).document(place)
    if place.bundled or not isinstance(document, YamlDocument) or not document.unquoted:
        return 0
    path = Path(name).resolve()
    text = "".join(piece for _, piece in document.standard_pieces())
    replace_file(path, as_it_was_saved(text, path.read_bytes(), name))
    return len(document.unquoted)
