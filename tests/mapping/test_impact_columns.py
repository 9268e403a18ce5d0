"""Every column of IMPACT's schema gets a value of its own, which must turn up in its own place.

Text is its column's name and row; every key and number is used once in the whole database.
"""

from itertools import count

import pytest

from lmfpipe.sources.loading import staged
from lmfpipe.sources.options import SourceOptions
from tests.mapping.harness import convert
from tests.support import SAMPLES

# The tables below read best with a row a line.
# ruff: noqa: E501

TEXT_IDS = ("persistent_id", "foreign_id")

# Besides its key, what each row refers to: (table, row) by column. Other columns get fresh values.
LEMMA, OTHER, THIRD = (("lemmata", n) for n in range(3))
ANALYSED, FORM, DOCUMENT = ("analyzed_wordforms", 0), ("wordforms", 0), ("documents", 0)
USER, DERIVATION = ("users", 0), ("derivations", 0)
CLITIC = ("multiple_lemmata_analyses", 0)
LINKS = {
    "lemmata": [
        {"portmanteau_lemma_id": THIRD, "language_id": ("languages", 0)},
        *[{"portmanteau_lemma_id": None, "language_id": 0}] * 2,
    ],
    "alternate_modern_lemmata": [{"base_lemma_id": LEMMA}],
    "lemma_feature_assignments": [
        {"lemma_id": LEMMA, "feature_id": ("lemma_features", 0), "value_id": ("lemma_feature_values", 0)}
    ],
    "lemma_inflection_class": [{"lemma_id": LEMMA, "inflection_class_id": ("inflection_classes", 0)}],
    "ne_part_information": [{"lemma_id": LEMMA, "ne_part_type_id": ("ne_part_types", 0)}],
    "ne_variant_relations": [
        {"first_lemma_id": LEMMA, "second_lemma_id": OTHER, "verified_by": USER,
         "ne_variant_relation_type_id": ("ne_variant_relation_types", 0)}
    ],
    "morphological_analyses": [
        {"analyzed_lemma_id": LEMMA, "morphological_operation_id": ("morphological_operations", 0)}
    ],
    "part_morphological_analysis": [
        {"part_lemma_id": OTHER, "morphological_analysis_id": ("morphological_analyses", 0)}
    ],
    "multiword_analyses": [
        {"analyzed_lemma_id": OTHER, "multiword_operation_id": ("multiword_operations", 0)}
    ],
    "part_multiword_analysis": [
        {"part_lemma_id": THIRD, "multiword_analysis_id": ("multiword_analyses", 0)}
    ],
    "conversion_rules": [{"transcategorization_id": ("transcategorization_types", 0)}],
    "transcategorizations": [
        {"mainlemma_id": LEMMA, "sublemma_id": OTHER,
         "transcategorizationtype_id": ("transcategorization_types", 0)}
    ],
    "wordforms": [{"lastviewed_by": USER}] * 3,
    "analyzed_wordforms": [
        {"lemma_id": LEMMA, "wordform_id": FORM, "multiple_lemmata_analysis_id": 0,
         "derivation_id": DERIVATION, "verified_by": USER},
        {"lemma_id": 0, "wordform_id": ("wordforms", 1), "multiple_lemmata_analysis_id": CLITIC,
         "derivation_id": 0, "verified_by": None},
    ],
    "multiple_lemmata_analyses": [
        {"multiple_lemmata_analysis_part_id": ("multiple_lemmata_analysis_parts", 0)}
    ],
    "multiple_lemmata_analysis_parts": [{"lemma_id": OTHER, "derivation_id": ("derivations", 1)}],
    "derivations": [
        {"pattern_application_id": ("pattern_applications", 0)}, *[{"pattern_application_id": 0}] * 3
    ],
    "pattern_applications": [{"pattern_id": ("patterns", 0)}],
    "stems": [{"lemma_id": LEMMA, "stem_type_id": ("stem_types", 0)}],
    "stem_types": [{}, {}],
    "transformsets": [{"stem_type_id": ("stem_types", 1)}],
    "paradigm_positions": [{"paradigm_id": ("paradigms", 0), "transformset_id": ("transformsets", 0)}],
    "wordform_transform_instance": [
        {"transformset_id": ("transformsets", 0), "stem_id": ("stems", 0), "analyzed_wordform_id": ANALYSED}
    ],
    "lexica": [{}, {}],
    "lexical_source_lemma": [{"lemma_id": LEMMA, "lexicon_id": ("lexica", 0)}],
    "lexical_source_wordform": [{"wordform_id": FORM, "lexicon_id": ("lexica", 1)}],
    "documents": [{"parent_document": ("documents", 1)}, {"parent_document": None}],
    "corpusId_x_documentId": [{"corpus_id": ("corpora", 0), "document_id": DOCUMENT}],
    "text_attestations": [{"analyzed_wordform_id": ANALYSED, "document_id": DOCUMENT}],
    "token_attestations": [
        {"analyzed_wordform_id": ANALYSED, "document_id": DOCUMENT, "derivation_id": ("derivations", 2),
         "start_pos": 77}
    ],
    "attestation_groups": [{"attestation_id": ("token_attestations", 0)}],
    "wordform_groups": [{"document_id": DOCUMENT, "onset": 77}],
    "group_attestations": [
        {"analyzed_wordform_id": ANALYSED, "derivation_id": ("derivations", 3),
         "wordform_group_id": ("wordform_groups", 0)}
    ],
    "type_frequencies": [{"wordform_id": ("wordforms", 2), "document_id": DOCUMENT}],
    "text_attestation_verifications": [
        {"document_id": DOCUMENT, "wordform_id": form, "verified_by": USER}
        for form in (FORM, ("wordforms", 2))
    ],
    "token_attestation_verifications": [
        {"document_id": DOCUMENT, "wordform_id": FORM, "verified_by": USER, "start_pos": 77},
        {"document_id": DOCUMENT, "wordform_id": ("wordforms", 2), "verified_by": USER},
    ],
    "dont_show": [
        {"wordform_id": FORM, "document_id": DOCUMENT, "corpus_id": ("corpora", 0), "user_id": USER}
    ],
}  # fmt: skip

