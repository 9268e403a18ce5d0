"""Typed views of entries and their parts. They find the same facts in every dialect."""

from collections.abc import Iterator, Mapping, Sequence
from copy import copy
from typing import TYPE_CHECKING, TypeVar

from lxml import etree

from lmfpipe.lmf.elements import Element, feat_pairs, feat_values, text_of
from lmfpipe.lmf.nodes import Feats, Node

if TYPE_CHECKING:
    from lmfpipe.lmf.reader import Origin

_View = TypeVar("_View", bound=Node)

# The names under which files keep each fact, the usual one first.
_WRITTEN_FORM = ("writtenForm", "writtenform", "lexeme", "text")
_PART_OF_SPEECH = ("partOfSpeech", "POS", "pos", "partofspeech")
_DEFINITION = ("definition", "gloss")
_WORDING = ("text", "writtenText", "writtenForm", "definition", "gloss", "example", "textualform")
_MOST_DIGITS = 18


def whole_number(text: str | None) -> int | None:
    """The number that a value spells, or None if it spells none."""
    try:
        return int(text) if text and len(text) <= _MOST_DIGITS else None
    except ValueError:
        return None


def span_of(feats: Mapping[str | None, str | None]) -> tuple[int, int] | None:
    """The years of a document with these feats."""
    first, last = whole_number(feats.get("yearFrom")), whole_number(feats.get("yearTo"))
    first = first or last or whole_number(feats.get("publicationYear"))
    return (first, last or first) if first else None


def _find(element: Element, names: Sequence[str]) -> tuple[str, str] | None:
    """The first of these names that has a value, as a feat or an attribute, and that value."""
    values = dict(element.items())
    values.update(reversed([pair for pair in feat_pairs(element) if pair[1]]))
    for name in names:
        if value := values.get(name):
            return name, value
    return None


def _first_value(places: Iterator[Element], names: Sequence[str]) -> str | None:
    for place in places:
        if found := _find(place, names):
            return found[1]
    return None


def _replace_first(places: Iterator[Element], names: Sequence[str], value: str | None) -> bool:
    for place in places:
        if found := _find(place, names):
            Node(place).set(found[0], value)
            return True
    return False


def _spelling(element: Element) -> str | None:
    """The written form of a lemma or word form, first sought where it nearly always is."""
    child = element[0] if len(element) else None
    while child is not None:
        tag = child.tag
        if tag == "FormRepresentation" and len(child):
            child = child[0]
        elif tag != "feat":
            break
        elif child.get("att") == "writtenForm" and (value := child.get("val")):
            return value
        else:
            child = child.getnext()
    return _first_value(_with_representations(element), _WRITTEN_FORM)


def all_spellings(element: Element) -> list[str]:
    """All the written forms of a lemma or word form, perhaps with repeats."""
    found = []
    for child in element:
        tag = child.tag
        if tag == "feat":
            if child.get("att") == "writtenForm" and (value := child.get("val")):
                found.append(value)
        elif tag == "FormRepresentation":
            found += all_spellings(child)
        elif tag == "Attestation":
            break
    if found:
        return found
    facts = (_find(place, _WRITTEN_FORM) for place in _with_representations(element))
    return [value for _, value in filter(None, facts)]


def _with_representations(element: Element) -> Iterator[Element]:
    yield element
    yield from element.iterchildren("{*}FormRepresentation")


def _views(element: Element, kind: type[_View], *tags: str) -> list[_View]:
    return [kind(child) for child in element.iterchildren(*tags)]


def _wordings(element: Element, *tags: str) -> list[str]:
    """The texts of children such as Definition and Example, wherever the dialect puts them."""
    texts = []
    for child in element.iterchildren(*tags):
        for place in (child, *child.iterchildren("{*}TextRepresentation", "{*}textualForm")):
            found = _find(place, _WORDING)
            texts.append(found[1] if found else text_of(place))
    return [text for text in texts if text]


