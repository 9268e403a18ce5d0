<!-- Uses every construct of version 1. -->
<m:mapping xmlns:m="urn:lmfpipe:mapping" version="1" none="0" own-vocabulary="false">
  <m:parameter name="labels" default="true">Include labels.</m:parameter>
  <m:recognize table="words" columns="id"/>
  <m:table name="words" key="id" columns="note" required="true">
    <m:column name="word" also="head"/>
    <m:column name="part_of" references="words"/>
    <m:column name="class" references="classes" by="code" required="true" none="?"/>
    <m:column name="labels" only-if="labels"/>
  </m:table>
  <m:ignore table="words" columns="log" reason="history"/>
  <m:view name="tags">SELECT id, unnest(string_split(labels, ';')) AS tag FROM words</m:view>

  <m:template name="parts">
    <Component m:for="words" m:on="part_of = parent.id" m:order="word" entry="w-{id}">
      <m:call template="parts"/>
    </Component>
  </m:template>

  <LexicalResource dtdVersion="16">
    <GlobalInformation/>
    <Lexicon>
      <feat m:for="words" m:group="class" att="class" val="{{{upper(class)}}}"/>
      <LexicalEntry m:for="words" m:as="whole" id="w-{id}">
        <m:join table="classes" on="code = class" as="c"/>
        <feat att="partOfSpeech" val="{c.name}"/>
        <feat att="note" val="{note}"/>
        <m:block m:if="$labels">
          <feat m:for="tags" m:on="id" m:order="tag DESC" att="label" val="{tag}"/>
        </m:block>
        <Lemma>
          <feat att="writtenForm" val="{word}"/>
        </Lemma>
        <RelatedForm m:if="number(id) &lt; 5">
          <m:attribute name="targets" value="w-{id}" m:for="words" m:on="part_of = whole.id"/>
        </RelatedForm>
        <Analysis m:omit-empty="true">
          <m:call template="parts"/>
        </Analysis>
      </LexicalEntry>
    </Lexicon>
  </LexicalResource>
</m:mapping>
