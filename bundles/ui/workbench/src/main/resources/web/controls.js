import { bench } from "./bench.js";
import { element } from "./dom.js";
import { uploadAndKeep } from "./uploads.js";

const FOCUSABLE = "a, button, input, select, summary, [tabindex]";

/**
 * @param {string} text
 * @param {() => unknown} act
 * @param {Record<string, string>} attributes
 */
export function button(text, act, attributes = {}) {
  const made = element("button", { type: "button", ...attributes }, text);
  made.addEventListener("click", () => {
    if (made.getAttribute("aria-disabled") !== "true") {
      Promise.resolve().then(act).catch(bench.complain);
    }
  });
  return made;
}

/**
 * Switches a button on or off. Unlike a disabled one, it keeps the keyboard's focus.
 *
 * @param {HTMLElement} control
 * @param {boolean} enabled
 */
export function enable(control, enabled) {
  control.setAttribute("aria-disabled", String(!enabled));
}

/**
 * A row of buttons of which one is pressed. The arrow keys move along it.
 *
 * @param {string} label
 * @param {HTMLElement[]} buttons
 */
export function tabs(label, buttons) {
  const row = element("div", { class: "tabs", role: "group", "aria-label": label }, ...buttons);
  row.addEventListener("keydown", (event) => {
    const at = buttons.findIndex((each) => each === event.target);
    const to = { ArrowLeft: at - 1, ArrowRight: at + 1, Home: 0, End: -1 }[event.key];
    if (to !== undefined && !event.altKey) {
      event.preventDefault();
      buttons.at(to % buttons.length)?.focus();
    }
  });
  return row;
}

/**
 * @param {HTMLElement} row as tabs makes it
 * @param {string} id of the button to show as pressed
 */
export function press(row, id) {
  for (const tab of row.children) {
    tab.setAttribute("aria-pressed", String(tab.id === id));
  }
}

/**
 * @param {string} text
 * @param {HTMLElement} control
 */
export function labelled(text, control) {
  return element("label", { class: "labelled" }, element("span", {}, text), control);
}

/**
 * Fills a menu, and keeps its choice if that is still there.
 *
 * @param {HTMLSelectElement} menu
 * @param {string[]} values
 * @param {string} [none] the text of an empty choice, if there is to be one
 */
export function offer(menu, values, none, chosen = menu.value) {
  const all = [...new Set(none === undefined ? values : ["", ...values])];
  const options = all.map((value) => element("option", { value }, value || (none ?? "")));
  // Filling a menu closes it, under the hand of whoever is choosing.
  if (
    options.length !== menu.length ||
    options.some((option, index) => !option.isEqualNode(menu.options[index]))
  ) {
    menu.replaceChildren(...options);
  }
  menu.value = all.includes(chosen) ? chosen : all[0];
}

/**
 * A button that asks for a file.
 *
 * @param {string} text
 * @param {string} id of the file input
 * @param {(file: File) => Promise<void>} take
 */
export function filePicker(text, id, take) {
  const input = element("input", { type: "file", id, hidden: "" });
  input.addEventListener("change", async () => {
    for (const file of input.files ?? []) {
      await take(file).catch(bench.complain);
    }
    input.value = "";
  });
  return element(
    "span",
    {},
    button(text, () => input.click()),
    input,
  );
}

/**
 * A button that uploads a table for the open file to use.
 *
 * @param {string} id of the file input
 * @param {(name: string) => void} use
 */
export function uploader(id, use) {
  return filePicker("Upload…", id, async (file) => {
    const { draft } = bench;
    draft.attach(file.name, await uploadAndKeep(file));
    if (draft === bench.draft) {
      use(file.name);
    }
  });
}

/**
 * Replaces a panel's content, and leaves open what the user had unfolded, and the focus in its place.
 *
 * @param {HTMLElement} panel
 * @param {HTMLElement[]} children
 */
export function refill(panel, children) {
  const open = [...panel.querySelectorAll("details")].map((details) => details.open);
  const focused = [...panel.querySelectorAll(FOCUSABLE)].findIndex(
    (each) => each === document.activeElement,
  );
  panel.replaceChildren(...children);
  panel.querySelectorAll("details").forEach((details, index) => {
    details.open = open[index] ?? details.open;
  });
  const successor = panel.querySelectorAll(FOCUSABLE)[focused];
  if (successor instanceof HTMLElement) {
    successor.focus({ preventScroll: true });
  }
}
