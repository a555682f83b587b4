// An orthographic camera that the pointer turns, moves and zooms.
import { dot } from "./vectors.js";

const HOME = { yaw: -0.55, pitch: 0.42, zoom: 1, panX: 0, panY: 0 };
const MARGIN = 0.88;

export class Camera {
  #pose = { ...HOME };
  #isFlat = true;

  constructor(canvas, changed) {
    canvas.onpointerdown = (event) => canvas.setPointerCapture(event.pointerId);
    canvas.onpointermove = (event) => {
      if (!canvas.hasPointerCapture(event.pointerId)) return;
      this.#drag(event.movementX / canvas.clientWidth, event.movementY / canvas.clientHeight, event.shiftKey);
      changed();
    };
    canvas.addEventListener("wheel", (event) => {
      event.preventDefault();
      this.#zoom(Math.exp(-0.0015 * event.deltaY));
      changed();
    }, { passive: false });
    canvas.ondblclick = () => {
      this.#pose = { ...HOME };
      changed();
    };
  }

  /** Fits `bounds`, a range for each axis, into the canvas. The projection gives pixels: right, down and towards the eye. */
  project(bounds, isFlat, width, height) {
    this.#isFlat = isFlat;
    const { zoom, panX, panY } = this.#pose;
    const extent = (row) => row.reduce((sum, part, axis) => sum + Math.abs(part) * (bounds[axis][1] - bounds[axis][0]), 0);
    // The fit is that of the home pose, so that turning does not zoom.
    const [right, down] = this.#axes(HOME);
    const scale = zoom * MARGIN * Math.min(width / extent(right), height / extent(down));
    const rows = this.#axes(this.#pose).map((row) => row.map((part) => scale * part));
    const middle = bounds.map(([low, high]) => (low + high) / 2);
    const offsets = [width * (0.5 + panX), height * (0.5 + panY), 0].map((centre, k) => centre - dot(rows[k], middle));
    return { rows, offsets, scale, depth: extent(rows[2]), at: (point) => rows.map((row, k) => dot(row, point) + offsets[k]) };
  }

  /** Up is y in two dimensions and z in three. */
  #axes({ yaw, pitch }) {
    if (this.#isFlat) return [[1, 0, 0], [0, -1, 0], [0, 0, 1]];
    const [cos, sin, level, tilt] = [Math.cos(yaw), Math.sin(yaw), Math.cos(pitch), Math.sin(pitch)];
    return [[cos, -sin, 0], [-sin * tilt, -cos * tilt, -level], [-sin * level, -cos * level, tilt]];
  }

  #drag(right, down, pans) {
    const pose = this.#pose;
    if (this.#isFlat || pans) {
      pose.panX += right;
      pose.panY += down;
    } else {
      pose.yaw += 5 * right;
      pose.pitch = Math.max(-Math.PI / 2, Math.min(Math.PI / 2, pose.pitch + 3 * down));
    }
  }

  #zoom(wanted) {
    const pose = this.#pose;
    const factor = Math.max(0.05, Math.min(200, pose.zoom * wanted)) / pose.zoom;
    for (const part of ["zoom", "panX", "panY"]) pose[part] *= factor;
  }
}
