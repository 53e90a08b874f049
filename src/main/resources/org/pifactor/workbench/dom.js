// Builds elements. All text goes in as text nodes, so that none of a user's can become markup.
import {make} from "./audit.js";

export {make};
export const byId = (id) => document.getElementById(id);
export const having = (element, properties) => Object.assign(element, properties);
export const button = (look, action, ...content) => having(make("button", look, ...content), {type: "button", onclick: action});
export const count = (number, noun) => `${number.toLocaleString("en")} ${noun}${number === 1 ? "" : "s"}`;
export const percent = (share) => (share > 0 && share < 0.0005 ? "<0.1%" : (100 * share).toFixed(1) + "%");
export const sentence = (text) => (/^[a-z]+ /.test(text) ? text[0].toUpperCase() + text.slice(1) : text);
// A list is cut between its names, as the start of Q11 would pass for Q1.
export const shorten = (text, most) => (text.length > most ? text.slice(0, most - 1).replace(/, [^,]*$/, ", ") + "…" : text);

// Replaces an element's content. The focus goes to the new element with the same data-key, or the nearest one.
export function refill(holder, ...children) {
  const keyed = () => [...holder.querySelectorAll("[data-key]")];
  const place = keyed().indexOf(document.activeElement);
  const key = document.activeElement?.dataset.key;
  holder.replaceChildren(...children.flat().filter((child) => child));
  if (place < 0) return;
  const now = keyed();
  (now.find((one) => one.dataset.key === key) ?? now[Math.min(place, now.length - 1)])?.focus({preventScroll: true});
}

export function keyed(key, element) {
  element.dataset.key = key;
  return element;
}

// `blank` labels the empty choice, if there is one. A value from the file is shown even if it is not offered.
export function offer(select, choices, value, blank) {
  const known = choices.find((choice) => choice.toLowerCase() === value.toLowerCase()) ?? value;
  const all = [...new Set([...(blank ? [""] : []), ...choices, known])];
  if (all.join("\n") !== [...select.options].map((option) => option.value).join("\n")) {
    select.replaceChildren(...all.map((choice) => new Option(choice || blank || "", choice)));
  }
  select.value = known;
}

export function say(message, wrong = false) {
  having(byId("status"), {textContent: sentence(message), title: message, className: wrong ? "wrong" : ""});
}
