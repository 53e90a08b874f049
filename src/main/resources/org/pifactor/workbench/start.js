// The offer to make a project for a bare parts list.
import {byId, offer, say, sentence} from "./dom.js";
import {send} from "./server.js";
import {on, store} from "./store.js";

const form = byId("start");

form.addEventListener("submit", async (event) => {
  event.preventDefault();
  form.querySelector("button").disabled = true;
  say("Reading the list…");
  try {
    say(await send({...Object.fromEntries(new FormData(form)), action: "start"}));
  } catch (error) {
    byId("start-fault").textContent = sentence(error.message);
    say("");
  }
  form.querySelector("button").disabled = false;
});

on("state", () => {
  const {list, file, choices, settings} = store.state;
  if (!list) return;
  byId("title").textContent = byId("start-list").textContent = list;
  byId("start-file").textContent = file;
  form.elements.name.placeholder = list.replace(/\.\w+$/, "");
  form.elements.ambient_temp.value = settings.ambient_temp ?? "";
  offer(form.elements.environment, choices.environment ?? [], settings.environment ?? "", "Choose one");
  offer(form.elements.edition, choices.edition ?? [], settings.edition ?? "");
  form.elements.name.focus();
});
