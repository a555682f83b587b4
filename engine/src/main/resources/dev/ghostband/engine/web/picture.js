// One frame, as PictureReply.java lays it out.

const PROBES = 24;
const QUANTILE_SAMPLE = 2000;

export class Picture {
  constructor(buffer) {
    const headLength = new DataView(buffer).getInt32(0, true);
    Object.assign(this, JSON.parse(new TextDecoder().decode(new Uint8Array(buffer, 4, headLength))));
    const rows = new Float32Array(buffer.slice(4 + headLength));
    const width = this.channels.length;
    this.count = rows.length / width;
    this.columns = new Map(this.channels.map((name, channel) => {
      const column = new Float32Array(this.count);
      for (let k = 0; k < this.count; k++) column[k] = rows[k * width + channel];
      return [name, column];
    }));
    this.position = ["x", "y", "z"].map((axis) => this.columns.get(axis) ?? new Float32Array(this.count));
    this.isFlat = this.size.length === 2;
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

/** Keeps a range while the wanted one is near it, so that scales and views do not tremble from frame to frame. */
export function steady(range, wanted) {
  if (!range || !wanted) return wanted ?? range;
  const slack = 0.15 * (range[1] - range[0]);
  return range.every((end, k) => Math.abs(end - wanted[k]) <= slack) ? range : wanted;
}
