import { ask } from "./api.js";
import { bench } from "./bench.js";
import { button, enable } from "./controls.js";
import { element } from "./dom.js";

const NEW = "new";

/** A list of the form, such as the plantings: its rows, and the buttons that add, move and remove. */
export class RowList {
  /** @type {HTMLElement[]} */
  summaries = [];

  /**
   * @param {Field} field
   * @param {HTMLElement} head the list's own key, which may name a table in place of rows
   * @param {(row: string) => HTMLElement[]} cells makes the inputs under a row's key
   * @param {() => void} redraw shows the draft in the form
   */
  constructor(field, head, cells, redraw) {
    const { key, rows = 0, inherited } = field;
    this.key = key;
    this.redraw = redraw;
    this.numbers = Array.from({ length: rows }, (_, index) => index + 1);
    const body = element("fieldset", {}, ...this.numbers.map((row) => this.row(row, cells)));
    head.classList.toggle("heading", rows > 0);
    body.querySelectorAll("input, select, button").forEach((control) => {
      control.toggleAttribute("disabled", Boolean(inherited) || control.hasAttribute("disabled"));
    });
    this.element = element("div", { class: "rows" }, head, body, ...this.foot(field));
  }

  /**
   * @param {number} row from 1
   * @param {(row: string) => HTMLElement[]} cells
   */
  row(row, cells) {
    const { key, numbers } = this;
    /**
     * @param {string} sign
     * @param {string} action
     * @param {string} words
     * @param {() => unknown} act
     */
    const tool = (sign, action, words, act) =>
      button(sign, act, {
        id: `${action}-${key}.${row}`,
        title: words,
        "aria-label": `${words}: row ${row} of ${key}`,
      });
    const [up, down] = [-1, 1].map((by) => {
      const [action, to] = [by < 0 ? "up" : "down", row + by];
      const order = numbers.map((each) => (each === row ? to : each === to ? row : each));
      const made = tool(by < 0 ? "↑" : "↓", action, `Move ${action}`, () =>
        this.arrange(order, `${action}-${key}.${to}`),
      );
      enable(made, numbers.includes(to));
      return made;
    });
    const rest = numbers.filter((each) => each !== row);
    const next = rest.length > 0 ? `summary-${key}.${Math.min(row, rest.length)}` : `add-${key}`;
    const remove = tool("✕", "remove", "Remove", () => this.arrange(rest, next));
    const summary = element("summary", { id: `summary-${key}.${row}` });
    this.summaries.push(summary);
    return element(
      "div",
      { class: "row" },
      element("div", { class: "tools" }, up, down, remove),
      element("details", { id: `row-${key}.${row}` }, summary, ...cells(`${key}.${row}`)),
    );
  }

  /** @param {Field} field */
  foot({ key, written, inherited, rows }) {
    /** @param {string} text */
    const note = (text) => element("p", { class: "note" }, text);
    const id = `add-${key}`;
    if (written) {
      return [note("The rows are in this table. To type them here instead, clear its name.")];
    }
    if (inherited && rows) {
      return [
        note(`These rows are in the engine's file, ${inherited}.`),
        button("Copy them here, to change them", () => this.arrange(this.numbers, id), {
          id: `copy-${key}`,
        }),
      ];
    }
    const add = () => this.arrange([...this.numbers, NEW], `row-${key}.${this.numbers.length + 1}`);
    const back = button("Use the engine's rows", () => bench.draft.set([key, ""]));
    back.hidden = !key.startsWith("engine.") || /\.\d+\./.test(key) || rows === undefined;
    return [element("div", { class: "bar" }, button("Add a row", add, { id }), back)];
  }

  /** @param {Field[]} fields names each folded row by its values */
  update(fields) {
    this.summaries.forEach((summary, index) => {
      const values = fields
        .filter(({ key, written }) => written && key.startsWith(`${this.key}.${index + 1}.`))
        .map(({ name, written }) => (/^[\d.]+$/.test(written) ? `${name} ${written}` : written));
      summary.textContent = summary.title = values.join(", ") || "A new row";
    });
  }

  /**
   * @param {(number | string)[]} rows the present rows' numbers in their new order, and new rows
   * @param {string} focus the id of what then has the focus; of a row, its first input does
   */
  async arrange(rows, focus) {
    // The numbers are those on the screen, so a second press must wait until that has changed.
    if (this.element.getAttribute("aria-busy") === "true") {
      return;
    }
    this.element.setAttribute("aria-busy", "true");
    try {
      const { draft } = bench;
      const { id } = draft.step;
      const open = rows.map((row) => row === NEW || this.details(row)?.open);
      await draft.inspect();
      const count = draft.fields.find((field) => field.key === this.key)?.rows ?? 0;
      const { text } = await ask(draft.call("rows", { key: this.key, rows }));
      if (id !== draft.step.id || count !== this.numbers.length) {
        throw new Error(`${this.key} has just changed; look at its rows, and try again`);
      }
      draft.rewrite(text);
      await draft.inspect();
      this.redraw();
      open.forEach((isOpen, index) => this.details(index + 1)?.toggleAttribute("open", !!isOpen));
      const target = document.getElementById(focus);
      /** @type {HTMLElement | null} */ (target?.querySelector("input, select") ?? target)?.focus();
    } finally {
      this.element.setAttribute("aria-busy", "false");
    }
  }

  /** @param {number | string} row */
  details(row) {
    const found = document.getElementById(`row-${this.key}.${row}`);
    return found instanceof HTMLDetailsElement ? found : undefined;
  }
}
