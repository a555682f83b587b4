// Draws over the picture: the axes, a scale, and the cuts between regions with their ghost bands.
import { number } from "./panel.js";
import { AXES } from "./vectors.js";

export function drawAxes(pen, view, isFlat, density) {
  const [left, bottom, arm] = [40 * density, pen.canvas.height - 36 * density, 22 * density];
  Object.assign(pen, { strokeStyle: "#93a1b5", fillStyle: "#c3cedd", font: `${12 * density}px system-ui, sans-serif`, textAlign: "center", textBaseline: "middle" });
  pen.beginPath();
  for (const axis of isFlat ? [0, 1] : AXES) {
    const tip = (length) => [left + length * view.rows[0][axis] / view.scale, bottom + length * view.rows[1][axis] / view.scale];
    pen.moveTo(left, bottom);
    pen.lineTo(...tip(arm));
    pen.fillText("xyz"[axis], ...tip(1.4 * arm));
  }
  const room = 0.2 * pen.canvas.width / view.scale;
  const length = [5, 2, 1].map((digit) => digit * 10 ** Math.floor(Math.log10(room))).find((round) => round <= room) ?? room;
  const [right, level] = [pen.canvas.width - 16 * density, pen.canvas.height - 12 * density];
  pen.rect(right - length * view.scale, level, length * view.scale, density);
  pen.fillText(number(length), right - length * view.scale / 2, level - 10 * density);
  pen.stroke();
}

export function drawCuts(pen, { cuts, band, isFlat }, bounds, view) {
  for (const facing of isFlat ? [2] : AXES) {
    const place = bounds[facing][view.rows[2][facing] > 0 ? 1 : 0];
    const face = bounds.with(facing, [place, place]);
    cuts.forEach((places, axis) => {
      const [low, high] = face[axis];
      for (const cut of places.slice(1, -1).filter((inner) => inner > low && inner < high)) {
        outline(pen, face.with(axis, [Math.max(low, cut - band), Math.min(high, cut + band)]), view, "#ffffff38", "#ffffff24");
        outline(pen, face.with(axis, [cut, cut]), view, "#ffffffd0", "transparent");
      }
    });
  }
}

/** `rectangle` has a range for each axis, and is flat along at least one. */
function outline(pen, rectangle, view, strokeStyle, fillStyle) {
  const flat = rectangle.findLastIndex(([low, high]) => low === high);
  Object.assign(pen, { strokeStyle, fillStyle }).beginPath();
  for (const ends of [[0, 0, 0], [0, 1, 0], [0, 1, 1], [0, 0, 1]]) {
    pen.lineTo(...view.at(AXES.map((axis) => rectangle[axis][ends[(axis - flat + 3) % 3]])).slice(0, 2));
  }
  pen.closePath();
  pen.fill();
  pen.stroke();
}
