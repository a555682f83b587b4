// Follows a run. The server answers each request when it has something new.
import { count, duration, element, number, showFacts, showRegions, showState } from "./panel.js";
import { energyPlot, ratePlot } from "./plots.js";
import { pause, persist, readPicture, readStatus, visible } from "./server.js";

const ENDINGS = ["finished", "stopped", "failed"];

export async function watch(first, scene) {
  const plots = [energyPlot(), ratePlot()];
  let ended = false;
  followPictures(scene, () => !ended);
  for (let status = first; ; status = await persist(() => readStatus("?wait=1"))) {
    ended = ENDINGS.includes(status.state);
    show(status, ended);
    plots.forEach((plot) => plot(status.history));
    if (ended) return;
    await visible();
  }
}

async function followPictures(scene, isRunning) {
  while (isRunning()) {
    // Failures are for the status to report: the server also goes away when a run has ended well.
    const picture = await readPicture().catch(() => pause(2000));
    if (picture) scene.show(picture);
    await visible();
  }
}

function show({ state, model, step, lastStep, rate, secondsLeft, checkpoint, regions, regionCount, imbalance }, ended) {
  showState(state);
  showFacts({
    Model: model,
    Step: step == null ? null : count(step) + (lastStep == null ? "" : ` of ${count(lastStep)}`),
    Rate: rate ? `${number(rate)} /s` : null,
    Left: ended || secondsLeft == null ? null : duration(secondsLeft),
    Checkpoint: checkpoint ? count(checkpoint.step) + (ended ? "" : `, ${duration(checkpoint.age)} ago`) : "none yet",
  });
  Object.assign(element("progress"), { hidden: !lastStep, max: lastStep || 1, value: step ?? 0 });
  if (regions) showRegions(regions, regionCount, imbalance);
}
