// A text field outside the grid that saves one value of the project. Only Enter, or leaving it, saves what was typed.
import {having} from "./dom.js";
import {act} from "./edits.js";
import {moment} from "./server.js";

// `editOf` makes the edit from the text. Returns the function that tells the field what the files hold.
export function savingField(field, editOf) {
  let held = "";
  // Since when the field has had a text that is not sent.
  let began = null;
  let underWay = 0;

  function show(value) {
    held = value;
    if (began || underWay || field.value === held) return;
    field.value = held;
    if (document.activeElement === field) field.select();
  }

  async function save() {
    if (!began) return;
    const sent = act(editOf(field.value), began);
    began = null;
    underWay++;
    const refusal = await sent;
    underWay--;
    having(field, {ariaInvalid: refusal ? "true" : null, title: refusal});
    show(held);
  }

  field.addEventListener("input", () => (began ??= moment()));
  // A look at a data sheet in another window is no decision.
  field.addEventListener("blur", () => document.hasFocus() && save());
  field.addEventListener("keydown", ({key, isComposing}) => {
    if (isComposing) return;
    if (key === "Enter") {
      save();
      // The next key starts a new value.
      field.select();
    } else if (key === "Escape") {
      began = null;
      having(field, {ariaInvalid: null, title: ""});
      show(held);
    }
  });
  return show;
}
