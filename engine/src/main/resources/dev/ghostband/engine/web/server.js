// The requests, and what happens when they fail.
import { showState } from "./panel.js";
import { Picture } from "./picture.js";
import { arraysOf } from "./scenery.js";

/** A run that is suspended keeps its socket, so only its silence tells. */
const SILENCE_MILLIS = 6000;

const TOKEN = new URLSearchParams(location.search).get("token");

class Refusal extends Error {}

export const pause = (millis) => new Promise((resume) => setTimeout(resume, millis));

/** Resolves to null if there is nothing. */
export async function readJson(path) {
  const reply = await get(`page/${path}`);
  return reply.status === 204 ? null : reply.json();
}

let first = null;

/** Starts the page anew if the address has come to serve something else. */
export async function readStatus(query = "") {
  const alarm = setTimeout(() => showState("not answering"), SILENCE_MILLIS);
  const status = await readJson(`status${query}`).finally(() => clearTimeout(alarm));
  first ??= status;
  if (status.mode === first.mode && status.name === first.name && status.model === first.model) return status;
  location.reload();
  return new Promise(() => {});
}

let arrays = new Map();

/** Resolves to null if there is none, and to its step and `damage` if it cannot be read. Arrays that the last one had are not fetched again. */
export async function readPicture(query) {
  const reply = await get(`page/picture${query}`);
  if (reply.status === 204) return null;
  if (reply.headers.get("Content-Type") === "application/json") return reply.json();
  const picture = new Picture(await reply.arrayBuffer());
  const entries = await Promise.all(arraysOf(picture).map(async (name) => (
    [name, arrays.get(name) ?? new Float32Array(await (await get(`page/array?name=${name}`)).arrayBuffer())])));
  arrays = new Map(entries.filter(([, numbers]) => numbers.length));
  return Object.assign(picture, { arrays });
}

/** Repeats a request until it is answered. It resolves to null once the answer is no longer wanted. */
export async function persist(request, isWanted = () => true, isExpected = false) {
  while (isWanted()) {
    try {
      return await request();
    } catch (fault) {
      if (isWanted() && !isExpected) showState(fault instanceof Refusal ? "failed" : "connection lost", fault instanceof Refusal ? fault.message : "");
      await pause(1000);
    }
  }
  return null;
}

/** Browsers draw no frames in a hidden tab, so a loop that awaits this costs the run nothing there. */
export const visible = () => new Promise(requestAnimationFrame);

async function get(path) {
  // An address that holds a password may be opened, but not fetched; the browser remembers the password.
  const reply = await fetch(new URL(path, location.origin + location.pathname), { headers: TOKEN ? { Authorization: `Bearer ${TOKEN}` } : {} });
  if (!reply.ok) throw new Refusal(await reply.text());
  return reply;
}
