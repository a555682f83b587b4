// Colours values by the channel that the menu names. A picture's colours depend on it alone, unless the user has fixed the range.
import { element, offer } from "./panel.js";
import { limits } from "./vectors.js";

/** Those of Okabe and Ito, which stay apart under colour blindness. */
export const PALETTE = ["#56b4e9", "#e69f00", "#009e73", "#f0e442", "#cc79a7", "#d55e00", "#0072b2", "#e6ebf2"];
/** Viridis, of van der Walt and Smith, without its darkest ninth, which would vanish on this background. */
export const RAMP = ["#482878", "#3e4989", "#31688e", "#26828e", "#1f9e89", "#35b779", "#6ece58", "#b5de2b", "#fde725"];
export const WEAR = "wear of walls";
const HIDDEN = ["id-low", "id-high"];
const SHADES = 256;
const LISTED = 16;

const parts = (css) => [1, 3, 5].map((at) => parseInt(css.slice(at, at + 2), 16));
const packParts = ([red, green, blue]) => red | green << 8 | blue << 16;
export const pack = (css) => packParts(parts(css));
const packedRamp = Array.from({ length: SHADES }, (_, shade) => {
  const place = shade / SHADES * (RAMP.length - 1);
  const [low, high] = RAMP.slice(Math.floor(place)).map(parts);
  return packParts(low.map((part, k) => part + (place % 1) * (high[k] - part)));
});

export class Colours {
  #menu = element("colour");
  #ends = [element("low"), element("high")];

  constructor(changed) {
    this.#menu.onchange = () => {
      this.#ends.forEach((end) => end.value = "");
      changed();
    };
    this.#ends.forEach((end) => end.oninput = changed);
  }

  /** A function from a value of the chosen channel to its colour, and what the legend says of it. */
  scale(picture, wear) {
    offer(this.#menu, [...picture.channels.filter((name) => !HIDDEN.includes(name)), ...(wear.length ? [WEAR] : [])], "speed");
    const channel = this.#menu.value;
    const values = picture.columns.get(channel);
    this.#ends.forEach((end) => end.disabled = ["type", "region"].includes(channel));
    if (channel === "region") return { channel, ...byKind(values, (region) => regionName(picture, region), (region) => region) };
    if (channel === "type") {
      // A frame numbers its types as it meets them, so they are coloured in the order of their names.
      const names = (picture.scenery.types ?? picture.types).toSorted();
      return { channel, ...byKind(values, (type) => picture.types[type], (type) => Math.max(0, names.indexOf(picture.types[type]))) };
    }
    const offset = picture.origin[["x", "y", "z"].indexOf(channel)] ?? 0;
    return { channel, ...this.#byValue(limits(values ?? wear.flatMap((facets) => limits(facets) ?? [])) ?? [0, 0], offset) };
  }

  #byValue(own, offset) {
    const found = own.map((end) => end + offset);
    const [low, high] = this.#ends.map((end, k) => Number.isFinite(end.valueAsNumber) ? end.valueAsNumber : found[k]);
    const shadesPerUnit = high === low ? 0 : SHADES / (high - low);
    return {
      colour: (value) => packedRamp[Math.max(0, Math.min(SHADES - 1, (value + offset - low) * shadesPerUnit)) | 0],
      range: [low, high],
      found,
    };
  }
}

function byKind(values, nameOf, slotOf) {
  const kinds = [...new Set(values)].sort((a, b) => slotOf(a) - slotOf(b));
  const colours = new Map(kinds.map((kind) => [kind, pack(colourOf(slotOf(kind)))]));
  const keys = kinds.slice(0, LISTED).map((kind) => [colourOf(slotOf(kind)), nameOf(kind)]);
  return { colour: (kind) => colours.get(kind), keys: kinds.length > LISTED ? [...keys, ["transparent", `and ${kinds.length - LISTED} more`]] : keys };
}

/** Past the palette, hues go round by the golden angle, so none comes twice. */
function colourOf(slot) {
  const part = (phase) => Math.round(130 + 35 * (slot % 3) + 55 * Math.cos(2.39996 * slot + phase)).toString(16);
  return PALETTE[slot] ?? `#${part(0)}${part(2.094)}${part(4.189)}`;
}

function regionName({ cuts }, index) {
  const [columns, rows, layers = 1] = cuts.map((places) => places.length - 1);
  return `region-${index % columns}-${Math.floor(index / columns) % rows}${layers > 1 ? `-${Math.floor(index / columns / rows)}` : ""}`;
}
