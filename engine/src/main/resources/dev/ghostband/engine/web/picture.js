// One frame, as PictureReply.java lays it out.
import { plus, turn } from "./vectors.js";

const PROBES = 24;
/** The numbers of a link: two for the id at each end, and a value. */
const LINK = 5;
const QUANTILE_SAMPLE = 2000;

export class Picture {
  constructor(buffer) {
    const headLength = new DataView(buffer).getInt32(0, true);
    Object.assign(this, JSON.parse(new TextDecoder().decode(new Uint8Array(buffer, 4, headLength))));
    const rows = new Float32Array(buffer.slice(4 + headLength));
    const width = this.channels.length;
    this.chains = rows.subarray(this.count * width);
    this.columns = new Map(this.channels.map((name, channel) => {
      const column = new Float32Array(this.count);
      for (let k = 0; k < this.count; k++) column[k] = rows[k * width + channel];
      return [name, column];
    }));
    this.position = ["x", "y", "z"].map((axis) => this.columns.get(axis) ?? new Float32Array(this.count));
    this.isFlat = this.size.length === 2;
  }

  /** Each of these links whose ends are both shown, as their rows and its value. */
  *resolve(links) {
    if (!links?.length) return;
    const key = (low, high) => low + high * 2 ** 24;
    const [lows, highs] = [this.columns.get("id-low"), this.columns.get("id-high")];
    this.rowOf ??= new Map(Array.from(lows, (low, row) => [key(low, highs[row]), row]));
    for (let at = 0; at < links.length; at += LINK) {
      const ends = [0, 2].map((end) => this.rowOf.get(key(links[at + end], links[at + end + 1])));
      if (!ends.includes(undefined)) yield [...ends, links[at + 4]];
    }
  }

  point(row) {
    return [this.position[0][row], this.position[1][row], this.position[2][row]];
  }

  /** A function that gives a clump's spheres as centres and radii, and nothing for any other particle. */
  clumpSpheres() {
    const { clumps, framesHaveSpheres } = this.scenery;
    const [type, radius, w, ...v] = ["type", "radius", "qw", "qx", "qy", "qz"].map((name) => this.columns.get(name));
    if (!clumps || !radius || !w || (framesHaveSpheres && !this.cuts)) return () => undefined;
    const shapes = this.types.map((name) => clumps.find((clump) => clump.type === name)?.spheres);
    return (row) => shapes[type[row]]?.map((sphere) => (
      [plus(this.point(row), radius[row], turn([w[row], v.map((part) => part?.[row] ?? 0)], sphere.center)), radius[row] * sphere.radius]));
  }

  /** Where all but a few outliers lie. Fixed particles do not count. */
  bulk(name) {
    const [values, fixed] = [this.columns.get(name), this.columns.get("fixed")];
    const stride = Math.ceil(this.count / QUANTILE_SAMPLE);
    const sorted = values.filter((value, k) => k % stride === 0 && !fixed?.[k] && Number.isFinite(value)).sort();
    const outliers = Math.floor(0.02 * sorted.length);
    return sorted.length ? [sorted[outliers], sorted.at(-1 - outliers)] : null;
  }

  /** The usual distance to the nearest neighbour, by which particles that have no radius are drawn. */
  spacing() {
    const [x, y, z] = this.position;
    const nearest = [];
    for (let i = 0; i < this.count; i += Math.ceil(this.count / PROBES)) {
      let least = Infinity;
      for (let j = 0; j < this.count; j++) {
        const square = (x[i] - x[j]) ** 2 + (y[i] - y[j]) ** 2 + (z[i] - z[j]) ** 2;
        if (square > 0 && square < least) least = square;
      }
      nearest.push(Math.sqrt(least));
    }
    return nearest.sort((a, b) => a - b)[nearest.length >> 1] ?? Infinity;
  }
}

/** Keeps a range while the wanted one is near it, so that the view does not tremble from frame to frame. */
export function steady(range, wanted) {
  if (!range || !wanted) return wanted ?? range;
  const slack = 0.15 * (range[1] - range[0]);
  return range.every((end, k) => Math.abs(end - wanted[k]) <= slack) ? range : wanted;
}
