// Follows a run, and whichever comes after it at this address. The server answers each request when it has something new.
import { count, duration, element, number, showFacts, showRegions, showState } from "./panel.js";
import { ratePlot } from "./plots.js";
import { pause, persist, readPicture, readStatus, visible } from "./server.js";

const ENDINGS = ["finished", "stopped", "failed"];

export async function watch(first, scene, plots) {
  const showRate = ratePlot();
  let ended = false;
  let [asked, shown] = [0, 0];
  async function takePicture() {
    const serial = ++asked;
    // Failures are for the status to report: the server also goes away when a run has ended well.
    const picture = await readPicture(`?live=1${scene.wishes()}`).catch(() => pause(500));
    // The request for a run's last picture may overtake the one before it.
    if (picture && serial > shown) {
      shown = serial;
      scene.show(picture);
    }
  }
  followPictures(takePicture, () => ended);
  for (let status = first; ; status = await persist(() => readStatus(document.hidden ? "?idle=1" : "?wait=1"), () => true, ended)) {
    const hadEnded = ended;
    ended = ENDINGS.includes(status.state);
    show(status, ended);
    showRate(status);
    if (ended && !hadEnded) {
      await Promise.all([takePicture(), plots.refresh()]);
      await readStatus("?done=1").catch(() => {});
    } else if (ended) {
      await pause(500);
    } else if (!document.hidden) {
      plots.refresh();
    }
  }
}

async function followPictures(takePicture, hasEnded) {
  for (;;) {
    await (hasEnded() ? pause(200) : takePicture());
    await visible();
  }
}

function show({ state, reason, model, stage, step, lastStep, rate, secondsLeft, checkpoint, resumedFrom, regions, regionCount, imbalance }, ended) {
  showState(state, reason);
  showFacts({
    Model: model,
    Stage: stage ?? null,
    Step: step == null ? null : count(step) + (lastStep == null ? "" : ` of ${count(lastStep)}`),
    Rate: rate ? `${number(rate)} /s` : null,
    Left: ended || secondsLeft == null ? null : duration(secondsLeft),
    Checkpoint: checkpoint ? count(checkpoint.step) + (ended ? "" : `, ${duration(checkpoint.age)} ago`)
      : resumedFrom == null ? "none yet" : `${count(resumedFrom)}, resumed from`,
  });
  Object.assign(element("progress"), { hidden: !lastStep, max: lastStep || 1, value: step ?? 0 });
  if (regions) showRegions(regions, regionCount, imbalance);
}
