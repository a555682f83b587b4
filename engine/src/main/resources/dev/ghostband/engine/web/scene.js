// Puts a picture on the canvas: the particles, the box, and the cuts with their ghost bands.
import { Camera } from "./camera.js";
import { Colours } from "./colours.js";
import { count, element, make } from "./panel.js";
import { steady } from "./picture.js";
import { Spheres } from "./spheres.js";

const AXES = [0, 1, 2];

export class Scene {
  #canvas = element("scene");
  #pen = this.#canvas.getContext("2d");
  #camera = new Camera(this.#canvas, () => this.#redraw());
  #colours = new Colours(() => this.#redraw());
  #spheres = new Spheres();
  #picture = null;
  #fitted = [];
  #spacing = null;
  #isDue = false;

  constructor(name) {
    new ResizeObserver(() => this.#redraw()).observe(this.#canvas);
    element("cuts").onchange = () => this.#redraw();
    element("save").onclick = () => this.#save(`${name}-${this.#picture?.step ?? 0}.png`);
  }

  show(picture) {
    this.#picture = picture;
    // An open box may be far larger than what is in it.
    this.#fitted = AXES.map((axis) => picture.boundary[axis] === "open" ? steady(this.#fitted[axis], padded(picture.bulk("xyz"[axis]))) : null);
    if (!picture.columns.get("radius")?.some(Boolean)) {
      const spacing = picture.spacing();
      this.#spacing = Math.abs(this.#spacing - spacing) < 0.25 * this.#spacing ? this.#spacing : spacing;
    }
    const shown = picture.count < picture.total ? `A sample of ${count(picture.count)} of ` : "";
    element("notice").textContent = `${shown}${count(picture.total)} particles`;
    this.#redraw();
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
    const pen = this.#pen;
    pen.putImageData(this.#spheres.draw(picture, this.#colours.of(picture), this.#radii(picture, bounds), view, width, height), 0, 0);
    pen.lineWidth = density;
    for (const face of faces(bounds, view)) {
      const isNear = picture.isFlat || face.isNear;
      if (picture.isFlat && !(face.axis === 2 && face.isNear)) continue;
      pen.globalCompositeOperation = isNear ? "source-over" : "destination-over";
      this.#outline(face.bounds, view, isNear ? "#8fa0b866" : "#2c384c");
      if (isNear && picture.cuts && element("cuts").checked) this.#cuts(picture, face, view);
    }
    pen.globalCompositeOperation = "destination-over";
    pen.fillStyle = getComputedStyle(document.body).backgroundColor;
    pen.fillRect(0, 0, width, height);
    this.#canvas.dataset.step = picture.step;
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
    const radius = this.#fitted.every((range, axis) => range || axis >= picture.size.length)
      ? 0.025 * longest / Math.cbrt(picture.count)
      : Math.min(0.56 * this.#spacing, 0.04 * longest);
    return () => radius;
  }

  #cuts({ cuts, band }, face, view) {
    cuts.forEach((places, axis) => {
      if (axis === face.axis) return;
      const [low, high] = face.bounds[axis];
      for (const place of places.slice(1, -1).filter((inner) => inner > low && inner < high)) {
        this.#outline(face.bounds.with(axis, [Math.max(low, place - band), Math.min(high, place + band)]), view, "#ffffff38", "#ffffff24");
        this.#outline(face.bounds.with(axis, [place, place]), view, "#ffffffd0");
      }
    });
  }

  /** `rectangle` has a range for each axis, and is flat along at least one. */
  #outline(rectangle, view, stroke, fill = "transparent") {
    const flat = rectangle.findLastIndex(([low, high]) => low === high);
    const pen = Object.assign(this.#pen, { strokeStyle: stroke, fillStyle: fill });
    pen.beginPath();
    for (const ends of [[0, 0, 0], [0, 1, 0], [0, 1, 1], [0, 0, 1]]) {
      pen.lineTo(...view.at(AXES.map((axis) => rectangle[axis][ends[(axis - flat + 3) % 3]])).slice(0, 2));
    }
    pen.closePath();
    pen.fill();
    pen.stroke();
  }

  #save(fileName) {
    make("a", { href: this.#canvas.toDataURL("image/png"), download: fileName }).click();
  }
}

function faces(bounds, view) {
  return AXES.flatMap((axis) => bounds[axis].map((place, end) => (
    { axis, bounds: bounds.with(axis, [place, place]), isNear: view.rows[2][axis] > 0 === (end === 1) })));
}

function padded(range) {
  const margin = range && 0.15 * (range[1] - range[0]);
  return range && [range[0] - margin, range[1] + margin];
}
