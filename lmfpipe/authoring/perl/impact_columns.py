"""The tables and columns of IMPACT's schema, to check a structure file without its database."""

from lxml import etree

from lmfpipe.resources import resource

# The shipped mapping also reads these, for databases that link their tables another way.
_OF_RELATIVES = {
    "derivations": {"analyzed_wordform_id"},
    "pattern_applications": {"derivation_id"},
    "text_attestations": {"wordform_id"},
    "token_attestations": {"wordform_id"},
}


def impact_columns() -> dict[str, set[str]]:
    """Columns by table, in lower case, as the shipped mapping declares them."""
    columns: dict[str, set[str]] = {}
    declarations = etree.parse(resource("mappings", "impact", "tables.xml"))
    for table in declarations.iter("{*}table", "{*}ignore"):
        names = f"{table.get('key', '')} {table.get('columns', '')}".split()
        names += [column.get("name", "") for column in table.iter("{*}column")]
        name = (table.get("name") or table.get("table", "")).lower()
        known = columns.setdefault(name, set())
        known.update({column.lower() for column in names} - _OF_RELATIVES.get(name, set()))
    return columns
