import { bench } from "./bench.js";
import { button } from "./controls.js";
import { element, find } from "./dom.js";
import { Form } from "./form.js";
import { YamlEditor } from "./yaml.js";

/** The side panel, in which the file is edited as a form or as text. */
export class Editor {
  panes = { Form: new Form(), YAML: new YamlEditor() };
  /** @type {"Form" | "YAML"} */
  chosen = "Form";
  name = element("h2", { id: "name" });
  body = element("div", { class: "pane" });
  tabs = /** @type {const} */ (["Form", "YAML"]).map((name) =>
    button(
      name,
      async () => {
        await bench.draft.inspect();
        this.chosen = name;
        this.show();
      },
      { id: `edit-${name.toLowerCase()}` },
    ),
  );

  /** @param {() => unknown} revert drops every edit */
  constructor(revert) {
    const tabs = element("div", { class: "tabs" }, ...this.tabs);
    const bar = element(
      "div",
      { class: "bar spread" },
      tabs,
      button("Revert", revert, { id: "revert" }),
    );
    find("#editor").append(this.name, bar, this.body);
    document.addEventListener("open-keys", (event) => {
      this.chosen = "Form";
      this.show();
      this.panes.Form.reveal(/** @type {CustomEvent<string>} */ (event).detail);
    });
  }

  show() {
    const { draft } = bench;
    if (draft.fields.length === 0) {
      this.chosen = "YAML";
    }
    this.name.textContent = this.name.title = draft.inspection.name ?? draft.file;
    this.tabs.forEach((tab) =>
      tab.setAttribute("aria-pressed", String(tab.textContent === this.chosen)),
    );
    const pane = this.panes[this.chosen];
    if (this.body.firstChild !== pane.element) {
      this.body.replaceChildren(pane.element);
    }
    pane.show(draft);
  }
}
