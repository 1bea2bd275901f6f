import { ask, reason } from "./api.js";
import { bench } from "./bench.js";
import { button } from "./controls.js";
import { element } from "./dom.js";
import { draftOf } from "./drafts.js";

/** @typedef {import("./draft.js").Draft} Draft */

/** @param {Draft} draft a name that is free, and that hides no example */
function suggestion({ file, isOutside, isInFolder, step }) {
  const stem = file.replace(/\.ya?ml$/i, "");
  const first = isOutside || step.stamp ? stem : `my-${stem}`;
  let name = `${first}.yaml`;
  // The catalog may still list a file that has just been found gone.
  const taken = bench.catalog.files.filter((each) => each !== file || isInFolder || isOutside);
  for (let copy = 2; taken.includes(name); copy++) {
    name = `${first}-${copy}.yaml`;
  }
  return name;
}

/** Save, and Save as with its dialog. */
export class Saving {
  name = element("input", { id: "save-name", spellcheck: "false", autocomplete: "off" });
  place = element("p", { id: "save-place", class: "note" });
  error = element("p", { id: "save-error", class: "error", role: "alert" });
  /** @type {HTMLDialogElement} */
  dialog = element(
    "dialog",
    { "aria-labelledby": "save-title" },
    element("label", { id: "save-title", for: "save-name" }, "Save as"),
    this.name,
    this.place,
    this.error,
    element(
      "div",
      { class: "bar" },
      button("Save", () => this.confirm(), { id: "save-confirm", class: "primary" }),
      button("Cancel", () => this.dialog.close()),
    ),
  );
  /** @type {Promise<unknown>} a save waits for the one before, whose stamp it needs */
  last = Promise.resolve();

  /**
   * @param {(draft: Draft) => Promise<unknown>} saved is to show this file, which is now on disk
   * @param {(words: string, kind: string) => void} say
   */
  constructor(saved, say) {
    this.saved = saved;
    this.say = say;
    this.name.setAttribute("aria-describedby", "save-place save-error");
    this.name.addEventListener("keydown", (event) => {
      if (event.key === "Enter") {
        event.preventDefault();
        this.confirm();
      }
    });
  }

  save() {
    const { draft } = bench;
    if (!draft.isInFolder) {
      this.askName();
      return;
    }
    this.inTurn(() => this.write(draft)).catch(async (failure) => {
      await draft.refresh().catch(() => {});
      this.say(`Not saved. ${reason(failure)}`, "error");
    });
  }

  askName() {
    if (!this.dialog.open) {
      this.name.value = suggestion(bench.draft);
      this.place.textContent = `In ${bench.catalog.folder}`;
      this.error.textContent = "";
      this.dialog.showModal();
      this.name.select();
    }
  }

  confirm() {
    const { draft } = bench;
    const typed = this.name.value.trim();
    const name = /\.[a-z]+$/i.test(typed) || !typed ? typed : `${typed}.yaml`;
    this.inTurn(async () => this.dialog.open && this.write(draft, name)).catch((failure) => {
      this.error.textContent = reason(failure);
    });
  }

  /** @param {() => Promise<unknown>} work */
  inTurn(work) {
    const mine = this.last.then(work);
    this.last = mine.catch(() => {});
    return mine;
  }

  /**
   * @param {Draft} draft
   * @param {string} [name] by default its own
   */
  async write(draft, name) {
    draft.catchUp();
    const { step } = draft;
    const own = draft.isInFolder && (name ?? draft.file) === draft.file;
    /** @type {Original & {file: string, warnings: string[]}} */
    const written = await ask(
      draft.call("save", { as: name, stamp: own ? step.stamp : undefined }),
    );
    const target = draftOf(written.file);
    if (target !== draft) {
      // Paths in the earlier steps start at the old folder, and would be wrong in another.
      const history = draft.folder === target.folder ? draft.steps : [step];
      target.inherit(history, step);
    }
    target.markSaved(step, written);
    this.dialog.close();
    if (target !== draft || name) {
      await this.saved(target);
    }
    if (target !== draft && draft.step.id === step.id) {
      draft.revert();
    }
    const { file, warnings } = written;
    this.say([`Saved ${file}.`, ...warnings].join(" "), warnings.length > 0 ? "warnings" : "");
  }
}
