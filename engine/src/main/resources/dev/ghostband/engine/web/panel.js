// The words and bars around the picture. All text goes in as text nodes, never as markup.

const PHASES = { move: "#7be8b3", search: "#ffb454", forces: "#4cc9f0", exchange: "#b48cff", waiting: "#55627a", output: "#ff7a90" };

export const element = (id) => document.getElementById(id);

export function make(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

export function keyed(colour, text) {
  const swatch = make("span", { className: "swatch" });
  swatch.style.background = colour;
  return make("span", {}, swatch, text);
}

export const count = (whole) => whole.toLocaleString("en");

export function number(value, digits = 3) {
  const size = Math.abs(value);
  const notation = size !== 0 && (size < 1e-3 || size >= 1e7) ? "scientific" : "standard";
  return value.toLocaleString("en", { notation, maximumSignificantDigits: digits }).replace("E", "e");
}

/** With enough digits to tell the ends apart. */
export function spellRange([low, high]) {
  const shared = Math.ceil(Math.log10(Math.max(Math.abs(low), Math.abs(high)) / Math.abs(high - low)));
  return [low, high].map((end) => number(end, Math.min(8, 4 + (Number.isFinite(shared) ? Math.max(0, shared) : 0))));
}

/** Gives a menu these choices, and keeps what was chosen if it is among them. */
export function offer(menu, choices, preferred) {
  if (choices.join() === Array.from(menu.options, (option) => option.value).join()) return;
  const chosen = choices.includes(menu.value) ? menu.value : preferred;
  menu.replaceChildren(...choices.map((name) => new Option(name, name, false, name === chosen)));
}

export function duration(seconds) {
  const [unit, length] = [["days", 86400], ["h", 3600], ["min", 60]].find(([, long]) => seconds >= 2 * long) ?? ["s", 1];
  return `${Math.round(seconds / length)} ${unit}`;
}

export function showState(state, reason = "") {
  const text = reason ? `${state}: ${reason}` : state;
  // A screen reader announces every change.
  if (element("state").textContent !== text) element("state").textContent = text;
  element("state").dataset.state = state;
}

export function showFacts(facts) {
  element("facts").replaceChildren(...Object.entries(facts)
    .filter(([, value]) => value !== null)
    .map(([name, value]) => make("div", {}, make("dt", {}, name), make("dd", {}, value))));
}

let earlier = new Map();

/** The time bars cover the span since the last call. */
export function showRegions(regions, regionCount, imbalance) {
  const busiest = Math.max(1, ...regions.map((region) => region.load));
  const listed = regions.length < regionCount ? `the busiest ${regions.length} of ${count(regionCount)}, ` : "";
  element("balance").textContent = `${listed}imbalance ${imbalance.toFixed(2)}`;
  element("phases").replaceChildren(...Object.entries(PHASES).map(([phase, colour]) => keyed(colour, phase)));
  element("regions").replaceChildren(...regions.map((region) => {
    const cells = [region.name, count(region.particles), bar([["load", "#93a1b5", region.load / busiest]]), bar(phaseShares(region))];
    return make("tr", {}, ...cells.map((cell) => make("td", {}, cell)));
  }));
  earlier = new Map(regions.map((region) => [region.index, region.nanos]));
}

function phaseShares({ index, nanos }) {
  const recent = (phase) => nanos[phase] - (earlier.get(index)?.[phase] ?? 0);
  const spent = Object.keys(PHASES).some((phase) => recent(phase) > 0) && Object.keys(PHASES).every((phase) => recent(phase) >= 0) ? recent : (phase) => nanos[phase];
  const total = Object.keys(PHASES).reduce((sum, phase) => sum + spent(phase), 0) || 1;
  return Object.entries(PHASES).map(([phase, colour]) => [phase, colour, spent(phase) / total]);
}

function bar(parts) {
  return make("div", { className: "bar" }, ...parts.map(([name, colour, share]) => {
    const part = make("span", { title: `${name} ${Math.round(100 * share)}%` });
    Object.assign(part.style, { background: colour, width: `${100 * share}%` });
    return part;
  }));
}
