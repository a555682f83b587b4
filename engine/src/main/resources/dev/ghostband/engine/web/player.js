// Plays the frames of a folder, one request at a time.
import { Film } from "./export.js";
import { count, element, number, showFacts, showState } from "./panel.js";
import { pause, persist, readPicture, readStatus, visible } from "./server.js";

export async function play(status, scene, plots) {
  const player = new Player(scene, plots);
  player.seek("from", 0);
  // A folder that is still being written grows.
  for (; ; status = await persist(readStatus)) {
    player.span(status.firstStep ?? 0, status.lastStep ?? 0);
    await pause(3000);
    await visible();
    plots.refresh();
  }
}

class Player {
  #scene;
  #plots;
  #scrub = element("scrub");
  #step = -1;
  #playing = false;
  #loading = false;
  #film = null;
  /** Only the latest wish counts, so scrubbing never builds a queue. */
  #wish = null;
  /** By key, with the button that does the same. */
  #actions = {
    " ": ["play", () => this.#toggle()],
    ArrowRight: ["next", () => this.#jump("from", this.#step + 1)],
    ArrowLeft: ["previous", () => this.#jump("upto", this.#step - 1)],
    Home: ["first", () => this.#jump("from", 0)],
    End: ["last", () => this.#jump("upto", this.#scrub.max)],
  };

  constructor(scene, plots) {
    [this.#scene, this.#plots] = [scene, plots];
    Object.values(this.#actions).forEach(([id, action]) => element(id).onclick = action);
    this.#scrub.oninput = () => this.#jump("upto", this.#scrub.value);
    element("chains").onchange = () => this.seek("upto", this.#step);
    element("film").onclick = () => this.#record();
    addEventListener("keydown", (event) => this.#press(event));
    // A control that was used with the pointer hands the keys back to the player.
    addEventListener("change", ({ target }) => target.matches("select:hover, [type=checkbox]:hover, #clip:hover") && target.blur());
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
      const query = this.#wish + this.#scene.wishes();
      const millis = 1000 / element("speed").value;
      const frameTime = pause(this.#playing ? millis : 0);
      this.#wish = null;
      const picture = await persist(() => readPicture(query), () => !this.#wish);
      if (picture) this.#show(picture);
      if (picture && !picture.damage && this.#playing) await this.#film?.add(this.#scene, millis);
      this.#setPlaying(this.#playing && (picture !== null || this.#wish !== null));
      await Promise.all([frameTime, visible()]);
      if (this.#playing) this.#wish ??= `?from=${this.#step + 1}`;
    }
    this.#loading = false;
    this.#film?.save(this.#scene.name);
    this.#film = null;
  }

  #show(picture) {
    this.#step = picture.step;
    if (!this.#wish) this.#scrub.value = picture.step;
    if (picture.damage) {
      element("damage").textContent = `The frame of step ${count(picture.step)} is left out: ${picture.damage}`;
      return;
    }
    this.#scene.show(picture);
    this.#plots.refresh(picture.step);
    showFacts({ Step: count(picture.step), Time: picture.time == null ? null : number(picture.time, 7) });
  }

  #press(event) {
    const isTheControlsOwn = event.target.matches("select, [type=number], [type=checkbox], #clip");
    if (this.#actions[event.key] && !isTheControlsOwn && !(event.altKey || event.ctrlKey || event.metaKey)) {
      event.preventDefault();
      this.#actions[event.key][1]();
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

  /** From the frame that is shown, until the end or a pause. */
  #record() {
    this.#film ??= new Film();
    this.#setPlaying(true);
    this.seek("from", this.#step < this.#scrub.max ? this.#step : 0);
  }

  #setPlaying(playing) {
    this.#playing = playing;
    element("play").textContent = playing ? "Pause" : "Play";
    showState(!playing ? "paused" : this.#film ? "recording" : "playing");
  }
}
