// A bar chart of attestations. A document that spans years stands at its first.

const MOST_BARS = 40;

function timeline(years) {
  const first = years.reduce((a, b) => Math.min(a, b));
  const last = years.reduce((a, b) => Math.max(a, b));
  const step = [10, 25, 50].find((size) => (last - first) / size < MOST_BARS) ?? 500;
  const era = step * (step === 10 ? 5 : 4);
  const start = Math.floor(first / era) * era;
  const counts = Array((Math.floor(last / era + 1) * era - start) / step).fill(0);
  for (const year of years) counts[Math.floor((year - start) / step)] += 1;
  const highest = Math.max(...counts);
  const bars = counts.map((count, index) => {
    const from = start + index * step;
    const isLabelled = from % era === 0 || counts.length <= 5;
    return h(
      "div.period",
      { title: `${from}–${from + step - 1}: ${number(count)}` },
      isLabelled && { "data-year": from },
      count && h("div.bar", { style: `height: ${(100 * count) / highest}%` },
        count === highest && { "data-count": number(count) }),
    );
  });
  const caption = `${number(years.length)} dated attestations, from ${first} to ${last}`;
  return h("figure", h("div.timeline", { "aria-hidden": true }, bars), h("figcaption", caption));
}
