// Asks the server what it is, a run or a folder of frames, and hands the page to that mode.
import { watch } from "./live.js";
import { element, showState } from "./panel.js";
import { play } from "./player.js";
import { Plots } from "./plots.js";
import { Scene } from "./scene.js";
import { persist, readStatus } from "./server.js";

const status = await persist(readStatus);
document.body.dataset.mode = status.mode;
document.title = `${status.name} · Ghostband`;
element("name").textContent = status.name;
showState(status.state ?? "paused");
(status.mode === "live" ? watch : play)(status, new Scene(status.name), new Plots());