ENTRY = "//LexicalEntry[1]"
WRITTEN = f"{ENTRY}/WordForm/FormRepresentation"
TOKEN, TEXT, GROUP = (f"{WRITTEN}/Attestation[feat/@val='{t}']" for t in ("token", "text", "group"))
CLITICS, UNLABELLED = (f"//LexicalEntry[feat/@val='{t}']" for t in ("clitic", "unlabelled"))
VERIFICATION = f"{UNLABELLED}//Attestation[feat/@val='verification']"
MORPHOLOGY, MULTIWORD = f"{ENTRY}/Analysis", "//LexicalEntry[2]/Analysis"
CONVERSION = "//LexicalEntry[feat/@val='transcategorization']"
POSITION = "//MorphologicalPattern[feat/@val='paradigm']/TransformSet"
PATTERN = f"{WRITTEN}/NormalizedForm/PatternApplication"


def via(path, attribute):
    """The element that a reference points at."""
    return f"//*[@id = {path}/@{attribute}]"


# By table (and row, if not the first): the element, and the feat of each column.
PLACES = [
    ("lemmata", ENTRY, "lemma_part_of_speech=partOfSpeech persistent_id=persistentId ne_label=namedEntityLabel"),
    ("lemmata", f"{ENTRY}/Lemma", "modern_lemma=writtenForm"),
    ("lemmata", f"{ENTRY}/Sense", "gloss=gloss"),
    ("lemmata", via("//LexicalEntry[3]/ListOfMembers/Member", "entry") + "/Sense", "gloss=gloss"),
    ("languages", ENTRY, "language=language"),
    ("alternate_modern_lemmata", f"{ENTRY}/Lemma/FormRepresentation", "alternate_lemma=writtenForm"),
    ("lemma_feature_values", ENTRY, "lemma_feature_value=lemma_features.lemma_feature_name.0"),
    ("inflection_classes", ENTRY, "inflection_class_name=inflectionClass"),
    ("ne_part_types", ENTRY, "ne_part_type_name=namePart"),
    ("ne_variant_relation_types", f"{ENTRY}/RelatedForm", "ne_variant_relation_name=type ne_variant_relation_desciption=description"),
    ("ne_variant_relations", f"{ENTRY}/RelatedForm", "verification_date=verificationDate"),
    ("lemmata 1", via(f"{ENTRY}/RelatedForm", "targets") + "/Lemma", "modern_lemma=writtenForm"),
    ("morphological_analyses", MORPHOLOGY, "arity=arity"),
    ("morphological_operations", via(MORPHOLOGY, "pattern"), "description=description resulting_part_of_speech=resultingPartOfSpeech"),
    ("part_morphological_analysis", f"{MORPHOLOGY}/Component", "part_number=position"),
    ("lemmata 1", via(f"{MORPHOLOGY}/Component", "entry") + "/Lemma", "modern_lemma=writtenForm"),
    ("multiword_analyses", MULTIWORD, "arity=arity"),
    ("multiword_operations", via(MULTIWORD, "mwePattern"), "description=description resulting_pos=resultingPartOfSpeech"),
    ("part_multiword_analysis", f"{MULTIWORD}/Component", "part_number=position"),
    ("lemmata 2", via(f"{MULTIWORD}/Component", "entry") + "/Lemma", "modern_lemma=writtenForm"),
    ("transcategorization_types", via(CONVERSION, "transcategorizationType"), "description=description main_pos=mainPartOfSpeech sub_pos=subPartOfSpeech"),
    ("conversion_rules", "//TranscategorizationType/ConversionRule", "main_pos=mainPartOfSpeech sub_pos=subPartOfSpeech"),
    ("lemmata", via(f"{CONVERSION}//Component[feat/@val='main']", "entry") + "/Lemma", "modern_lemma=writtenForm"),
    ("lemmata 1", via(f"{CONVERSION}//Component[feat/@val='sub']", "entry") + "/Lemma", "modern_lemma=writtenForm"),
    ("wordforms", WRITTEN, "wordform=writtenForm wordform_lowercase=lowercaseForm lastview_date=lastViewDate"),
    ("wordforms 1", f"{CLITICS}/WordForm/FormRepresentation", "wordform=writtenForm"),
    ("wordforms 2", f"{UNLABELLED}/WordForm/FormRepresentation", "wordform=writtenForm"),
    ("analyzed_wordforms", f"{ENTRY}/WordForm", "part_of_speech=partOfSpeech verification_date=verificationDate"),
    ("analyzed_wordforms 1", f"{CLITICS}/WordForm", "part_of_speech=partOfSpeech"),
    ("multiple_lemmata_analyses", f"{CLITICS}/ListOfComponents", "nr_of_parts=arity"),
    ("multiple_lemmata_analyses", f"{CLITICS}//Component", "part_number=position"),
    ("multiple_lemmata_analysis_parts", f"{CLITICS}//Component", "part_of_speech=partOfSpeech"),
    ("lemmata 1", via(f"{CLITICS}//Component", "entry") + "/Lemma", "modern_lemma=writtenForm"),
    ("derivations", f"{WRITTEN}/NormalizedForm", "normalized_form=writtenForm"),
    ("derivations 1", f"{CLITICS}//Component/NormalizedForm", "normalized_form=writtenForm"),
    ("derivations 2", f"{TOKEN}/NormalizedForm", "normalized_form=writtenForm"),
    ("derivations 3", f"{GROUP}/NormalizedForm", "normalized_form=writtenForm"),
    ("pattern_applications", f"{WRITTEN}/NormalizedForm", "number_of_patterns=patternCount"),
    ("pattern_applications", PATTERN, "position=position"),
    ("patterns", via(PATTERN, "pattern"), "left_hand_side=modern right_hand_side=historical"),
    ("stems", f"{ENTRY}/Stem", "stem_form=writtenForm"),
    ("stem_types", via(f"{ENTRY}/WordForm/Generation", "stem"), "stem_type_name=stemType"),
    ("stem_types 1", via(POSITION, "pattern") + "/TransformSet", "stem_type_name=stemType"),
    ("transformsets", via(POSITION, "pattern") + "/TransformSet", "formal_tag=partOfSpeech"),
    ("transformsets", via(f"{ENTRY}/WordForm/Generation", "pattern") + "//Process", "inflection_process=rule"),
    ("paradigms", f"{POSITION}/..", "paradigm_name=name"),
    ("paradigm_positions", POSITION, "paradigm_position_name=name paradigm_position=position"),
    ("lexical_source_lemma", f"{ENTRY}/Provenance", "label=label foreign_id=foreignId"),
    ("lexical_source_wordform", f"{WRITTEN}/Provenance", "label=label foreign_id=foreignId"),
    ("lexica", via(f"{ENTRY}/Provenance", "source"), "lexicon_name=name"),
    ("lexica 1", via(f"{WRITTEN}/Provenance", "source"), "lexicon_name=name"),
    ("corpora", via("//Document[1]", "corpora"), "name=name"),
    ("documents", "//Document[1]", """persistent_id=persistentId word_count=wordCount encoding=encoding
        title=title year_from=yearFrom year_to=yearTo pub_year=publicationYear author=author editor=editor
        publisher=publisher publishing_location=publishingLocation text_type=textType region=region
        language=language other_languages=otherLanguages spelling=spelling image_location=imageLocation"""),
    ("documents 1", via("//Document[1]", "parent"), "title=title"),
    *(("documents", via(holder, "document"), "title=title") for holder in (
        TOKEN, TEXT, GROUP, f"{VERIFICATION}[1]", f"{VERIFICATION}[2]", "//Token", "//Exclusion",
        "//Attestation[feat/@val='formFrequency']")),
    ("text_attestations", TEXT, "frequency=frequency"),
    ("token_attestations", TOKEN, "quote=quote start_pos=start end_pos=end token_id=tokenId"),
    ("attestation_groups", TOKEN, "attestation_group_id=attestationGroup"),
    ("group_attestations", GROUP, "quote=quote token_id=tokenId"),
    *(("wordform_groups", via(holder, "groups") + "/Token", "onset=start offset=end") for holder in (TOKEN, GROUP)),
    ("type_frequencies", f"{UNLABELLED}//Attestation[feat/@val='formFrequency']", "frequency=frequency"),
    ("text_attestation_verifications", TEXT, "verification_date=verificationDate"),
    ("text_attestation_verifications 1", f"{VERIFICATION}[1]", "verification_date=verificationDate"),
    ("token_attestation_verifications", TOKEN, "verification_date=verificationDate end_pos=verifiedEnd"),
    ("token_attestation_verifications 1", f"{VERIFICATION}[2]", "verification_date=verificationDate start_pos=start end_pos=end"),
    *(("users", holder, "name=verifiedBy") for holder in (
        f"{ENTRY}/WordForm", f"{ENTRY}/RelatedForm", TOKEN, TEXT, f"{VERIFICATION}[1]", f"{VERIFICATION}[2]")),
    ("users", WRITTEN, "name=lastViewedBy"),
    ("users", f"{WRITTEN}/Exclusion", "name=excludedBy"),
    ("dont_show", f"{WRITTEN}/Exclusion", "date=date"),
    ("corpora", via("//Exclusion", "corpus"), "name=name"),
]  # fmt: skip
# The first is the name of a feat above, the second is a flag, and the third is derived.
WITHOUT_A_FEAT = {"lemma_features.lemma_feature_name", "dont_show.at_all", "wordforms.has_analysis"}


