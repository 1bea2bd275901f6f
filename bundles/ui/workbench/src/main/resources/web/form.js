import { bench } from "./bench.js";
import { element } from "./dom.js";
import { FieldRow } from "./field.js";
import { words } from "./format.js";
import { RowList } from "./row-list.js";

/** How many sections start unfolded. */
const OPEN_SECTIONS = 3;

/**
 * The section of a key: its first word or, in a model's settings and a plant's engine, more.
 *
 * @param {Field} field
 */
function sectionOf({ key, kind, shape }) {
  const path = kind || shape === "rows" ? `${key}.within` : key;
  return path.match(/^(engine\.)?(models\.)?[^.]+(?=\.)/)?.[0] ?? "file";
}

/** @param {Element | null | undefined} inner unfolds the sections and rows around it */
function unfold(inner) {
  const details = inner?.closest("details");
  if (details) {
    details.open = true;
    unfold(details.parentElement);
  }
}

/** The form, made from the keys that the server says this file may hold. */
export class Form {
  sections = element("div", { class: "sections" });
  help = element("p", { id: "field-help", class: "help" });
  element = element("div", { class: "pane" }, this.sections, this.help);
  /** @type {Map<string, FieldRow>} */
  rows = new Map();
  /** @type {RowList[]} */
  lists = [];
  layout = "";
  /** @type {unknown} */
  draft;

  /** @param {import("./draft.js").Draft} draft */
  show(draft) {
    const fields = draft.fields.filter((field) => field.key !== "format");
    const layout = JSON.stringify(
      fields.map((each) => [
        [each.key, each.shape, each.help, each.choices, each.default],
        each.shape === "rows" && [each.rows, each.inherited, each.written !== ""],
      ]),
    );
    if (layout !== this.layout || draft !== this.draft) {
      this.build(fields, draft === this.draft);
    }
    this.layout = layout;
    this.draft = draft;
    this.lists.forEach((list) => list.update(fields));
    for (const field of fields) {
      // A fault in a plant's engine is worded from the engine's own file.
      const faults = draft.inspection.problems.filter(({ key }) =>
        [key, `engine.${key}`, key.replace(/\.(type|\d+)$/, "")].includes(field.key),
      );
      const row = this.rows.get(field.key);
      // The key's help is at the foot of the form already.
      const messages = faults.map(({ message }) => message.replace(` (${field.help})`, ""));
      row?.update(field, messages.join("; "));
      if (faults.length > 0) {
        unfold(row?.element);
      }
    }
  }

  /** The row whose keystrokes are not in the file yet. */
  typing() {
    return [...this.rows.values()].find((row) => row.typing);
  }

  /**
   * Unfolds and marks some keys, and moves the focus to the first.
   *
   * @param {string} prefix a key or a section; in a plant, its engine's need no "engine."
   */
  reveal(prefix) {
    /** @param {string} start */
    const under = (start) =>
      [...this.rows.values()].filter((row) => `${row.field.key}.`.startsWith(`${start}.`));
    const rows = [prefix, `engine.${prefix}`].map(under).find((found) => found.length > 0) ?? [];
    this.rows.forEach((row) => row.element.classList.toggle("revealed", rows.includes(row)));
    rows.forEach((row) => unfold(row.element));
    rows.at(-1)?.element.scrollIntoView({ block: "nearest" });
    const first = rows.find(({ input }) => input.offsetParent && !input.disabled)?.input;
    (first ?? rows.at(-1)?.element.closest("details")?.querySelector("summary"))?.focus();
  }

  /**
   * @param {Field[]} fields
   * @param {boolean} sameFile keeps the user's place
   */
  build(fields, sameFile) {
    const focused = this.sections.contains(document.activeElement) ? document.activeElement : null;
    const home = focused?.closest(".sections > details")?.querySelector("summary")?.id ?? "";
    const typing = this.typing();
    if (typing) {
      // Its successor takes over the keystrokes.
      typing.typing = false;
    }
    const open = [...this.sections.querySelectorAll("details[open]")].map((each) => each.id);
    const names = [...new Set(fields.map(sectionOf))].sort(
      (a, b) => Number(a === "file") - Number(b === "file"),
    );
    this.rows.clear();
    this.lists = [];
    this.help.textContent = "A key explains itself here when you enter it.";
    const sections = names.map((section) =>
      element(
        "details",
        { id: `section-${section}` },
        element(
          "summary",
          { id: `title-${section}` },
          words(section).replace(/models (.*)/i, "$1 model"),
        ),
        ...this.inputs(
          fields.filter((field) => sectionOf(field) === section),
          section === "file" ? "" : section,
        ),
      ),
    );
    this.sections.replaceChildren(...sections);
    const unfolded = sameFile ? open : sections.slice(0, OPEN_SECTIONS).map((each) => each.id);
    this.sections.querySelectorAll("details").forEach((each) => {
      each.open = unfolded.includes(each.id);
    });
    const successor = sameFile && typing && this.rows.get(typing.field.key);
    if (successor) {
      successor.input.value = typing.input.value;
      successor.typing = true;
    }
    if (focused) {
      (document.getElementById(focused.id) ?? document.getElementById(home))?.focus();
    }
  }

  /**
   * @param {Field[]} fields
   * @param {string} parent the key of the section or the row that holds them
   * @returns {HTMLElement[]}
   */
  inputs(fields, parent) {
    /** @param {string} key */
    const under = (key) => fields.filter((field) => field.key.startsWith(`${key}.`));
    const cells = new Set(fields.flatMap(({ key, shape }) => (shape === "rows" ? under(key) : [])));
    return fields
      .filter((field) => !cells.has(field))
      .map((field) => {
        const name = parent ? field.key.slice(parent.length + 1) : field.key;
        const row = new FieldRow(field, name || (field.kind ? "type" : "table"), this.help);
        this.rows.set(field.key, row);
        if (field.shape !== "rows") {
          return row.element;
        }
        row.element.classList.toggle("nameless", name === "");
        const list = new RowList(
          field,
          row.element,
          (key) => this.inputs(under(key), key),
          () => this.show(bench.draft),
        );
        this.lists.push(list);
        return list.element;
      });
  }
}