class Document(Node, tags=["Document"]):
    """A text in which forms are attested."""

    __slots__ = ()

    @property
    def title(self) -> str | None:
        return self.get("title")

    @property
    def years(self) -> tuple[int, int] | None:
        """The first and last year of its span. One known end serves as both."""
        return span_of(feat_values(self.element))


class Attestation(Node, tags=["Attestation"]):
    """Evidence that a form occurs in a document."""

    __slots__ = ()

    @property
    def type(self) -> str | None:
        """`token`, `text`, `group`, `formFrequency` or `verification`."""
        return self.get("type")

    @property
    def document(self) -> str | None:
        """The id of the document."""
        return self.element.get("document")

    @property
    def quote(self) -> str | None:
        return self.get("quote")

    @property
    def frequency(self) -> int | None:
        return whole_number(self.get("frequency"))

    @property
    def start(self) -> int | None:
        return whole_number(self.get("start"))

    @property
    def end(self) -> int | None:
        return whole_number(self.get("end"))


class Spelled(Node):
    """Anything with a written form: a lemma, a stem, a word form or a representation."""

    __slots__ = ()

    @property
    def written_form(self) -> str | None:
        """The first spelling."""
        return _spelling(self.element)

    @written_form.setter
    def written_form(self, value: str | None) -> None:
        if not _replace_first(_with_representations(self.element), _WRITTEN_FORM, value):
            self.set("writtenForm", value)

    @property
    def attestations(self) -> Sequence[Attestation]:
        """The evidence for all its spellings, in the order of the file."""
        return [Attestation(found) for found in self.element.iter("{*}Attestation")]


class FormRepresentation(Spelled, tags=["FormRepresentation"]):
    """One spelling of a form."""

    __slots__ = ()


class WordForm(Spelled, tags=["WordForm", "Form"]):
    """An inflected form, in one or more spellings."""

    __slots__ = ()

    @property
    def written_forms(self) -> Sequence[str]:
        """Every spelling, each once."""
        return list(dict.fromkeys(all_spellings(self.element)))

    @property
    def part_of_speech(self) -> str | None:
        """The form's own tag, if it has one beside the entry's."""
        return _first_value(_with_representations(self.element), _PART_OF_SPEECH)

    @property
    def representations(self) -> Sequence[FormRepresentation]:
        return _views(self.element, FormRepresentation, "{*}FormRepresentation")

    def __repr__(self) -> str:
        return f"<WordForm {self.written_form!r}>"


class _Meaning(Node):
    __slots__ = ()

    @property
    def definitions(self) -> Sequence[str]:
        """Its definitions and glosses."""
        own = [*self.element.items(), *feat_pairs(self.element)]
        inline = [value for name, value in own if name in _DEFINITION and value]
        return inline + _wordings(self.element, "{*}Definition")

    @property
    def examples(self) -> Sequence[str]:
        examples = _wordings(self.element, "{*}Example", "{*}SenseExample", "{*}Context")
        for wrapper in self.element.iterchildren("{*}SenseExamples"):
            examples += _wordings(wrapper, "{*}SenseExample")
        for statement in self.element.iterfind("{*}Definition/{*}Statement[@example]"):
            examples.append(statement.attrib["example"])
        return examples


class Synset(_Meaning, tags=["Synset"]):
    """A meaning that several senses share."""

    __slots__ = ()


class Sense(_Meaning, tags=["Sense"]):
    """One meaning of an entry."""

    __slots__ = ()

    @property
    def synset(self) -> str | None:
        """The id of its synset."""
        return self.element.get("synset") or None

    @property
    def senses(self) -> Sequence["Sense"]:
        """Its subsenses."""
        return _views(self.element, Sense, "{*}Sense")


class Component(Node, tags=["Component"]):
    """A morpheme or word in an analysis."""

    __slots__ = ()

    @property
    def entry(self) -> str | None:
        """The id of its own entry."""
        return self.element.get("entry")

    @property
    def written_form(self) -> str | None:
        return self.get("writtenForm")

    @property
    def components(self) -> Sequence["Component"]:
        """Its own parts, if it is divided further."""
        return _views(self.element, Component, "{*}Component")