@pytest.fixture(scope="module")
def tables():
    """The sample's schema, which is appendix A's with CoBaLT's additions, filled with new rows."""
    sample = SAMPLES / "impact.sql"
    numbers = count(1000)
    filled = {}
    with staged([sample], SourceOptions()) as stage:
        for table in stage.tables.values():
            filled[table.name] = [
                {
                    column: next(numbers) if column.endswith("_id") and column not in TEXT_IDS
                    else f"{table.name}.{column}.{index}"
                    for column in table.columns
                }
                for index in range(len(LINKS.get(table.name, [{}])))
            ]  # fmt: skip
    keys = {(t, n): next(iter(row.values())) for t in filled for n, row in enumerate(filled[t])}
    for name, links in LINKS.items():
        for row, targets in zip(filled[name], links, strict=True):
            row.update({column: keys.get(target, target) for column, target in targets.items()})
    return filled


@pytest.fixture(scope="module")
def converted(tables, tmp_path_factory):
    everything = {"annotators": True, "workflow": True}
    return convert(tmp_path_factory.mktemp("impact"), tables, parameters=everything, strict=True)


def expectations():
    for row, path, feats in PLACES:
        table, _, index = row.partition(" ")
        for pair in feats.split():
            yield table, int(index or 0), path, *pair.split("=")


