// Talks to the server. Edits and looks for outside changes go one at a time, in the order in which they were made.
import {emit, store, take} from "./store.js";

const POLL_MILLIS = 500;
const token = new URLSearchParams(location.search).get("token");

async function call(path, body) {
  const reply = await fetch("/work/" + path, {
    method: body ? "POST" : "GET",
    headers: {Authorization: "Bearer " + token, ...(body && {"Content-Type": "application/json"})},
    body: body && JSON.stringify(body),
  }).catch(() => {
    throw Object.assign(new Error("the workbench does not answer"), {lost: true});
  });
  if (reply.ok) return reply;
  const fault = await reply.json().catch(() => ({error: reply.statusText}));
  throw Object.assign(new Error(fault.error), {cells: fault.cells, lost: reply.status === 401});
}

export const ask = async (path, body) => (await call(path, body)).json();
export const download = async (format) => (await call("report/" + format)).blob();

let queue = Promise.resolve();
let outsideChanges = 0;
let typesOf;

function inTurn(task) {
  const done = queue.then(task);
  queue = done.catch(() => {});
  return done;
}

async function accept(state) {
  if (state.fingerprint && state.fingerprint !== typesOf) {
    store.types = await ask("types");
    typesOf = state.fingerprint;
  }
  take(state);
}

// What the user is looking at now. An edit that began here is refused if others have changed the files since.
export const moment = () => ({outsideChanges, version: store.state.version});

export function send(edit, began = moment()) {
  return inTurn(async () => {
    const version = began.outsideChanges === outsideChanges ? store.state.version : began.version;
    const state = await ask("edit", {...edit, version, since: store.state.revision});
    await accept(state);
    return state.notice;
  });
}

async function look() {
  const reply = await call("state?since=" + store.state.revision);
  if (reply.status === 204) return;
  const state = await reply.json();
  if (state.version !== store.state.version) {
    outsideChanges++;
    emit("outside");
  }
  await accept(state);
}

export async function watch() {
  for (;;) {
    const fault = await inTurn(look).then(() => null, (error) => error);
    emit("contact", fault);
    await new Promise((resume) => setTimeout(resume, fault ? 4 * POLL_MILLIS : POLL_MILLIS));
  }
}
