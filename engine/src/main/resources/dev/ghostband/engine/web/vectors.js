// Arithmetic on points, which are arrays of three numbers.

export const AXES = [0, 1, 2];
export const dot = (a, b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
export const cross = (a, b) => [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
export const plus = (a, factor, b) => [a[0] + factor * b[0], a[1] + factor * b[1], a[2] + factor * b[2]];
export const unit = (axis) => AXES.map((other) => Number(other === axis));

/** By the quaternion with the scalar part w and the vector part v. */
export function turn([w, v], point) {
  const twice = plus([0, 0, 0], 2, cross(v, point));
  return plus(plus(point, w, twice), 1, cross(v, twice));
}

/** The part of a polygon where `height` is not negative. */
export function clip(polygon, height) {
  return polygon.flatMap((from, k) => {
    const to = polygon[(k + 1) % polygon.length];
    const [a, b] = [height(from), height(to)];
    return [...(a >= 0 ? [from] : []), ...(a >= 0 === b >= 0 ? [] : [plus(from, a / (a - b), plus(to, -1, from))])];
  });
}

/** The least and the greatest of the finite values, or null. */
export function limits(values) {
  let [low, high] = [Infinity, -Infinity];
  for (const value of values) if (Number.isFinite(value)) [low, high] = [Math.min(low, value), Math.max(high, value)];
  return low <= high ? [low, high] : null;
}

export const union = (a, b) => a && b ? [Math.min(a[0], b[0]), Math.max(a[1], b[1])] : a ?? b;
