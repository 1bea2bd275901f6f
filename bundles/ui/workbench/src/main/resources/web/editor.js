import { bench } from "./bench.js";
import { button, enable, press, tabs } from "./controls.js";
import { element, find } from "./dom.js";
import { endangered } from "./drafts.js";
import { Form } from "./form.js";
import { Saving } from "./saving.js";
import { YamlEditor } from "./yaml.js";

/**
 * Where the file stands, and how loudly to say so.
 *
 * @param {import("./draft.js").Draft} draft
 */
function standing(draft) {
  const { file, isEdited, isInFolder } = draft;
  if (draft.isOvertaken && draft.step.stamp) {
    const words = isInFolder
      ? `${file} has changed on disk. Keep your version with Save as, or take that one with Revert.`
      : `${file} is no longer on disk. Save writes it again.`;
    return [words, "warnings"];
  }
  if (isEdited && draft.unstored) {
    return [
      "This browser's storage is full or off, so a reload would lose the edits. Save them.",
      "warnings",
    ];
  }
  const unedited = isInFolder ? "As on disk." : draft.isOutside ? "As opened." : "An example.";
  const uploads = Object.keys(draft.uploads).join(", ");
  const words = isEdited ? "Edited. This browser keeps the edits until you save." : unedited;
  return [uploads ? `${words} Uploaded: ${uploads}.` : words, ""];
}

/** The side panel, in which the file is edited as a form or as text, and saved. */
export class Editor {
  panes = { form: new Form(), yaml: new YamlEditor() };
  /** @type {"form" | "yaml"} */
  chosen = "form";
  name = element("h2", { id: "name" });
  status = element("p", { id: "standing", role: "status" });
  /** What was said of the last save, which holds until the draft next changes. */
  news = { of: "", words: ["", ""] };
  body = element("div", { class: "pane" });
  tabs = tabs("Edit as", [
    button("Form", () => this.choose("form"), { id: "edit-form" }),
    button("YAML", () => this.choose("yaml"), { id: "edit-yaml" }),
  ]);
  undo = button("Undo", () => bench.draft.travel(-1), { id: "undo", title: "Ctrl+Z" });
  redo = button("Redo", () => bench.draft.travel(1), { id: "redo", title: "Ctrl+Shift+Z" });
  revert = button(
    "Revert",
    async () => {
      const { draft } = bench;
      await draft.refresh();
      draft.revert();
    },
    { id: "revert", title: "Go back to the original; this can be undone" },
  );

  /** @param {(draft: import("./draft.js").Draft) => Promise<unknown>} saved shows a new file */
  constructor(saved) {
    this.saving = new Saving(saved, (...words) => {
      this.news = { of: bench.draft.id + bench.draft.step.id, words };
      this.showStanding();
    });
    const saves = element(
      "div",
      { class: "bar" },
      button("Save", () => this.saving.save(), { id: "save", class: "primary", title: "Ctrl+S" }),
      button("Save as…", () => this.saving.askName(), { id: "save-as", title: "Ctrl+Shift+S" }),
    );
    const history = element("div", { class: "bar" }, this.undo, this.redo, this.revert);
    find("#editor").append(
      element("div", { class: "bar spread title" }, this.name, saves),
      this.status,
      element("div", { class: "bar spread tools" }, this.tabs, history),
      this.body,
      this.saving.dialog,
    );
    document.addEventListener("open-keys", (event) => {
      this.chosen = "form";
      this.show();
      this.panes.form.reveal(/** @type {CustomEvent<string>} */ (event).detail);
    });
    document.addEventListener("keydown", (event) => this.shortcut(event));
    addEventListener("pagehide", () => this.panes.form.typing()?.commit());
    addEventListener("beforeunload", (event) => {
      this.panes.form.typing()?.commit();
      if (endangered().length > 0) {
        event.preventDefault();
      }
    });
  }

  /** @param {"form" | "yaml"} pane */
  async choose(pane) {
    await bench.draft.inspect();
    this.chosen = pane;
    this.show();
  }

  /** @param {KeyboardEvent} event */
  shortcut(event) {
    const key = (event.ctrlKey || event.metaKey) && !event.altKey ? event.key.toLowerCase() : "";
    const { target } = event;
    // A study's settings and a file's name are no part of the file, and have the browser's undo.
    const elsewhere =
      target instanceof HTMLInputElement &&
      ["text", "number"].includes(target.type) &&
      !this.body.contains(target);
    if (key === "s" || (["z", "y"].includes(key) && !elsewhere && !this.saving.dialog.open)) {
      event.preventDefault();
      this.panes.form.typing()?.commit();
      if (key !== "s") {
        bench.draft.travel(key === "y" || event.shiftKey ? 1 : -1);
      } else if (event.shiftKey) {
        this.saving.askName();
      } else if (!this.saving.dialog.open) {
        this.saving.save();
      }
    }
  }

  /** Shows at once what needs no answer from the server. */
  showStanding() {
    const { draft } = bench;
    const [words, kind] =
      this.news.of === draft.id + draft.step.id ? this.news.words : standing(draft);
    // A screen reader repeats a status whenever it is written.
    if (this.status.textContent !== words) {
      this.status.textContent = words;
    }
    this.status.className = kind;
    enable(this.undo, draft.canTravel(-1));
    enable(this.redo, draft.canTravel(1));
    const differs = draft.isEdited || Object.keys(draft.uploads).length > 0;
    enable(this.revert, differs && draft.original.text !== "");
    if (this.chosen === "yaml") {
      // Or the next keystroke would go into the text as it was before an undo.
      this.panes.yaml.write(draft.step.text);
    }
  }

  show() {
    const { draft } = bench;
    if (draft.fields.length === 0) {
      this.chosen = "yaml";
    }
    this.name.textContent = this.name.title = draft.inspection.name ?? draft.file;
    press(this.tabs, `edit-${this.chosen}`);
    const pane = this.panes[this.chosen];
    if (this.body.firstChild !== pane.element) {
      this.body.replaceChildren(pane.element);
    }
    pane.show(draft);
    this.showStanding();
  }
}
