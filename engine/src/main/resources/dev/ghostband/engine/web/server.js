// The requests, and what happens when they fail.
import { showState } from "./panel.js";
import { Picture } from "./picture.js";

class Refusal extends Error {}

export const pause = (millis) => new Promise((resume) => setTimeout(resume, millis));

export const readStatus = async (query = "") => (await get(`page/status${query}`)).json();

/** Resolves to null if there is none. */
export async function readPicture(query = "") {
  const reply = await get(`page/picture${query}`);
  return reply.status === 204 ? null : new Picture(await reply.arrayBuffer());
}

/** Repeats a request until it is answered. It resolves to null once the answer is no longer wanted. */
export async function persist(request, isWanted = () => true) {
  while (isWanted()) {
    try {
      return await request();
    } catch (fault) {
      if (isWanted()) showState(fault instanceof Refusal ? "failed" : "connection lost", fault instanceof Refusal ? fault.message : "");
      await pause(2000);
    }
  }
  return null;
}

/** Browsers draw no frames in a hidden tab, so a loop that awaits this costs the run nothing there. */
export const visible = () => new Promise(requestAnimationFrame);

async function get(path) {
  // An address that holds a password may be opened, but not fetched; the browser remembers the password.
  const reply = await fetch(new URL(path, location.origin + location.pathname), { signal: AbortSignal.timeout(60_000) });
  if (!reply.ok) throw new Refusal(await reply.text());
  return reply;
}
