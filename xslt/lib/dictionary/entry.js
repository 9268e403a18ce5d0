// Shows a record from records.xsl.

const DEEPEST_TREE = 5;
const KINDS = new Map([
  ["clitic", "clitic combination"],
  ["unlabelled", "form without a lemma"],
  ["corpusTypes", "corpus type"],
]);

const spaced = (name) => name.replace(/([a-z])([A-Z])/g, (_, a, b) => `${a} ${b.toLowerCase()}`);
const inWords = (values) => values.map((value) => spaced(value.replace(/(Case|Voice)$/, ""))).join(", ");
const ipa = (forms) => forms.length && h("span.spoken", forms.map((form) => `/${form}/`).join(" "));
const section = (title, ...content) => h("section", h("h2", title), content);
const unique = (items, keyOf) => [...grouped(items, keyOf).values()].map(([first]) => first);

function entryView(entry) {
  const own = { lang: entry.language, dir: "auto" };
  const evidence = attestationsOf(entry);
  const years = evidence.map(({ year }) => year).filter(Number.isFinite);
  const quoted = unique(evidence.filter(({ quote }) => quote.length), (a) => [a.id, ...a.quote].join("\0"));
  const unquoted = evidence.filter(({ quote }) => !quote.length);
  return h(
    "article",
    headingView(entry, own),
    sensesView(entry.senses),
    linksView(entry.links),
    entry.analyses.length && section("Structure", h("div.trees", entry.analyses.map((a) => treeView(entry, a)))),
    entry.forms.length && section("Forms", formsView(entry.forms, own)),
    new Set(years).size > 1 && section("Over time", timeline(years)),
    quoted.length && section("Quotations", evidenceView(quoted, own, 12)),
    unquoted.length && section(quoted.length ? "Also found in" : "Found in", evidenceView(unquoted, own, 6)),
    entry.facts.length && section("Details", factsView(entry.facts)),
  );
}

function headingView({ name, kind, tag, grammar, alternates, spoken }, own) {
  const label = KINDS.get(kind) ?? inWords(grammar);
  return h(
    "header",
    h("h1", own, name),
    h("p.grammar", ipa(spoken), label && h("i", label), tag && !grammar.includes(tag) && h("span.tag", tag),
      alternates.length && h("span", "also ", h("b", own, alternates.join(", ")))),
  );
}

function sensesView(senses) {
  const items = senses.map((sense) => [
    sense.texts.length && h("p", { dir: "auto" }, sense.texts.join("; ")),
    sense.examples.map((example) => h("p.example", { dir: "auto" }, example)),
    linksView(sense.links),
    sensesView(sense.senses),
  ]);
  const filled = items.filter((parts) => parts.flat().some(Boolean));
  return filled.length && h("ol.senses", filled.map((parts) => h("li", parts)));
}

function linksView(links) {
  const link = ({ id, text, gloss }) => h("span", h("a", { href: address(id) }, text), gloss && ` ‘${gloss}’`);
  const rows = [...grouped(links, ({ label }) => label)].map(([label, group]) => {
    const list = h("dd");
    const sorted = unique(group, ({ id }) => id).sort((a, b) => `${a.text}`.localeCompare(b.text));
    list.append(inPortions(list, sorted, link, 30));
    return [h("dt", spaced(label)), list];
  });
  return rows.length && h("dl.links", rows);
}

function treeView(entry, { rule, parts }) {
  const root = branch({ text: entry.name, tag: entry.tag, parts }, [entry.id]);
  return h("figure", h("ul.tree", root), rule && h("figcaption", rule.replace("->", "→")));
}

/** A part without parts of its own takes those of its entry's first analysis. */
function branch({ id, text, tag, parts }, above) {
  const word = id ? h("a", { href: address(id) }, text ?? id) : h("b", text);
  const item = h("li", h("span.node", word, tag && h("small", tag)));
  const grow = (below) => item.append(h("ul", below.map((part) => branch(part, [...above, id]))));
  if (parts.length) {
    grow(parts);
  } else if (id && !above.includes(id) && above.length < DEEPEST_TREE) {
    entriesWith(id).then(([entry]) => {
      const deeper = entry?.analyses[0]?.parts ?? [];
      if (deeper.length > 1) grow(deeper);
    });
  }
  return item;
}

function formsView(forms, own) {
  const tick = () => h("span.verified", { title: "Verified", role: "img", "aria-label": "verified" }, "✓");
  const columns = [
    ["Form", "td.form", (form) => [h("span", own, form.written), form.verified && tick()]],
    ["Spoken", "td", (form) => ipa(form.spoken)],
    ["Grammar", "td.inflection", ({ grammar, tag }) =>
      [grammar.length && h("i", inWords(grammar)), tag && h("span.tag", tag)]],
    ["Modern spelling", "td", ({ modern, patterns }) =>
      [modern.length && h("span.modern", own, modern.join(", ")), patterns.map((p) => h("span.pattern", p))]],
    ["Frequency", "td.count", ({ frequency }) => frequency !== null && number(frequency)],
  ].filter(([, , content]) => forms.some((form) => [content(form)].flat(2).some(Boolean)));
  const body = h("tbody");
  const row = (form) => h("tr", columns.map(([, cell, content]) => h(cell, content(form))));
  const head = h("thead", h("tr", columns.map(([title, cell]) => h(cell.replace("td", "th"), title))));
  return [h("div.wide", h("table", head, body)), inPortions(body, forms, row, 25)];
}

/** Oldest first, and the undated last. */
function attestationsOf({ forms, documents }) {
  const sources = new Map(documents.map(([id, ...about]) => [id, about]));
  const all = forms.flatMap(({ written, attestations }) =>
    attestations.map(([id, count, ...quote]) => {
      const [date = "", title = "", ...more] = sources.get(id) ?? [];
      const year = /^\d{1,4}(–|$)/.test(date) ? parseInt(date, 10) : Infinity;
      return { id, written, count, quote, date, year, title, more };
    }),
  );
  return all.sort((a, b) => a.year - b.year || 0);
}

function evidenceView(attestations, own, portion) {
  const item = ({ written, count, quote: [before, word, after], date, title, more }) => h(
    "li",
    h("span.date", date || "undated"),
    h("div",
      before === undefined
        ? h("span.found", h("span", own, written), count > 1 && ` ×${number(count)}`)
        : h("blockquote", own, before, word && h("mark", word), after),
      h("span.source", title && h("cite", title), more.filter(Boolean).map((fact) => h("span", fact)))),
  );
  const list = h("ol.evidence");
  return [list, inPortions(list, attestations, item, portion)];
}

/** CELEX's own columns have capitals, and keep them. */
function factsView(facts) {
  const rows = [...grouped(facts, ([name]) => name)].map(([name, pairs]) =>
    h("div", h("dt", /^[a-z]/.test(name) ? spaced(name) : name),
      h("dd", [...new Set(pairs.map(([, value]) => value))].join("; "))));
  const list = h("dl.facts");
  return [list, inPortions(list, rows, (row) => row, 12)];
}
