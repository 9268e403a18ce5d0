"""Builds small LMF documents for tests."""

from io import BytesIO
from xml.sax.saxutils import quoteattr

from lxml import etree


def feats(**values):
    return "".join(f'<feat att="{att}" val={quoteattr(str(val))}/>' for att, val in values.items())


def element(tag, *children, at="", **values):
    return f"<{tag} {at}>{feats(**values)}{''.join(children)}</{tag}>"


def form(spelling, *evidence, after="", at="", **values):
    representation = element("FormRepresentation", *evidence, writtenForm=spelling)
    return element("WordForm", representation, after, at=at, **values)


def entry(lemma, *children, id=None, at="", **values):
    headword = element("Lemma", writtenForm=lemma) if lemma else "<Lemma/>"
    at += f' id="{id}"' if id else ""
    return element("LexicalEntry", headword, *children, at=at, **values)


def attestation(document, type="token", **values):
    return element("Attestation", at=f'document="{document}"', type=type, **values)


def document(id, first, last=None, **values):
    return element("Document", at=f'id="{id}"', yearFrom=first, yearTo=last or first, **values)


def lexicon(*children):
    body = "\n".join(children)
    return (
        '<LexicalResource dtdVersion="16"><GlobalInformation/>\n'
        f"<Lexicon>\n{body}\n</Lexicon></LexicalResource>"
    )


def stream(xml):
    return BytesIO(xml.encode() if isinstance(xml, str) else xml)


def canonical(xml):
    """The content with comments and prefixes, as libxml2 itself normalises it."""
    parser = etree.XMLParser(remove_blank_text=True, resolve_entities="internal")
    return etree.tostring(etree.parse(stream(xml), parser), method="c14n")
