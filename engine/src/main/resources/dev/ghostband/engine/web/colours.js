// Colours particles by the channel that the menu names, and keeps the legend.
import { element, keyed, make, number } from "./panel.js";
import { steady } from "./picture.js";

export const PALETTE = ["#4cc9f0", "#ffb454", "#b48cff", "#7be8b3", "#ff7a90", "#f2e86d", "#5b8cff", "#c9a27e"];
const RAMP = ["#3347b8", "#2b8fe0", "#43d3d6", "#c4ee8a", "#ffd24d", "#ff7a45"];
const FIXED = "#67738a";
const SHADES = 256;
const LISTED = 12;

const parts = (css) => [1, 3, 5].map((at) => parseInt(css.slice(at, at + 2), 16));
const pack = ([red, green, blue]) => red | green << 8 | blue << 16;
const packedPalette = PALETTE.map(parts).map(pack);
const packedRamp = Array.from({ length: SHADES }, (_, shade) => {
  const place = shade / SHADES * (RAMP.length - 1);
  const [low, high] = RAMP.slice(Math.floor(place)).map(parts);
  return pack(low.map((part, k) => part + (place % 1) * (high[k] - part)));
});

export class Colours {
  #menu = element("colour");
  #range = null;
  #types = [];

  constructor(changed) {
    this.#menu.onchange = () => {
      this.#range = null;
      changed();
    };
  }

  of(picture) {
    this.#offer(picture.channels.filter((name) => !["x", "y", "z", "fixed"].includes(name)));
    const channel = this.#menu.value;
    const values = picture.columns.get(channel);
    const { colour, legend } = channel === "type" ? this.#byType(picture, values)
      : channel === "region" ? byKind(values, (region) => regionName(picture, region), (region) => region)
      : this.#byValue(picture.bulk(channel));
    const fixed = picture.columns.get("fixed");
    const grey = pack(parts(FIXED));
    element("legend").replaceChildren(...legend, ...(fixed?.includes(1) ? [keyed(FIXED, "fixed")] : []));
    const colours = new Int32Array(picture.count);
    for (let k = 0; k < colours.length; k++) colours[k] = fixed?.[k] ? grey : colour(values[k]);
    return colours;
  }

  #offer(channels) {
    if (channels.join() === Array.from(this.#menu.options, (option) => option.value).join()) return;
    this.#menu.replaceChildren(...channels.map((name) => new Option(name, name, false, name === "speed")));
  }

  /** A frame numbers its types as it meets them, so a colour is kept by name. */
  #byType({ types }, values) {
    this.#types = [...new Set([...this.#types, ...types])];
    const slots = types.map((name) => this.#types.indexOf(name));
    return byKind(values, (type) => types[type], (type) => slots[type]);
  }

  #byValue(bulk) {
    this.#range = steady(this.#range, bulk);
    const [low, high] = this.#range ?? [0, 0];
    const shadesPerUnit = high > low ? SHADES / (high - low) : 0;
    const ramp = make("span", { className: "ramp" });
    ramp.style.background = `linear-gradient(to right, ${RAMP.join()})`;
    return {
      colour: (value) => packedRamp[Math.max(0, Math.min(SHADES - 1, (value - low) * shadesPerUnit)) | 0],
      legend: [make("span", {}, number(low)), ramp, make("span", {}, number(high))],
    };
  }
}

function byKind(values, nameOf, slotOf) {
  const kinds = [...new Set(values)].sort((a, b) => a - b);
  const legend = kinds.slice(0, LISTED).map((kind) => keyed(PALETTE[slotOf(kind) % PALETTE.length], nameOf(kind)));
  return {
    colour: (kind) => packedPalette[slotOf(kind) % PALETTE.length],
    legend: kinds.length > LISTED ? [...legend, `and ${kinds.length - LISTED} more`] : legend,
  };
}

function regionName({ cuts }, index) {
  const columns = cuts[0].length - 1;
  return `region-${index % columns}-${Math.floor(index / columns)}`;
}
