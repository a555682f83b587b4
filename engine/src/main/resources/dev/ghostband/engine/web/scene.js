// Puts a picture on the canvas, with its caption and legend.
import { Camera } from "./camera.js";
import { Colours, pack, RAMP, WEAR } from "./colours.js";
import { compose, download } from "./export.js";
import { drawAxes, drawCuts } from "./guides.js";
import { count, element, keyed, make, number, spellRange } from "./panel.js";
import { steady } from "./picture.js";
import { Raster } from "./raster.js";
import { drawScenery, sceneryBounds, sceneryKeys, wearOf } from "./scenery.js";
import { AXES, limits, union } from "./vectors.js";

const BACKGROUND = "#0b1019";
const PLAIN = "#67738a";
const CHAIN = "#ff9d5c";

export class Scene {
  #canvas = element("scene");
  #pen = this.#canvas.getContext("2d");
  #camera = new Camera(this.#canvas, () => this.#redraw());
  #colours = new Colours(() => this.#redraw());
  #raster = new Raster();
  #picture = null;
  #legend = null;
  #fitted = [];
  #spacing = null;
  #isDue = false;

  constructor(name) {
    this.name = name;
    new ResizeObserver(() => this.#redraw()).observe(this.#canvas);
    for (const id of ["cuts", "chains", "clip-axis", "clip"]) element(id).addEventListener("input", () => this.#redraw());
    element("save").onclick = () => this.#picture && this.#save(`${name}-${this.#picture.step}.png`);
  }

  /** What to add to a request for a picture. */
  wishes() {
    return element("chains").checked ? "&chains=1" : "";
  }

  show(picture) {
    this.#picture = picture;
    // An open box may be far larger than what is in it.
    const walls = picture.boundary.includes("open") ? sceneryBounds(picture) : [];
    this.#fitted = AXES.map((axis) => picture.boundary[axis] !== "open" ? null
      : steady(this.#fitted[axis], union(padded(picture.bulk("xyz"[axis])), walls[axis])));
    if (!picture.columns.get("radius")?.some(Boolean)) {
      const spacing = picture.spacing();
      this.#spacing = Math.abs(this.#spacing - spacing) < 0.25 * this.#spacing ? this.#spacing : spacing;
    }
    element("chains").parentElement.hidden = !picture.columns.has("wz");
    element("clip").parentElement.hidden = picture.isFlat;
    this.#redraw();
  }

  /** A canvas with the picture as it is now, and its legend. */
  sheet(reused = null) {
    this.#draw(this.#picture);
    return compose(this.#canvas, { ...this.#legend, caption: `${this.name} · ${this.#legend.caption}` }, reused);
  }

  #save(fileName) {
    this.sheet().toBlob((blob) => download(blob, fileName));
  }

  #redraw() {
    if (this.#isDue || !this.#picture) return;
    this.#isDue = true;
    requestAnimationFrame(() => {
      this.#isDue = false;
      this.#draw(this.#picture);
    });
  }

  #draw(picture) {
    // The browser smooths the edges as it scales the canvas down.
    const density = Math.max(1.5, Math.min(2, devicePixelRatio));
    const [width, height] = [this.#canvas.clientWidth, this.#canvas.clientHeight].map((side) => Math.max(1, Math.round(density * side)));
    Object.assign(this.#canvas, { width, height });
    const bounds = this.#bounds(picture);
    const view = this.#camera.project(bounds, picture.isFlat, width, height);
    const scale = this.#colours.scale(picture, wearOf(picture));
    this.#raster.clear(width, height, pack(BACKGROUND));
    const chainKeys = this.#drawMatter(picture, bounds, view, scale);
    drawScenery(this.#raster, picture, bounds, view, scale, density);
    this.#pen.putImageData(this.#raster.image, 0, 0);
    this.#pen.lineWidth = density;
    if (picture.cuts && element("cuts").checked) drawCuts(this.#pen, picture, bounds, view);
    drawAxes(this.#pen, view, picture.isFlat, density);
    this.#showLegend(picture, scale, [...scale.keys ?? [], ...chainKeys, ...sceneryKeys(picture)]);
    this.#canvas.dataset.step = picture.step;
  }

  /** Returns the legend's keys for the force chains. */
  #drawMatter(picture, bounds, view, scale) {
    const values = picture.columns.get(scale.channel);
    const colourOf = (row) => values ? scale.colour(values[row]) : pack(PLAIN);
    const isShown = this.#clipping(picture, bounds);
    const radiusOf = this.#radii(picture, bounds);
    const spheresOf = picture.clumpSpheres();
    const bonds = picture.arrays.get(picture.scenery.bonds);
    const chains = element("chains").checked ? [...picture.resolve(picture.chains)] : [];
    // Spheres of their full size would hide links, and the wall that they wear.
    const shrink = view.scale * (chains.length || scale.channel === WEAR ? 0.2 : bonds ? 0.5 : 1);
    for (let row = 0; row < picture.count; row++) {
      if (!isShown(row)) continue;
      for (const [centre, radius] of spheresOf(row) ?? [[picture.point(row), radiusOf(row)]]) {
        this.#raster.sphere(...view.at(centre), shrink * radius, colourOf(row));
      }
    }
    const link = (a, b, thickness, colour) => {
      const ends = [picture.point(a), picture.point(b)];
      const wraps = picture.size.some((length, axis) => picture.boundary[axis] === "periodic" && Math.abs(ends[0][axis] - ends[1][axis]) > length / 2);
      if (!wraps && isShown(a) && isShown(b)) this.#raster.line(...ends.map(view.at), Math.min(24, thickness * view.scale * radiusOf(a)), colour);
    };
    for (const [a, b] of picture.resolve(bonds)) link(a, b, 0.4, colourOf(a));
    const forces = chains.map(([, , force]) => force);
    const [mean, greatest] = [forces.reduce((sum, force) => sum + force, 0) / forces.length, limits(forces)?.[1]];
    for (const [a, b, force] of chains) if (force >= mean) link(a, b, 1.2 * force / greatest, pack(CHAIN));
    if (!element("chains").checked) return [];
    return [[CHAIN, chains.length ? `normal forces from their mean, ${number(mean)}, to ${number(greatest)}, by width` : "no contacts are known at this step"]];
  }

  #clipping(picture, bounds) {
    if (picture.isFlat || !element("clip-axis").value) return () => true;
    const [axis, sign] = element("clip-axis").value.split(" ").map(Number);
    const place = bounds[axis][0] + element("clip").valueAsNumber * (bounds[axis][1] - bounds[axis][0]);
    return (row) => sign * (picture.position[axis][row] - place) >= 0;
  }

  #showLegend(picture, { channel, range, found }, keys) {
    const isSample = picture.count < picture.total;
    const caption = [`step ${count(picture.step)}`, ...(picture.time == null ? [] : [`time ${number(picture.time, 7)}`]),
      `${isSample ? `a sample of ${count(picture.count)} of ` : ""}${count(picture.total)} particles`].join(" · ");
    const [low, high] = range ? spellRange(range) : [];
    const note = !range ? "" : range.join() !== found.join() ? ` (fixed; found ${spellRange(found).join(" to ")})` : isSample ? " (in the sample)" : "";
    this.#legend = { caption, keys, ramp: range && { channel, low, high, note } };
    const ramp = make("span", { className: "ramp" });
    ramp.style.background = `linear-gradient(to right, ${RAMP.join()})`;
    const ends = range ? [make("span", { id: "least" }, low), ramp, make("span", { id: "greatest" }, high), note] : [];
    element("legend").replaceChildren(...ends, ...keys.map(([colour, text]) => keyed(colour, text)));
    element("notice").textContent = caption;
  }

  #bounds(picture) {
    const widest = Math.max(...this.#fitted.map((range) => range ? range[1] - range[0] : 0));
    return AXES.map((axis) => {
      const [fitted, size] = [this.#fitted[axis], picture.size[axis] ?? 0];
      if (!fitted || widest === 0) return [0, size];
      const spare = Math.max(0, widest / 2 - (fitted[1] - fitted[0])) / 2;
      return [fitted[0] - spare, fitted[1] + spare];
    });
  }

  #radii(picture, bounds) {
    const radii = picture.columns.get("radius");
    if (radii?.some(Boolean)) return (k) => radii[k];
    const longest = Math.max(...bounds.map(([low, high]) => high - low));
    // Points in open space have no size; a few of them are drawn large enough to be seen.
    const radius = !picture.scenery.walls && this.#fitted.every((range, axis) => range || axis >= picture.size.length)
      ? 0.025 * longest / Math.cbrt(picture.count)
      : Math.min(0.56 * this.#spacing, 0.04 * longest);
    return () => radius;
  }
}

function padded(range) {
  const margin = range && 0.15 * (range[1] - range[0]);
  return range && [range[0] - margin, range[1] + margin];
}
