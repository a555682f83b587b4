// Saves pictures and films, each with its caption and legend below it.
import { RAMP } from "./colours.js";
import { make } from "./panel.js";

const LINES = 3;

/** Copies the scene onto `sheet`, which keeps its size once it has one, as a film must. */
export function compose(scene, { caption, ramp, keys }, sheet = null) {
  const line = Math.round(Math.max(22, scene.width / 48));
  const even = (size) => size + size % 2;
  const canvas = sheet ?? make("canvas", { width: even(scene.width), height: even(scene.height + (LINES + 1) * line) });
  const pen = Object.assign(canvas.getContext("2d"), { font: `${0.62 * line}px system-ui, sans-serif`, fillStyle: "#0b1019" });
  pen.fillRect(0, 0, canvas.width, canvas.height);
  pen.drawImage(scene, 0, 0);
  let [left, base] = [line, canvas.height - LINES * line];
  const write = (text, mark = null, markWidth = 0) => {
    const width = markWidth + pen.measureText(text).width + line;
    if (left > line && left + width > canvas.width) [left, base] = [line, base + line];
    if (mark) Object.assign(pen, { fillStyle: mark(left) }).fillRect(left, base - line / 2, markWidth - line / 4, line / 2);
    Object.assign(pen, { fillStyle: "#e6ebf2" }).fillText(text, left + markWidth, base);
    left += width;
  };
  write(caption);
  left = Infinity;
  if (ramp) {
    write(`${ramp.channel}  ${ramp.low}`);
    left -= 0.75 * line;
    write(ramp.high + ramp.note, (from) => {
      const gradient = pen.createLinearGradient(from, 0, from + 5.75 * line, 0);
      RAMP.forEach((colour, k) => gradient.addColorStop(k / (RAMP.length - 1), colour));
      return gradient;
    }, 6 * line);
  }
  keys.forEach(([colour, text]) => write(text, () => colour, 0.75 * line));
  return canvas;
}

export function download(blob, fileName) {
  const href = URL.createObjectURL(blob);
  make("a", { href, download: fileName }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** The browser records by the clock, so it is paused while the next frame loads. */
export class Film {
  #chunks = [];
  #sheet = null;
  #recorder = null;

  async add(scene, millis) {
    this.#sheet = scene.sheet(this.#sheet);
    if (this.#recorder) {
      this.#recorder.resume();
    } else {
      this.#recorder = new MediaRecorder(this.#sheet.captureStream(), { videoBitsPerSecond: 8e6 });
      this.#recorder.ondataavailable = (event) => this.#chunks.push(event.data);
      await new Promise((started) => {
        this.#recorder.onstart = started;
        this.#recorder.start();
        scene.sheet(this.#sheet);
      });
    }
    await new Promise((shown) => setTimeout(shown, millis));
    this.#recorder.pause();
  }

  save(stem) {
    if (!this.#recorder) return;
    const type = this.#recorder.mimeType;
    this.#recorder.onstop = () => download(new Blob(this.#chunks, { type }), `${stem}.${type.includes("mp4") ? "mp4" : "webm"}`);
    this.#recorder.stop();
  }
}
