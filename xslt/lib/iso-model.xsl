<?xml version="1.0" encoding="UTF-8"?>
<!-- ISO's content model, read from the schema. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:map="http://www.w3.org/2005/xpath-functions/map"
    xmlns:pub="urn:lmfpipe:xslt:publishing" exclude-result-prefixes="#all">

  <xsl:variable name="pub:schema" select="doc('../../schemas/lmf-iso.xsd')/xs:schema"/>

  <xsl:variable name="pub:references" select="
      distinct-values($pub:schema//xs:attribute[starts-with(@type, 'xs:IDREF')]/string(@name))"/>

  <!-- For each element: its children in order, and its attributes' types. -->
  <xsl:variable name="pub:model" select="map:merge(
      for $element in $pub:schema/xs:element
      return let $type := ($element/xs:complexType, $pub:schema/xs:complexType[@name = $element/@type]),
                 $children := pub:particles($type)[@ref ne 'feat']
      return map { string($element/@name): map {
          'children': $children ! string(@ref),
          'needed': $children[not(@minOccurs = '0')] ! string(@ref),
          'single': $children[not(@maxOccurs)] ! string(@ref),
          'types': map:merge($type/xs:attribute ! map { string(@name): string(@type) }),
          'required': $type/xs:attribute[@use = 'required'] ! string(@name) } })"/>

  <xsl:function name="pub:particles" as="element(xs:element)*">
    <xsl:param name="definition" as="element()*"/>
    <xsl:sequence select="$definition ! * ! (
        if (self::xs:element) then .
        else for $name in string(@ref) return pub:particles((., $pub:schema/xs:group[@name = $name])))"/>
  </xsl:function>
</xsl:stylesheet>
