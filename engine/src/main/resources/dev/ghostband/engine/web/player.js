// Plays the frames of a folder, one request at a time.
import { count, element, number, showFacts, showState } from "./panel.js";
import { energyPlot } from "./plots.js";
import { pause, persist, readPicture, readStatus, visible } from "./server.js";

export async function play(status, scene) {
  const player = new Player(scene);
  const plot = energyPlot();
  player.seek("from", 0);
  // A folder that is still being written grows.
  for (; ; status = await persist(readStatus)) {
    player.span(status.firstStep ?? 0, status.lastStep ?? 0);
    plot(status.history);
    await pause(3000);
    await visible();
  }
}

class Player {
  #scene;
  #scrub = element("scrub");
  #step = -1;
  #playing = false;
  #loading = false;
  /** Only the latest wish counts, so scrubbing never builds a queue. */
  #wish = null;

  constructor(scene) {
    this.#scene = scene;
    element("play").onclick = () => this.#toggle();
    this.#scrub.oninput = () => this.#jump("upto", this.#scrub.value);
    addEventListener("keydown", (event) => this.#press(event));
  }

  span(first, last) {
    Object.assign(this.#scrub, { min: first, max: last });
    if (!this.#loading) this.#setPlaying(this.#playing);
  }

  async seek(side, step) {
    this.#wish = `?${side}=${step}`;
    if (this.#loading) return;
    this.#loading = true;
    while (this.#wish) {
      const query = this.#wish;
      const frameTime = pause(this.#playing ? 1000 / element("speed").value : 0);
      this.#wish = null;
      const picture = await persist(() => readPicture(query), () => !this.#wish);
      if (picture) this.#show(picture);
      this.#setPlaying(this.#playing && (picture !== null || this.#wish !== null));
      await Promise.all([frameTime, visible()]);
      if (this.#playing) this.#wish ??= `?from=${this.#step + 1}`;
    }
    this.#loading = false;
  }

  #show(picture) {
    this.#step = picture.step;
    if (!this.#wish) this.#scrub.value = picture.step;
    this.#scene.show(picture);
    showFacts({ Step: count(picture.step), Time: picture.time == null ? null : number(picture.time) });
  }

  #press(event) {
    const action = {
      " ": () => this.#toggle(),
      ArrowRight: () => this.#jump("from", this.#step + 1),
      ArrowLeft: () => this.#jump("upto", this.#step - 1),
      Home: () => this.#jump("from", 0),
      End: () => this.#jump("upto", this.#scrub.max),
    }[event.key];
    const isTheControlsOwn = event.target.matches(event.key === " " ? "button, select" : "select");
    if (action && !isTheControlsOwn && !(event.altKey || event.ctrlKey || event.metaKey)) {
      event.preventDefault();
      action();
    }
  }

  #jump(side, step) {
    this.#setPlaying(false);
    this.seek(side, step);
  }

  #toggle() {
    this.#setPlaying(!this.#playing);
    if (this.#playing) this.seek("from", this.#step < this.#scrub.max ? this.#step + 1 : 0);
  }

  #setPlaying(playing) {
    this.#playing = playing;
    element("play").textContent = playing ? "Pause" : "Play";
    showState(playing ? "playing" : "paused");
  }
}
