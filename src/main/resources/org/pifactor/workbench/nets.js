// The nets whose voltage would settle the most parts, and those that are declared. Each has a field for its volts.
import {focusOn} from "./bar.js";
import {button, count, having, make, offer, refill, shorten} from "./dom.js";
import {act} from "./edits.js";
import {savingField} from "./field.js";
import {moment} from "./server.js";
import {on, store} from "./store.js";
import {badge, panel, tabOf} from "./tabs.js";

const keyOf = (net) => net.assembly + "\n" + net.name;
const field = (properties) => having(make("input"), {autocomplete: "off", ...properties});

// A net keeps its element, and so whatever is being typed there.
const items = new Map();

function item({assembly, name}) {
  const label = store.state.nets.boards.length > 1 ? `${assembly}: ${name}` : name;
  const input = field({placeholder: "volts", ariaLabel: "Volts of " + label});
  const show = savingField(input, (value) => ({action: "net", assembly, name, value}));
  const link = button("link", null, label);
  const words = make("small", "");
  const element = make("div", "item", link, input, words);
  input.addEventListener("keydown", (event) => {
    const next = event.key === "Enter" && !event.isComposing && element.nextElementSibling?.querySelector("input");
    if (!next) return;
    next.focus();
    next.select();
  });
  // Without a net, it is neither declared nor wanted any more.
  return {element, update(net) {
    show(net?.volts ?? "");
    words.textContent = net?.parts ? `settles ${count(net.parts.length, "part")}: ${shorten(net.parts.join(", "), 44)}` : net ? "declared" : "would settle no more parts";
    link.onclick = () => focusOn({label: `that ${name} would settle`, test: (row) => net.lines.includes(row.id)}, "voltage", ["rated_voltage"]);
    link.disabled = !net?.lines;
  }};
}

const board = having(make("select"), {ariaLabel: "Board"});

function anotherNet() {
  const name = field({placeholder: "Another net", ariaLabel: "Name of another net", required: true});
  const value = field({placeholder: "volts", ariaLabel: "Its volts", required: true});
  let began = null;
  return having(make("form", "another", board, name, value, make("button", "", "Add")), {
    oninput: () => (began ??= moment()),
    async onsubmit(event) {
      event.preventDefault();
      const edit = {action: "net", assembly: board.value, name: name.value, value: value.value};
      const sent = act(edit, began ?? moment());
      began = null;
      name.value = value.value = "";
      name.focus();
      if (await sent && !began) [name.value, value.value] = [edit.name, edit.value];
    },
  });
}

const hint = make("p", "hint");
const wantedList = make("div", "");
const declaredHeading = make("h2", "", "Declared");
const declaredList = make("div", "");
const another = anotherNet();

panel("nets", (holder) => {
  const {boards, undeclared, declared} = store.state.nets;
  const nets = new Map([...undeclared, ...declared].map((net) => [keyOf(net), net]));
  if (!holder.children.length) refill(holder, make("h2", "", "Nets to declare"), hint, wantedList, declaredHeading, declaredList, another);
  // While the user works here no net moves, or the next value would go to another.
  if (!holder.contains(document.activeElement)) [wantedList, declaredList].forEach((list) => list.replaceChildren());
  for (const [key, net] of nets) {
    if (!items.has(key)) items.set(key, item(net));
    const {element} = items.get(key);
    if (!element.isConnected) (net.parts ? wantedList : declaredList).append(element);
  }
  items.forEach(({element, update}, key) => (element.isConnected ? update(nets.get(key)) : items.delete(key)));
  hint.textContent = undeclared.length ? "A net's steady voltage gives the parts on it their stresses." : "No single net would settle another part.";
  declaredHeading.hidden = !declaredList.children.length;
  another.hidden = !boards.length;
  board.hidden = boards.length < 2;
  if (boards.length) offer(board, boards, boards.includes(board.value) ? board.value : boards[0]);
});

on("layout", ({nets}) => {
  tabOf("nets").hidden = !nets?.boards.length && !nets?.declared.length;
  badge("nets", nets?.undeclared.length);
});