def test_every_value_is_in_its_place(tables, converted):
    root, report = converted
    found = {
        (table, index, column, path): root.xpath(f"{path}/feat[@att='{feat}']/@val")
        for table, index, path, column, feat in expectations()
    }
    assert found == {key: [str(tables[key[0]][key[1]][key[2]])] for key in found}
    assert root.xpath("//Exclusion/feat[@att='everywhere']/@val") == ["true"]
    assert report.unreached_rows == report.unused_tables == report.untraced_tables == ()
    assert [unused.column for unused in report.unused_columns] == ["has_analysis"]


def test_no_column_is_forgotten(tables):
    checked = {f"{table}.{column}" for table, _, _, column, _ in expectations()}
    links = {f"{table}.{column}" for table, rows in LINKS.items() for column in rows[0]}
    keys = {f"{table}.{next(iter(rows[0]))}" for table, rows in tables.items()}
    columns = {f"{table}.{column}" for table, rows in tables.items() for column in rows[0]}
    assert (len(tables), len(columns)) == (50, 206)
    assert columns - checked - links - keys == WITHOUT_A_FEAT


def test_people_and_workflow_stay_out_unless_asked_for(tables, tmp_path):
    root, report = convert(tmp_path, tables)
    text = (tmp_path / "out.xml").read_text()
    assert not any(private in text for private in ("users.name", "dont_show", "lastview"))
    assert len(root.xpath("//feat[@att='verified']")) == 6
    assert [(unused.table, unused.reason) for unused in report.unused_tables] == [
        ("dont_show", "only with -p workflow=true"),
        ("users", "only with -p annotators=true"),
    ]
