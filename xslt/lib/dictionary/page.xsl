<?xml version="1.0" encoding="UTF-8"?>
<!-- The dictionary's one page, with its style and scripts inside it. -->
<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
    xmlns:xs="http://www.w3.org/2001/XMLSchema" xmlns:lmf="urn:lmfpipe:xslt:1"
    xmlns:pub="urn:lmfpipe:xslt:publishing" exclude-result-prefixes="#all" expand-text="yes">

  <xsl:template name="pub:page">
    <xsl:param name="title" as="xs:string"/>
    <xsl:param name="entry-shards" as="xs:integer"/>
    <html lang="en" data-format="1" data-entry-shards="{$entry-shards}">
      <head>
        <meta charset="utf-8"/>
        <meta name="viewport" content="width=device-width, initial-scale=1"/>
        <link rel="icon" href="data:,"/>
        <title>{$title}</title>
        <style>{unparsed-text('style.css')}</style>
      </head>
      <body>
        <nav aria-label="Words">
          <a id="home" href="#">{$title}</a>
          <input id="search" type="search" placeholder="Search any spelling" aria-label="Search"
                 role="combobox" aria-controls="results" aria-expanded="true" autocomplete="off"
                 autocapitalize="off" spellcheck="false"/>
          <div id="letters"/>
          <div id="list" tabindex="-1">
            <div id="results" role="listbox" aria-label="Words found"/>
            <p id="status" role="status"/>
          </div>
        </nav>
        <main tabindex="-1">
          <a id="back" href="#">← All words</a>
          <div id="page"><xsl:call-template name="pub:cover">
            <xsl:with-param name="title" select="$title"/>
          </xsl:call-template></div>
        </main>
        <div hidden=""><xsl:call-template name="lmf:gather"/></div>
        <script type="module">{('dom', 'data', 'timeline', 'entry', 'app') ! unparsed-text(. || '.js')}</script>
      </body>
    </html>
  </xsl:template>

  <xsl:template name="pub:cover">
    <xsl:param name="title" as="xs:string"/>
    <xsl:variable name="lexicons" select="*/Lexicon"/>
    <div class="cover">
      <h1>{$title}</h1>
      <dl class="figures">
        <xsl:for-each select="['LexicalEntry', 'entries'], ['WordForm', 'word forms'], ['Document', 'documents']">
          <xsl:variable name="count" select="lmf:count($lexicons, ?1)"/>
          <xsl:if test="$count gt 0 or position() eq 1">
            <div><dt>{?2}</dt><dd>{format-number($count, '#,##0')}</dd></div>
          </xsl:if>
        </xsl:for-each>
      </dl>
      <p>Look a word up by its headword or by any of its forms. Capitals and accents do not matter.
        <code>*</code> stands for any letters, and <code>?</code> for one.</p>
      <p class="keys"><kbd>/</kbd> search <kbd>↑</kbd><kbd>↓</kbd> choose <kbd>Enter</kbd> read
        <kbd>Esc</kbd> clear</p>
      <noscript><p>This dictionary needs JavaScript.</p></noscript>
    </div>
  </xsl:template>
</xsl:stylesheet>
