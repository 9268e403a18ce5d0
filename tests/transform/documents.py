"""Builds small LMF documents."""

from xml.sax.saxutils import quoteattr

from lxml import etree


def feats(**values):
    return "".join(f'<feat att="{att}" val={quoteattr(str(val))}/>' for att, val in values.items())


def resource(*lexicons, axes=""):
    inside = "".join(f"<Lexicon>{lexicon}</Lexicon>" for lexicon in lexicons)
    return f'<LexicalResource dtdVersion="16"><GlobalInformation/>{inside}{axes}</LexicalResource>'


def document(id, first=None, last=None, attributes="", **values):
    years = feats(yearFrom=first, yearTo=last or first) if first else ""
    return f'<Document id="{id}" {attributes}>{years}{feats(**values)}</Document>'


def entry(headword, *children, id=None, **values):
    start = f'<LexicalEntry id="{id}">' if id else "<LexicalEntry>"
    lemma = f"<Lemma>{feats(writtenForm=headword) if headword else ''}</Lemma>"
    return f"{start}{feats(**values)}{lemma}{''.join(children)}</LexicalEntry>"


def form(spelling, *children, **values):
    inside = feats(writtenForm=spelling) + "".join(children)
    return (
        f"<WordForm>{feats(**values)}<FormRepresentation>{inside}</FormRepresentation></WordForm>"
    )


def attestation(document, type="token", **values):
    return f'<Attestation document="{document}">{feats(type=type, **values)}</Attestation>'


def components(*ids):
    inside = "".join(f'<Component entry="{id}"/>' for id in ids)
    return f"<ListOfComponents>{inside}</ListOfComponents>"


def shape(xml):
    """A document's elements and attributes, without its layout."""

    def of(element):
        return element.tag, dict(element.attrib), [of(child) for child in element.iterchildren("*")]

    return of(etree.fromstring(xml.encode()))
