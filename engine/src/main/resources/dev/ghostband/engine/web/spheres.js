// Shaded spheres with a depth buffer. For 50,000 this is much faster than the canvas's own circles, and needs no GPU.

const LEAST_RADIUS = 1.3;

export class Spheres {
  #image = new ImageData(1, 1);
  #depths = new Float32Array(1);

  /** `colours` holds 0xBBGGRR for each particle, and `radiusOf` gives a length in the box. Elsewhere the image is clear. */
  draw(picture, colours, radiusOf, { rows, offsets, scale, depth }, width, height) {
    if (this.#image.width !== width || this.#image.height !== height) {
      this.#image = new ImageData(width, height);
      this.#depths = new Float32Array(width * height);
    }
    const pixels = new Uint32Array(this.#image.data.buffer).fill(0);
    this.#depths.fill(-Infinity);
    const [x, y, z] = picture.position;
    const along = (axis, k) => rows[axis][0] * x[k] + rows[axis][1] * y[k] + rows[axis][2] * z[k] + offsets[axis];
    for (let k = 0; k < picture.count; k++) {
      const near = along(2, k);
      const haze = picture.isFlat ? 1 : Math.max(0.55, Math.min(1, 0.88 + 0.5 * near / depth));
      this.#sphere(pixels, along(0, k), along(1, k), near, Math.max(LEAST_RADIUS, scale * radiusOf(k)), colours[k], haze);
    }
    return this.#image;
  }

  #sphere(pixels, centreX, centreY, near, radius, colour, haze) {
    const { width, height } = this.#image;
    const depths = this.#depths;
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
        const shade = haze * (1 - relief * 0.7 * (1 - lit));
        const glint = relief * 4 * Math.max(0, lit - 0.93);
        pixels[at] = 0xff000000 | tint(blue, shade, glint) << 16 | tint(green, shade, glint) << 8 | tint(red, shade, glint);
      }
    }
  }
}

const tint = (value, shade, glint) => (value + glint * (255 - value)) * shade;
