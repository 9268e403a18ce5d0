<?xml version="1.0" encoding="UTF-8"?>
<!--
  CELEX2, in all three languages. A feat whose name has a capital holds that column of CELEX's,
  unchanged; the others are our reading. docs/celex.md describes the tables and what comes out.
-->
<m:mapping xmlns:m="urn:lmfpipe:mapping" version="1" extends="celex/tables.xml">
  <m:recognize table="lexicons" columns="language celexFiles"/>

  <LexicalResource dtdVersion="16">
    <GlobalInformation/>
    <Lexicon m:for="lexicons">
      <feat att="language" val="{language}"/>
      <feat att="lexiconType" val="{lexiconType}"/>
      <feat att="corpus" val="{corpus}"/>
      <feat att="celexFiles" val="{celexFiles}"/>
      <m:call template="lexicon-proper" m:if="lexiconType IS NULL"/>
      <m:call template="corpus-types" m:if="lexiconType = 'corpusTypes'"/>
      <m:call template="abbreviations" m:if="lexiconType = 'abbreviations'"/>
    </Lexicon>
  </LexicalResource>

  <m:template name="lexicon-proper">
    <Syllable m:for="syllables" m:on="language">
      <feat att="phoneticForm" val="{phoneticForm}"/>
      <feat att="Syllable" val="{Syllable}"/>
      <feat att="position" val="{SylPos}"/>
      <feat att="frequencyPerMillion" val="{SylInlMln}"/>
      <feat att="totalFrequencyPerMillion" val="{SylTotInlMln}"/>
    </Syllable>
    <LexicalEntry m:for="lemmas" m:on="language" id="lemma-{lemma}">
      <m:call template="entry-feats"/>
      <m:call template="lemma"/>
      <m:call template="word-forms"/>
      <m:call template="stem"/>
      <SyntacticBehaviour m:for="lemma_frames" m:on="lemma" subcategorizationFrames="frame-{frame}"/>
      <m:call template="analyses"/>
    </LexicalEntry>
    <SubcategorizationFrame m:for="frames" m:on="language" id="frame-{frame}">
      <feat att="CompComp" val="{frame}"/>
      <SyntacticArgument m:for="frame_arguments" m:on="frame">
        <feat att="syntacticFunction" val="{function}"/>
        <feat att="syntacticConstituent" val="{constituent}"/>
        <feat att="optionality" val="{optionality}"/>
      </SyntacticArgument>
    </SubcategorizationFrame>
  </m:template>

  <!-- Lemmata -->

  <m:template name="entry-feats">
    <feat att="partOfSpeech" val="{partOfSpeech}"/>
    <m:call template="categories"/>
    <feat att="inflectionClass" val="{InflPar}"/>
    <m:call template="word-frequencies"/>
    <m:call template="number-and-counts"/>
    <feat att="Head" val="{nullif(Head, writtenForm)}"/>
    <feat att="Dict" val="{Dict}"/>
    <m:call template="syntax-columns"/>
    <feat att="MorphStatus" val="{MorphStatus}"/>
    <feat att="Lang" val="{Lang}"/>
    <feat att="MorphCnt" val="{MorphCnt}"/>
    <m:call template="inflection-columns"/>
    <m:call template="analysis-columns" m:for="lemma_placeholders" m:on="lemma"/>
    <feat m:for="lemma_disagreements" m:on="lemma" att="{file}.{field}" val="{value}"/>
  </m:template>

  <m:template name="lemma">
    <Lemma>
      <feat att="writtenForm" val="{writtenForm}"/>
      <FormRepresentation m:for="lemma_spellings" m:on="lemma" m:order="OrthoNum">
        <m:call template="spelling"/>
        <feat att="HeadDia" val="{nullif(HeadDia, writtenForm)}"/>
        <feat att="HeadSylDia" val="{nullif(HeadSylDia, syllabification)}"/>
        <feat att="HeadSylChg" val="{HeadSylChg}"/>
      </FormRepresentation>
      <FormRepresentation m:for="lemma_pronunciations" m:on="lemma" m:order="PronNum"
                          m:omit-empty="true">
        <m:call template="pronunciation"/>
      </FormRepresentation>
    </Lemma>
  </m:template>

  <m:template name="stem">
    <Stem m:omit-empty="true">
      <feat att="writtenForm" val="{stem}"/>
      <FormRepresentation m:for="lemma_spellings" m:on="lemma" m:order="OrthoNum"
                          m:omit-empty="true">
        <feat att="writtenForm" val="{stem}"/>
        <feat att="syllabification" val="{stemSyllabification}"/>
        <feat att="abstractForm" val="{abstractStem}"/>
        <feat att="StemDia" val="{nullif(StemDia, stem)}"/>
        <feat att="StemSylDia" val="{nullif(StemSylDia, stemSyllabification)}"/>
        <feat att="StemSylChg" val="{StemSylChg}"/>
        <feat att="AbStemDia" val="{nullif(AbStemDia, abstractStem)}"/>
      </FormRepresentation>
      <FormRepresentation m:for="lemma_pronunciations" m:on="lemma" m:omit-empty="true">
        <feat att="phoneticForm" val="{stemPhoneticForm}"/>
        <feat att="PhonStrsStDISC" val="{PhonStrsStDISC}"/>
        <feat att="PhonStCVBr" val="{PhonStCVBr}"/>
        <feat att="PhonSylStBCLX" val="{PhonSylStBCLX}"/>
        <feat att="PhonolCLX" val="{PhonolCLX}"/>
        <feat att="PhonolCPA" val="{PhonolCPA}"/>
        <feat att="PhonolSAM" val="{PhonolSAM}"/>
      </FormRepresentation>
    </Stem>
  </m:template>

  <!-- Word forms -->

  <m:template name="word-forms">
    <WordForm m:for="wordforms" m:on="lemma" id="form-{wordform}">
      <m:call template="categories"/>
      <m:call template="word-frequencies"/>
      <m:call template="number-and-counts"/>
      <feat att="Word" val="{nullif(Word, writtenForm)}"/>
      <feat att="FlectType" val="{FlectType}"/>
      <feat att="TransInfl" val="{TransInfl}"/>
      <feat m:for="wordform_disagreements" m:on="wordform" att="{file}.{field}" val="{value}"/>
      <FormRepresentation m:for="wordform_spellings" m:on="wordform" m:order="OrthoNum">
        <m:call template="spelling"/>
        <feat att="WordDia" val="{nullif(WordDia, writtenForm)}"/>
        <feat att="WordSylDia" val="{nullif(WordSylDia, syllabification)}"/>
        <feat att="WordSylChg" val="{WordSylChg}"/>
      </FormRepresentation>
      <FormRepresentation m:for="wordform_pronunciations" m:on="wordform" m:order="PronNum">
        <m:call template="pronunciation"/>
      </FormRepresentation>
    </WordForm>
  </m:template>

  <!-- Morphology -->

  <m:template name="analyses">
    <Analysis m:for="analyses" m:on="lemma" m:order="MorphNum">
      <feat att="type" val="morphological"/>
      <feat att="partOfSpeech" val="{partOfSpeech}"/>
      <m:call template="categories"/>
      <m:call template="analysis-columns"/>
      <m:call template="inflection-columns"/>
      <m:call template="components"/>
    </Analysis>
  </m:template>

  <m:template name="components">
    <Component m:for="components" m:on="part_of = parent.node" entry="lemma-{entry}">
      <feat att="writtenForm" val="{writtenForm}"/>
      <feat att="partOfSpeech" val="{partOfSpeech}"/>
      <feat att="affixType" val="{affixType}"/>
      <feat att="resultingPartOfSpeech" val="{resultingPartOfSpeech}"/>
      <feat att="slots" val="{slots}"/>
      <feat att="label" val="{label}"/>
      <m:call template="components"/>
    </Component>
  </m:template>

  <!-- The lexica of their own -->

  <m:template name="corpus-types">
    <LexicalEntry m:for="corpus_types" m:on="language" id="type-{language}-{number}">
      <feat att="outsideLexicon" val="{outsideLexicon}"/>
      <feat att="typeStatus" val="{typeStatus}"/>
      <feat att="frequency" val="{Freq}"/>
      <feat att="writtenFrequency" val="{FreqW}"/>
      <feat att="writtenBritishFrequency" val="{FreqWB}"/>
      <feat att="writtenAmericanFrequency" val="{FreqWA}"/>
      <feat att="writtenUnknownFrequency" val="{FreqWU}"/>
      <feat att="spokenFrequency" val="{FreqS}"/>
      <feat att="spokenBritishFrequency" val="{FreqSB}"/>
      <feat att="spokenUnknownFrequency" val="{FreqSU}"/>
      <feat att="dispersion" val="{Disp}"/>
      <feat att="writtenDispersion" val="{DispW}"/>
      <feat att="spokenDispersion" val="{DispS}"/>
      <feat att="Indet" val="{Indet}"/>
      <feat att="Status" val="{Status}"/>
      <Lemma>
        <feat att="writtenForm" val="{Type}"/>
      </Lemma>
    </LexicalEntry>
  </m:template>

  <m:template name="abbreviations">
    <LexicalEntry m:for="abbreviations" m:on="language" id="abbreviation-{language}-{number}">
      <feat att="partOfSpeech" val="abbreviation"/>
      <m:call template="frequencies"/>
      <feat att="OrthoCnt" val="{OrthoCnt}"/>
      <feat att="Abbr" val="{nullif(Abbr, writtenForm)}"/>
      <feat att="AbbrDia" val="{nullif(AbbrDia, writtenForm)}"/>
      <Lemma>
        <feat att="writtenForm" val="{coalesce(writtenForm, Abbr)}"/>
      </Lemma>
      <Sense m:omit-empty="true">
        <feat att="gloss" val="{Meaning}"/>
      </Sense>
    </LexicalEntry>
  </m:template>

  <!-- Feats that several elements have -->

  <m:template name="categories">
    <feat m:for="categories" m:on="tagset" att="{category}" val="{value}"/>
  </m:template>

  <m:template name="spelling">
    <feat att="writtenForm" val="{writtenForm}"/>
    <feat att="syllabification" val="{syllabification}"/>
    <feat att="syllabificationChangesLetters" val="{syllabificationChangesLetters}"/>
    <feat att="spellingStatus" val="{spellingStatus}"/>
    <feat att="geographicalVariant" val="{geographicalVariant}"/>
    <feat att="frequency" val="{SpellFreq}"/>
    <feat att="frequencyDeviation" val="{SpellDev}"/>
    <feat att="OrthoStatus" val="{OrthoStatus}"/>
  </m:template>

  <m:template name="pronunciation">
    <feat att="phoneticForm" val="{phoneticForm}"/>
    <feat att="pronunciationStatus" val="{pronunciationStatus}"/>
    <feat att="PronStatus" val="{PronStatus}"/>
    <feat att="PhonStrsDISC" val="{PhonStrsDISC}"/>
    <feat att="PhonCVBr" val="{PhonCVBr}"/>
    <feat att="PhonSylBCLX" val="{PhonSylBCLX}"/>
  </m:template>

  <m:template name="frequencies">
    <feat att="frequency" val="{Freq}"/>
    <feat att="frequencyDeviation" val="{FreqDev}"/>
    <feat att="frequencyPerMillion" val="{FreqMln}"/>
    <feat att="logFrequency" val="{FreqLog}"/>
  </m:template>

  <m:template name="word-frequencies">
    <m:call template="frequencies"/>
    <feat att="writtenFrequency" val="{FreqW}"/>
    <feat att="writtenFrequencyPerMillion" val="{FreqWMln}"/>
    <feat att="writtenLogFrequency" val="{FreqWLog}"/>
    <feat att="spokenFrequency" val="{FreqS}"/>
    <feat att="spokenFrequencyPerMillion" val="{FreqSMln}"/>
    <feat att="spokenLogFrequency" val="{FreqSLog}"/>
  </m:template>

  <m:template name="number-and-counts">
    <feat att="IdNum" val="{IdNum}"/>
    <feat att="OrthoCnt" val="{OrthoCnt}"/>
    <feat att="PronCnt" val="{PronCnt}"/>
  </m:template>

  <!-- CELEX's own codes -->

  <m:template name="analysis-columns">
    <feat att="NVAffComp" val="{NVAffComp}"/>
    <feat att="Der" val="{Der}"/>
    <feat att="Comp" val="{Comp}"/>
    <feat att="DerComp" val="{DerComp}"/>
    <feat att="Def" val="{Def}"/>
    <feat att="Imm" val="{Imm}"/>
    <feat att="ImmClass" val="{ImmClass}"/>
    <feat att="ImmSubCat" val="{ImmSubCat}"/>
    <feat att="ImmSA" val="{ImmSA}"/>
    <feat att="ImmAllo" val="{ImmAllo}"/>
    <feat att="ImmSubst" val="{ImmSubst}"/>
    <feat att="ImmOpac" val="{ImmOpac}"/>
    <feat att="ImmUml" val="{ImmUml}"/>
    <feat att="TransDer" val="{TransDer}"/>
    <feat att="ImmInfix" val="{ImmInfix}"/>
    <feat att="ImmRevers" val="{ImmRevers}"/>
    <feat att="FlatSA" val="{FlatSA}"/>
    <feat att="StrucLab" val="{StrucLab}"/>
    <feat att="StrucAllo" val="{StrucAllo}"/>
    <feat att="StrucSubst" val="{StrucSubst}"/>
    <feat att="StrucOpac" val="{StrucOpac}"/>
    <feat att="StrucUml" val="{StrucUml}"/>
  </m:template>

  <m:template name="inflection-columns">
    <feat att="Sepa" val="{Sepa}"/>
    <feat att="InflPar" val="{InflPar}"/>
    <feat att="InflVar" val="{InflVar}"/>
  </m:template>

  <m:template name="syntax-columns">
    <feat att="ClassNum" val="{ClassNum}"/>
    <!-- English -->
    <feat att="C_N" val="{C_N}"/>
    <feat att="Unc_N" val="{Unc_N}"/>
    <feat att="Sing_N" val="{Sing_N}"/>
    <feat att="Plu_N" val="{Plu_N}"/>
    <feat att="GrC_N" val="{GrC_N}"/>
    <feat att="GrUnc_N" val="{GrUnc_N}"/>
    <feat att="Attr_N" val="{Attr_N}"/>
    <feat att="PostPos_N" val="{PostPos_N}"/>
    <feat att="Voc_N" val="{Voc_N}"/>
    <feat att="Proper_N" val="{Proper_N}"/>
    <feat att="Exp_N" val="{Exp_N}"/>
    <feat att="Trans_V" val="{Trans_V}"/>
    <feat att="TransComp_V" val="{TransComp_V}"/>
    <feat att="Intrans_V" val="{Intrans_V}"/>
    <feat att="Ditrans_V" val="{Ditrans_V}"/>
    <feat att="Link_V" val="{Link_V}"/>
    <feat att="Phr_V" val="{Phr_V}"/>
    <feat att="Prep_V" val="{Prep_V}"/>
    <feat att="PhrPrep_V" val="{PhrPrep_V}"/>
    <feat att="Exp_V" val="{Exp_V}"/>
    <feat att="Ord_A" val="{Ord_A}"/>
    <feat att="Attr_A" val="{Attr_A}"/>
    <feat att="Pred_A" val="{Pred_A}"/>
    <feat att="PostPos_A" val="{PostPos_A}"/>
    <feat att="Exp_A" val="{Exp_A}"/>
    <feat att="Ord_ADV" val="{Ord_ADV}"/>
    <feat att="Pred_ADV" val="{Pred_ADV}"/>
    <feat att="PostPos_ADV" val="{PostPos_ADV}"/>
    <feat att="Comb_ADV" val="{Comb_ADV}"/>
    <feat att="Exp_ADV" val="{Exp_ADV}"/>
    <feat att="Card_NUM" val="{Card_NUM}"/>
    <feat att="Ord_NUM" val="{Ord_NUM}"/>
    <feat att="Exp_NUM" val="{Exp_NUM}"/>
    <feat att="Pers_PRON" val="{Pers_PRON}"/>
    <feat att="Dem_PRON" val="{Dem_PRON}"/>
    <feat att="Poss_PRON" val="{Poss_PRON}"/>
    <feat att="Refl_PRON" val="{Refl_PRON}"/>
    <feat att="Wh_PRON" val="{Wh_PRON}"/>
    <feat att="Det_PRON" val="{Det_PRON}"/>
    <feat att="Pron_PRON" val="{Pron_PRON}"/>
    <feat att="Exp_PRON" val="{Exp_PRON}"/>
    <feat att="Cor_C" val="{Cor_C}"/>
    <feat att="Sub_C" val="{Sub_C}"/>
    <!-- Dutch and German -->
    <feat att="GendNum" val="{GendNum}"/>
    <feat att="DeHetNum" val="{DeHetNum}"/>
    <feat att="PropNum" val="{PropNum}"/>
    <feat att="SingTant" val="{SingTant}"/>
    <feat att="PlurTant" val="{PlurTant}"/>
    <feat att="AuxNum" val="{AuxNum}"/>
    <feat att="SubClassVNum" val="{SubClassVNum}"/>
    <feat att="SubCatNum" val="{SubCatNum}"/>
    <feat att="CompComp" val="{CompComp}"/>
    <feat att="CompEsSubj" val="{CompEsSubj}"/>
    <feat att="CompSubj" val="{CompSubj}"/>
    <feat att="CompAcc" val="{CompAcc}"/>
    <feat att="CompSecAcc" val="{CompSecAcc}"/>
    <feat att="CompDat" val="{CompDat}"/>
    <feat att="CompGen" val="{CompGen}"/>
    <feat att="CompPrep" val="{CompPrep}"/>
    <feat att="CompSecPrep" val="{CompSecPrep}"/>
    <feat att="CompAdv" val="{CompAdv}"/>
    <feat att="AdvNum" val="{AdvNum}"/>
    <feat att="Grad" val="{Grad}"/>
    <feat att="CardOrdNum" val="{CardOrdNum}"/>
    <feat att="SubClassPNum" val="{SubClassPNum}"/>
    <feat att="Case" val="{Case}"/>
  </m:template>
</m:mapping>
