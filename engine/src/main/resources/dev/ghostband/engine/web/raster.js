// Spheres, lines and see-through triangles with a depth buffer. For 50,000 spheres this is much faster than the canvas's own circles,
// and needs no GPU. Points are in pixels: right, down and towards the eye. Colours are 0xBBGGRR.

const LEAST_RADIUS = 1.3;

export class Raster {
  image = new ImageData(1, 1);
  #pixels;
  #depths;

  clear(width, height, colour) {
    if (!this.#pixels || this.image.width !== width || this.image.height !== height) {
      this.image = new ImageData(width, height);
      this.#pixels = new Uint32Array(this.image.data.buffer);
      this.#depths = new Float32Array(width * height);
    }
    this.#pixels.fill(0xff000000 | colour);
    this.#depths.fill(-Infinity);
  }

  sphere(centreX, centreY, near, wantedRadius, colour) {
    const { width, height } = this.image;
    const [pixels, depths, radius] = [this.#pixels, this.#depths, Math.max(LEAST_RADIUS, wantedRadius)];
    const [red, green, blue] = [colour & 255, (colour >> 8) & 255, colour >> 16];
    // Shading on a speck would only darken it.
    const relief = Math.max(0, Math.min(1, (radius - 2) / 4));
    const lastRow = Math.min(height - 1, centreY + radius);
    for (let row = Math.max(0, Math.ceil(centreY - radius)); row <= lastRow; row++) {
      const down = (row - centreY) / radius;
      const half = radius * Math.sqrt(1 - down * down);
      const lastColumn = Math.min(width - 1, centreX + half);
      for (let column = Math.max(0, Math.ceil(centreX - half)); column <= lastColumn; column++) {
        const at = row * width + column;
        if (depths[at] >= near + radius) continue;
        const right = (column - centreX) / radius;
        const out = Math.sqrt(Math.max(0, 1 - right * right - down * down));
        if (depths[at] >= near + radius * out) continue;
        depths[at] = near + radius * out;
        const lit = Math.max(0, 0.8 * out - 0.36 * right - 0.48 * down);
        const shade = 1 - relief * 0.6 * (1 - lit);
        const glint = relief * 4 * Math.max(0, lit - 0.93);
        pixels[at] = 0xff000000 | tint(blue, shade, glint) << 16 | tint(green, shade, glint) << 8 | tint(red, shade, glint);
      }
    }
  }

  /** `dash` is the length of its dashes, or 0. */
  line(from, to, thickness, colour, dash = 0) {
    const { width, height } = this.image;
    const [pixels, depths, side] = [this.#pixels, this.#depths, Math.max(1, Math.round(thickness))];
    const steps = Math.ceil(Math.min(1e5, Math.max(1, Math.abs(to[0] - from[0]), Math.abs(to[1] - from[1]))));
    for (let step = 0; step <= steps; step++) {
      if (dash && step % (2 * dash) >= dash) continue;
      const share = step / steps;
      const left = Math.round(from[0] + share * (to[0] - from[0]) - side / 2);
      const top = Math.round(from[1] + share * (to[1] - from[1]) - side / 2);
      const near = from[2] + share * (to[2] - from[2]);
      for (let row = Math.max(0, top); row < Math.min(height, top + side); row++) {
        for (let column = Math.max(0, left); column < Math.min(width, left + side); column++) {
          const at = row * width + column;
          if (depths[at] <= near) [depths[at], pixels[at]] = [near, 0xff000000 | colour];
        }
      }
    }
  }

  /** It comes after all that is opaque, and is fainter over that, so that it hides nothing. */
  triangle([ax, ay, az], [bx, by, bz], [cx, cy, cz], colour, opacity) {
    const { width, height } = this.image;
    const [pixels, depths] = [this.#pixels, this.#depths];
    const area = (bx - ax) * (cy - ay) - (cx - ax) * (by - ay);
    if (!(Math.abs(area) > 1e-9)) return;
    const [lastRow, lastColumn] = [Math.min(height - 1, Math.max(ay, by, cy)), Math.min(width - 1, Math.max(ax, bx, cx))];
    for (let row = Math.max(0, Math.ceil(Math.min(ay, by, cy))); row <= lastRow; row++) {
      for (let column = Math.max(0, Math.ceil(Math.min(ax, bx, cx))); column <= lastColumn; column++) {
        const b = ((column - ax) * (cy - ay) - (cx - ax) * (row - ay)) / area;
        const c = ((bx - ax) * (row - ay) - (column - ax) * (by - ay)) / area;
        const at = row * width + column;
        if (b < 0 || c < 0 || b + c > 1 || depths[at] > az + b * (bz - az) + c * (cz - az)) continue;
        pixels[at] = blend(pixels[at], colour, depths[at] === -Infinity ? opacity : opacity / 4);
      }
    }
  }
}

const tint = (value, shade, glint) => (value + glint * (255 - value)) * shade;
const mix = (under, over, share, shift) => ((under >> shift & 255) * (1 - share) + (over >> shift & 255) * share) << shift;
const blend = (under, over, share) => 0xff000000 | mix(under, over, share, 16) | mix(under, over, share, 8) | mix(under, over, share, 0);
