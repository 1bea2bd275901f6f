import { element } from "./dom.js";
import { FieldRow } from "./field.js";
import { words } from "./format.js";

/** How many sections start unfolded. */
const OPEN_SECTIONS = 3;

/**
 * The section of a key: its first word or, in a model's settings and a plant's engine, more.
 *
 * @param {Field} field
 */
function sectionOf({ key, kind }) {
  const path = kind ? `${key}.type` : key;
  return path.match(/^(engine\.)?(models\.)?[^.]+(?=\.)/)?.[0] ?? "file";
}

/** The form, made from the keys that the server says this file may hold. */
export class Form {
  sections = element("div", { class: "sections" });
  help = element("p", { id: "field-help", class: "help" });
  element = element("div", { class: "pane" }, this.sections, this.help);
  /** @type {Map<string, FieldRow>} */
  rows = new Map();
  layout = "";
  /** @type {unknown} */
  draft;

  /** @param {import("./draft.js").Draft} draft */
  show(draft) {
    // A list of rows shows as its cells; only the name of a CSV file is a value of its own.
    const fields = draft.fields.filter(
      (field) =>
        field.key !== "format" &&
        !draft.fields.some((cell) => cell.key.startsWith(`${field.key}.1.`)),
    );
    const layout = JSON.stringify(
      fields.map((each) => [each.key, each.shape, each.help, each.choices, each.default]),
    );
    if (layout !== this.layout || draft !== this.draft) {
      this.build(fields, draft === this.draft);
    }
    this.layout = layout;
    this.draft = draft;
    for (const field of fields) {
      // A fault in a plant's engine is worded from the engine's own file.
      const faults = draft.inspection.problems.filter(({ key }) =>
        [key, `engine.${key}`, key.replace(/\.(type|\d+)$/, "")].includes(field.key),
      );
      const row = this.rows.get(field.key);
      row?.update(field, faults.map((fault) => fault.message).join("; "));
      if (faults.length > 0) {
        row?.element.closest("details")?.setAttribute("open", "");
      }
    }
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
    rows.forEach((row) => row.element.closest("details")?.setAttribute("open", ""));
    rows.at(-1)?.element.scrollIntoView({ block: "nearest" });
    rows[0]?.input.focus();
  }

  /**
   * @param {Field[]} fields
   * @param {boolean} sameFile keeps the user's place
   */
  build(fields, sameFile) {
    const focused = document.activeElement?.id ?? "";
    const open = [...this.sections.querySelectorAll("details[open]")].map((each) => each.id);
    const names = [...new Set(fields.map(sectionOf))].sort(
      (a, b) => Number(a === "file") - Number(b === "file"),
    );
    this.rows.clear();
    this.help.textContent = "A key explains itself here when you enter it.";
    const sections = names.map((section, index) => {
      const rows = fields
        .filter((field) => sectionOf(field) === section)
        .map((field) => {
          const name = section === "file" ? field.key : field.key.slice(section.length + 1);
          const row = new FieldRow(field, name || "type", this.help);
          this.rows.set(field.key, row);
          return row.element;
        });
      const title = words(section).replace(/models (.*)/i, "$1 model");
      const details = element(
        "details",
        { id: `section-${section}` },
        element("summary", {}, title),
        ...rows,
      );
      details.open = sameFile ? open.includes(details.id) : index < OPEN_SECTIONS;
      return details;
    });
    this.sections.replaceChildren(...sections);
    document.getElementById(focused)?.focus();
  }
}
