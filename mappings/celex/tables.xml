<?xml version="1.0" encoding="UTF-8"?>
<!--
  The tables that CELEX's files are read into. Any subset of the files converts, so every table and
  column may be missing. The reader makes the keys and sorts the rows, so nothing is checked here.
-->
<m:mapping xmlns:m="urn:lmfpipe:mapping" version="1">
  <m:table name="lexicons" columns="language lexiconType corpus celexFiles"/>
  <m:table name="categories" columns="tagset category value"/>

  <m:table name="lemmas" columns="lemma language IdNum writtenForm Head stem partOfSpeech tagset
      Freq FreqDev FreqMln FreqLog FreqW FreqWMln FreqWLog FreqS FreqSMln FreqSLog Dict
      OrthoCnt PronCnt MorphStatus Lang MorphCnt Sepa InflPar InflVar ClassNum
      C_N Unc_N Sing_N Plu_N GrC_N GrUnc_N Attr_N PostPos_N Voc_N Proper_N Exp_N
      Trans_V TransComp_V Intrans_V Ditrans_V Link_V Phr_V Prep_V PhrPrep_V Exp_V
      Ord_A Attr_A Pred_A PostPos_A Exp_A Ord_ADV Pred_ADV PostPos_ADV Comb_ADV Exp_ADV
      Card_NUM Ord_NUM Exp_NUM Cor_C Sub_C
      Pers_PRON Dem_PRON Poss_PRON Refl_PRON Wh_PRON Det_PRON Pron_PRON Exp_PRON
      GendNum DeHetNum PropNum SingTant PlurTant AuxNum SubClassVNum SubCatNum CompComp
      CompEsSubj CompSubj CompAcc CompSecAcc CompDat CompGen CompPrep CompSecPrep CompAdv
      AdvNum Grad CardOrdNum SubClassPNum Case"/>
  <m:table name="lemma_spellings" columns="lemma OrthoNum writtenForm HeadDia SpellFreq SpellDev
      OrthoStatus spellingStatus geographicalVariant
      syllabification HeadSylDia syllabificationChangesLetters HeadSylChg
      stem StemDia stemSyllabification StemSylDia StemSylChg abstractStem AbStemDia"/>
  <m:table name="lemma_pronunciations" columns="lemma PronNum PronStatus pronunciationStatus
      phoneticForm PhonStrsDISC PhonCVBr PhonSylBCLX
      stemPhoneticForm PhonStrsStDISC PhonStCVBr PhonSylStBCLX PhonolCLX PhonolCPA PhonolSAM"/>
  <m:table name="lemma_frames" columns="lemma frame"/>
  <m:table name="lemma_disagreements" columns="lemma file field value"/>
  <m:table name="lemma_placeholders" columns="lemma NVAffComp Der Comp DerComp Def
      Imm ImmClass ImmSubCat ImmSA ImmAllo ImmSubst ImmOpac ImmUml TransDer ImmInfix ImmRevers
      FlatSA StrucLab StrucAllo StrucSubst StrucOpac StrucUml"/>

  <m:table name="analyses" columns="node lemma MorphNum partOfSpeech tagset Sepa InflPar InflVar
      NVAffComp Der Comp DerComp Def
      Imm ImmClass ImmSubCat ImmSA ImmAllo ImmSubst ImmOpac ImmUml TransDer ImmInfix ImmRevers
      FlatSA StrucLab StrucAllo StrucSubst StrucOpac StrucUml"/>
  <m:table name="components" columns="node part_of writtenForm label partOfSpeech
      affixType resultingPartOfSpeech slots entry"/>

  <m:table name="wordforms" columns="wordform lemma IdNum writtenForm Word tagset FlectType TransInfl
      Freq FreqDev FreqMln FreqLog FreqW FreqWMln FreqWLog FreqS FreqSMln FreqSLog OrthoCnt PronCnt"/>
  <m:table name="wordform_spellings" columns="wordform OrthoNum writtenForm WordDia SpellFreq SpellDev
      OrthoStatus spellingStatus geographicalVariant
      syllabification WordSylDia syllabificationChangesLetters WordSylChg"/>
  <m:table name="wordform_pronunciations" columns="wordform PronNum PronStatus pronunciationStatus
      phoneticForm PhonStrsDISC PhonCVBr PhonSylBCLX"/>
  <m:table name="wordform_disagreements" columns="wordform file field value"/>

  <m:table name="frames" columns="language frame"/>
  <m:table name="frame_arguments" columns="frame function constituent optionality"/>
  <m:table name="syllables" columns="language phoneticForm Syllable SylPos SylInlMln SylTotInlMln"/>
  <m:table name="corpus_types" columns="language number Type Indet outsideLexicon Status typeStatus
      Freq FreqW FreqWB FreqWA FreqWU FreqS FreqSB FreqSU Disp DispW DispS"/>
  <m:table name="abbreviations" columns="language number writtenForm Abbr AbbrDia Meaning OrthoCnt
      Freq FreqDev FreqMln FreqLog"/>
</m:mapping>
