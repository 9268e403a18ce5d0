"""The abbreviations and interchangeable words of section 8 of LEXICO's guide."""

LINK = "FOR"
"""Stands for any of the little words that link a command's parts."""

_LINKS = "BEFORE BY EXCEPT FROM INTO OF ON OR OUT THRU TO WITH"
_MEANINGS = dict.fromkeys(_LINKS.split(), LINK) | {
    "ABTR": "ADD BASETYPE RULES",
    "AHB": "ADD HOMOGRAPH BASES",
    "AHR": "ADD HOMOGRAPH RULES",
    "ASR": "ADD SPELLING RULES",
    "BASE": "BASES",
    "BTR": "BASETYPE RULES",
    "CIT": "CITATIONS",
    "CITATION": "CITATIONS",
    "D": "DELETE",
    "DBTR": "DELETE BASETYPE RULES",
    "DHB": "DELETE HOMOGRAPH BASES",
    "DHR": "DELETE HOMOGRAPH RULES",
    "DISPLAY": "SHOW",
    "DSR": "DELETE SPELLING RULES",
    "EXIT": "QUIT",
    "HOMO": "HOMOGRAPH",
    "HR": "HOMOGRAPH RULES",
    "RB": "REPLACE BASES",
    "RHB": "REPLACE HOMOGRAPH BASES",
    "RT": "REPLACE TYPES",
    "RULE": "RULES",
    "S": "SHOW",
    "SH": "SHOW",
    "SR": "SPELLING RULES",
    "STOPWORD": "STOPWORDS",
    "TEXT": "TEXTS",
    "TYPE": "TYPES",
}


def keywords_of(token: str) -> list[str]:
    """What a token says if it is read as keywords. One in quotes matches none."""
    word = token.upper()
    return _MEANINGS[word].split() if word in _MEANINGS else [word]


def is_link(token: str) -> bool:
    return keywords_of(token) == [LINK]
