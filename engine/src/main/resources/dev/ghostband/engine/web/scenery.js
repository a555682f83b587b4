// Draws what is no particle: walls, sources and sinks, and the faces of the box. Points count from the box's low corner.
import { pack, WEAR } from "./colours.js";
import { AXES, clip, cross, dot, limits, plus, turn, union, unit } from "./vectors.js";

const TINTS = { wall: "#c3cedd", source: "#3ddc97", sink: "#ff7a59" };
const FACE = "#8fa0b8";

const bodies = ({ scenery }) => [...scenery.walls ?? [], ...scenery.zones ?? []];
export const wearOf = (picture) => bodies(picture).map((body) => picture.arrays.get(body.wear)).filter(Boolean);
export const arraysOf = (picture) => [picture.scenery.bonds, ...bodies(picture).flatMap((body) => [body.triangles, body.wear])].filter(Boolean);

/** The colours and words that tell the kinds apart. */
export function sceneryKeys(picture) {
  const faces = { wall: "solid faces", periodic: "periodic faces, dashed", open: "open faces, not drawn" };
  const names = (kind) => bodies(picture).filter((body) => body.kind === kind).map((body) => body.name);
  const axes = (kind) => picture.boundary.flatMap((boundary, axis) => boundary === kind ? ["xyz"[axis]] : []);
  const listed = (all) => all.length > 4 ? `${all.slice(0, 4).join(", ")} and ${all.length - 4} more` : all.join(", ");
  return [
    ...Object.keys(TINTS).filter((kind) => names(kind).length).map((kind) => [TINTS[kind], `${kind}: ${listed(names(kind))}`]),
    ...Object.keys(faces).filter((kind) => axes(kind).length).map((kind) => [kind === "open" ? "transparent" : FACE, `${axes(kind).join(", ")}: ${faces[kind]}`]),
  ];
}

function placing(picture, { rotation = [1, [0, 0, 0]], shift = [0, 0, 0] }) {
  const offset = plus(shift, -1, AXES.map((axis) => picture.origin[axis] ?? 0));
  return (point) => plus(turn(rotation, point), 1, offset);
}

/** A range for each axis that holds all shapes and meshes, or null. */
export function sceneryBounds(picture) {
  const bounds = [null, null, null];
  for (const body of bodies(picture).filter((any) => any.triangles && any.kind !== "sink")) {
    for (const corners of trianglesOf(picture, body)) {
      AXES.forEach((axis) => bounds[axis] = union(bounds[axis], limits(corners.map((corner) => corner[axis]))));
    }
  }
  return bounds;
}

function* trianglesOf(picture, body, bounds) {
  const place = placing(picture, body);
  const room = picture.isFlat ? bounds?.with(2, [-1, 1]) : bounds;
  if (body.normal) return yield* fan(planeWithin(place(body.point), body.normal, room));
  const numbers = picture.arrays.get(body.triangles) ?? [];
  for (let at = 0; at < numbers.length; at += 9) {
    const corners = [at, at + 3, at + 6].map((k) => place([numbers[k], numbers[k + 1], numbers[k + 2]]));
    // A sink is often made far larger than the scene.
    yield* body.kind === "sink" ? fan(within(corners, room)) : [corners];
  }
}

const fan = (polygon) => polygon.slice(2).map((corner, k) => [polygon[0], polygon[k + 1], corner]);

function planeWithin(point, normal, bounds) {
  const middle = bounds.map(([low, high]) => (low + high) / 2);
  const centre = plus(middle, dot(normal, plus(point, -1, middle)), normal);
  const reach = 4 * Math.hypot(...bounds.map(([low, high]) => high - low));
  const first = cross(normal, unit(Math.abs(normal[2]) < 0.7 ? 2 : 0));
  const square = [[-1, -1], [1, -1], [1, 1], [-1, 1]].map(([u, v]) => plus(plus(centre, u * reach, first), v * reach, cross(normal, first)));
  return within(square, bounds);
}

/** What lies in a face of the bounds must not be lost to rounding. */
function within(polygon, bounds) {
  const slack = 1e-6 * Math.hypot(...bounds.map(([low, high]) => high - low));
  return AXES.reduce((rest, axis) => (
    clip(clip(rest, (corner) => corner[axis] - bounds[axis][0] + slack), (corner) => bounds[axis][1] + slack - corner[axis])), polygon);
}

export function drawScenery(raster, picture, bounds, view, scale, lineWidth) {
  drawFaces(raster, picture, bounds, view, lineWidth);
  for (const body of bodies(picture)) {
    const wear = scale.channel === WEAR ? picture.arrays.get(body.wear) : null;
    const tint = pack(TINTS[body.kind]);
    let facet = 0;
    for (const corners of trianglesOf(picture, body, bounds)) {
      if (picture.isFlat) {
        drawCut(raster, corners, view, tint, 2 * lineWidth);
      } else {
        const [a, b, c] = corners.map(view.at);
        const normal = cross(plus(b, -1, a), plus(c, -1, a));
        // As with glass, a surface shows most where it is seen at a slant.
        const opacity = wear ? 0.85 : 0.3 - 0.22 * Math.abs(normal[2]) / Math.hypot(...normal);
        raster.triangle(a, b, c, wear ? scale.colour(wear[facet++]) : tint, opacity);
      }
    }
  }
}

/** Just off z = 0, where the corners of a shape may lie. */
function drawCut(raster, corners, view, colour, thickness) {
  const level = 1e-4 * Math.max(...corners.map((corner) => Math.abs(corner[2])));
  const ends = clip(corners, (corner) => corner[2] - level).filter((corner) => !corners.includes(corner));
  if (ends.length === 2) raster.line(...ends.map((end) => view.at(end).with(2, 1e9)), thickness, colour);
}

/** An edge is solid if it borders a wall, dashed if it borders a periodic face, and else absent. */
function drawFaces(raster, { boundary, isFlat }, bounds, view, lineWidth) {
  for (const along of isFlat ? [0, 1] : AXES) {
    const across = AXES.filter((axis) => axis !== along);
    const kinds = across.map((axis) => boundary[axis] ?? "open");
    if (kinds.every((kind) => kind === "open")) continue;
    for (const ends of [[0, 0], [0, 1], [1, 0], [1, 1]]) {
      const edge = bounds[along].map((place) => view.at(AXES.map((axis) => axis === along ? place : bounds[axis][ends[across.indexOf(axis)]])));
      raster.line(...edge, lineWidth, pack(FACE), kinds.includes("wall") ? 0 : Math.round(5 * lineWidth));
    }
  }
  for (const axis of AXES.filter((any) => !isFlat && boundary[any] === "wall")) {
    const behind = bounds[axis][view.rows[2][axis] > 0 ? 0 : 1];
    fan(planeWithin(plus([0, 0, 0], behind, unit(axis)), unit(axis), bounds)).forEach((corners) => raster.triangle(...corners.map(view.at), pack(FACE), 0.07));
  }
}
