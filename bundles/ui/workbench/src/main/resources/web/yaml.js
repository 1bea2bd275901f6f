import { bench } from "./bench.js";
import { element } from "./dom.js";

/** The file as text, with its faulty lines marked. */
export class YamlEditor {
  gutter = element("div", { class: "gutter", "aria-hidden": "true" });
  area = element("textarea", {
    id: "yaml",
    wrap: "off",
    spellcheck: "false",
    "aria-label": "The file as YAML",
  });
  faults = element("div", { id: "yaml-faults", class: "help error" });
  element = element(
    "div",
    { class: "pane" },
    element("div", { class: "yaml" }, this.gutter, this.area),
    this.faults,
  );

  constructor() {
    this.area.addEventListener("input", () => bench.draft.rewrite(this.area.value, "typing"));
    this.area.addEventListener("scroll", () => (this.gutter.scrollTop = this.area.scrollTop));
  }

  /** @param {string} text the caret goes to the end of what differs, as after an undo */
  write(text) {
    const old = this.area.value;
    if (old !== text) {
      let same = 0;
      while (same < Math.min(old.length, text.length) && old.at(-1 - same) === text.at(-1 - same)) {
        same++;
      }
      const { scrollTop } = this.area;
      this.area.value = text;
      this.area.setSelectionRange(text.length - same, text.length - same);
      this.area.scrollTop = scrollTop;
    }
  }

  /** @param {import("./draft.js").Draft} draft */
  show(draft) {
    const { text, problems, kind } = draft.inspection;
    if (draft.step.values.length > 0 && kind && draft.inspected === draft.revision) {
      // Once the values are in the text, the faults' line numbers are those on the screen.
      draft.fold(text);
    }
    this.write(draft.step.text);
    const own = problems.filter((problem) => problem.file === draft.file && problem.line > 0);
    const numbers = this.area.value
      .split("\n")
      .map((_, index) =>
        element(
          "div",
          { class: own.some(({ line }) => line === index + 1) ? "faulty" : "" },
          String(index + 1),
        ),
      );
    this.gutter.replaceChildren(...numbers);
    this.gutter.scrollTop = this.area.scrollTop;
    this.area.setAttribute("aria-invalid", String(problems.length > 0));
    this.faults.replaceChildren(
      ...own.map(({ line, key, message }) =>
        element("div", {}, `Line ${line}: ${key ? `${key}: ` : ""}${message}`),
      ),
    );
  }
}
