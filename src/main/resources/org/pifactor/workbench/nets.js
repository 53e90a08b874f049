// The nets whose voltage would settle the most parts, and those that are declared. Each has a field for its volts.
import {focusOn} from "./bar.js";
import {button, count, having, keyed, make, offer, refill, shorten} from "./dom.js";
import {act} from "./edits.js";
import {on, store} from "./store.js";
import {badge, panel, tabOf} from "./tabs.js";

const label = (net) => (store.state.nets.boards.length > 1 ? `${net.assembly}: ${net.name}` : net.name);
const field = (key, properties) => keyed(key, having(make("input"), {autocomplete: "off", ...properties}));

// Its key differs once it is declared, so that the focus moves on to the next net.
function volts(net) {
  const input = field(`${net.volts ? "has" : "wants"} ${label(net)}`, {value: net.volts ?? "", placeholder: "volts", ariaLabel: "Volts of " + label(net)});
  return having(input, {onchange: () => act({action: "net", assembly: net.assembly, name: net.name, value: input.value})});
}

function wanted(net) {
  const show = () => focusOn({label: `that ${net.name} would settle`, test: (row) => net.lines.includes(row.id)}, "voltage", ["rated_voltage"]);
  return make("div", "item", button("link", show, label(net)), volts(net),
    make("small", "", `settles ${count(net.parts.length, "part")}: ${shorten(net.parts.join(", "), 44)}`));
}

function another(boards) {
  const board = having(make("select"), {ariaLabel: "Board", hidden: boards.length < 2});
  const name = field("name", {placeholder: "Another net", ariaLabel: "Name of another net", required: true});
  const value = field("volts", {placeholder: "volts", ariaLabel: "Its volts", required: true});
  offer(board, boards, boards[0]);
  return having(make("form", "another", board, name, value, make("button", "", "Add")), {onsubmit(event) {
    event.preventDefault();
    act({action: "net", assembly: board.value, name: name.value, value: value.value});
  }});
}

let drawn;
panel("nets", (holder) => {
  const {boards, undeclared, declared} = store.state.nets;
  // Drawing again would wipe what is being typed.
  if (drawn === JSON.stringify(store.state.nets)) return;
  drawn = JSON.stringify(store.state.nets);
  refill(holder,
    make("h2", "", "Nets to declare"),
    make("p", "hint", undeclared.length ? "A net's steady voltage gives the parts on it their stresses." : "No single net would settle another part."),
    undeclared.map(wanted),
    declared.length > 0 && make("h2", "", "Declared"),
    declared.map((net) => make("div", "item", make("code", "", label(net)), volts(net))),
    boards.length > 0 && another(boards));
});

on("layout", ({nets}) => {
  tabOf("nets").hidden = !nets?.boards.length && !nets?.declared.length;
  badge("nets", nets?.undeclared.length);
});