class Analysis(Node, tags=["Analysis", "ListOfComponents"]):
    """One division of an entry into parts: an `Analysis`, or ISO's `ListOfComponents`."""

    __slots__ = ()

    @property
    def components(self) -> Sequence[Component]:
        return _views(self.element, Component, "{*}Component")


class Entry(Node, tags=["LexicalEntry"]):
    """A `LexicalEntry`: a word, affix or expression."""

    __slots__ = ("_origin",)

    def __init__(self, element: Element, origin: "Origin | None" = None) -> None:
        self.element = element
        self._origin = origin

    @classmethod
    def new(cls, lemma: str, feats: Feats = (), *, id: str | None = None) -> "Entry":
        """An entry with this headword, to be filled with `add`."""
        holder = Node(etree.Element("Lexicon"))
        attributes = {} if id is None else {"id": id}
        entry = cls(holder.add("LexicalEntry", feats, attributes=attributes).element)
        entry.lemma = lemma
        return entry

    @property
    def lemma(self) -> str | None:
        """The headword. Clitics and unlabelled forms have none."""
        for lemma in self._lemmata():
            if spelling := _spelling(lemma):
                return spelling
        return None

    @lemma.setter
    def lemma(self, value: str | None) -> None:
        lemma = next(self._lemmata(), None)
        holder = self.add("Lemma").element if lemma is None else lemma
        Spelled(holder).written_form = value

    @property
    def alternate_lemmata(self) -> Sequence[str]:
        """Other spellings of the headword."""
        spellings = (spelling for lemma in self._lemmata() for spelling in all_spellings(lemma))
        return list(dict.fromkeys(spellings))[1:]

    @property
    def part_of_speech(self) -> str | None:
        """The tag on the entry, or failing that on its lemma or its first tagged sense."""
        for feat in self.element:
            if feat.tag != "feat":
                break
            if feat.get("att") == "partOfSpeech" and (value := feat.get("val")):
                return value
        return _first_value(self._places_for_tag(), _PART_OF_SPEECH)

    @part_of_speech.setter
    def part_of_speech(self, value: str | None) -> None:
        if not _replace_first(self._places_for_tag(), _PART_OF_SPEECH, value):
            self.set("partOfSpeech", value)

    @property
    def word_forms(self) -> Sequence[WordForm]:
        forms = []
        for child in self.element.iterchildren("{*}WordForm", "{*}Form", "{*}WordForms"):
            if str(child.tag).endswith("WordForms"):  # KYOTO's wrapper
                forms += _views(child, WordForm, "{*}WordForm")
            else:
                forms.append(WordForm(child))
        return forms

    @property
    def senses(self) -> Sequence[Sense]:
        return _views(self.element, Sense, "{*}Sense")

    @property
    def analyses(self) -> Sequence[Analysis]:
        return _views(self.element, Analysis, "{*}ListOfComponents", "{*}Analysis")

    @property
    def lexicon(self) -> Node | None:
        """The attributes and feats of the `Lexicon` from which `read` took this entry."""
        return self._origin.lexicon if self._origin else None

    def __deepcopy__(self, memo: object = None) -> "Entry":
        """A copy that `write` still knows the place of."""
        return Entry(copy(self.element), self._origin)

    __copy__ = __deepcopy__

    def _lemmata(self) -> Iterator[Element]:
        return self.element.iterchildren("{*}Lemma", "{*}MultiwordExpression")

    def _places_for_tag(self) -> Iterator[Element]:
        yield self.element
        for lemma in self._lemmata():
            yield from _with_representations(lemma)
        yield from self.element.iterchildren("{*}Sense")

    def __repr__(self) -> str:
        names = (self.id, self.lemma and repr(self.lemma), self.part_of_speech)
        return f"<{' '.join(filter(None, ('Entry', *names)))}>"
