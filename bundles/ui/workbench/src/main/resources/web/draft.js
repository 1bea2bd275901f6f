import { Refusal, ask } from "./api.js";
import { fetchDraft, parse, storeDraft } from "./shelf.js";
import { uploadAgain } from "./uploads.js";

/** How the id starts of a file that was opened from outside the served folder. */
export const OUTSIDE = "opened:";

const MOST_STEPS = 100;
/** In milliseconds: a slider's moves, or keystrokes, this close together are undone as one. */
const PAUSE = 1000;

/** A file as it is being edited, with its history. The browser keeps it, for every tab to share. */
export class Draft {
  /** @type {Original} the file as it was last seen on disk */
  original = { text: "" };
  /** @type {Step[]} */
  steps = [{ id: "", text: "", values: [], uploads: {} }];
  /** Which of the steps is the present. */
  place = 0;
  /** @type {Inspection} */
  inspection = { text: "", problems: [] };
  /** @type {Field[]} the last that were known, which outlive a slip in the YAML */
  fields = [];
  /** Counts the changes. */
  revision = 0;
  /** The revision that the inspection is of. */
  inspected = -1;
  /** Whether the browser failed to store the last change. */
  unstored = false;
  /** What this tab last read from the browser's storage or wrote to it. */
  seen = "";
  /** @type {Set<string>} the names of those that neither the server nor the browser has any more */
  lostUploads = new Set();
  gesture = { name: "", time: 0 };
  /** @type {(differs: boolean) => void} called after each change, with whether results may differ */
  onChange = () => {};

  /** @param {string} id an example, a path in the folder, or a name after OUTSIDE */
  constructor(id) {
    this.id = id;
    this.isOutside = id.startsWith(OUTSIDE);
    this.file = this.isOutside ? id.slice(OUTSIDE.length) : id;
    this.catchUp();
  }

  get step() {
    return this.steps[this.place];
  }

  /** Where the paths in it start, from the served folder. */
  get folder() {
    return this.file.slice(0, this.file.lastIndexOf("/") + 1);
  }

  get uploads() {
    return this.step.uploads;
  }

  get isEdited() {
    return this.step.values.length > 0 || this.step.text !== this.original.text;
  }

  /** Whether Save can write it back, where any other needs a name. */
  get isInFolder() {
    return this.original.stamp !== undefined;
  }

  /** Whether the file on disk is no longer the one that these edits began from. */
  get isOvertaken() {
    return this.isEdited && this.step.stamp !== this.original.stamp;
  }

  /** @param {...string[]} pairs each a key and its value; an empty value removes the key */
  set(...pairs) {
    this.setAs("", pairs);
  }

  /**
   * @param {string} gesture names a run of small edits that is undone as one; may be empty
   * @param {string[][]} pairs
   */
  setAs(gesture, pairs) {
    this.catchUp();
    let { values } = this.step;
    for (const [key, value] of pairs) {
      values = [...values.filter(([old]) => !`${old}.`.startsWith(`${key}.`)), [key, value]];
    }
    this.advance({ values }, gesture);
  }

  /** @param {string} text takes the place of the file and of everything set over it */
  rewrite(text, gesture = "") {
    this.advance({ text, values: [] }, gesture);
  }

  /**
   * @param {string} name
   * @param {string} id
   */
  attach(name, id) {
    this.lostUploads.delete(name);
    this.advance({ uploads: { ...this.uploads, [name]: id } });
  }

  /** Goes back to the original, as a step that can be undone. */
  revert() {
    this.advance({ text: this.original.text, stamp: this.original.stamp, values: [], uploads: {} });
  }

  /** @param {Partial<Step>} change */
  advance(change, gesture = "") {
    this.catchUp();
    const step = { ...this.step, ...change };
    if (JSON.stringify(step) === JSON.stringify(this.step)) {
      return;
    }
    const time = performance.now();
    const continues = gesture && gesture === this.gesture.name && time - this.gesture.time < PAUSE;
    const past = this.steps.slice(0, continues ? this.place : this.place + 1);
    this.steps = [...past, { ...step, id: crypto.randomUUID() }].slice(-MOST_STEPS);
    this.place = this.steps.length - 1;
    this.changed(true);
    this.gesture = { name: gesture, time };
  }

  /** @param {number} by -1 to undo, and 1 to redo */
  canTravel(by) {
    return this.steps[this.place + by] !== undefined;
  }

  /** @param {number} by */
  travel(by) {
    this.catchUp();
    if (this.canTravel(by)) {
      this.place += by;
      this.changed(true);
    }
  }

  /** @param {string} text the present step with its values written in, which is no new step */
  fold(text) {
    this.steps[this.place] = { ...this.step, text, values: [] };
    this.changed(false);
  }

  /**
   * Continues another draft's history, after any edits of its own.
   *
   * @param {Step[]} steps
   * @param {Step} present one of them
   */
  inherit(steps, present) {
    this.catchUp();
    const own = this.steps.filter((step) => step.id !== "" && step.id !== present.id);
    this.steps = [...own, ...steps];
    this.place = own.length + steps.findIndex((step) => step.id === present.id);
  }

  /**
   * Takes note that a step is now on disk. Those that began from the same file may replace it.
   *
   * @param {Step} saved
   * @param {Original} original
   */
  markSaved(saved, { text, stamp }) {
    this.catchUp();
    this.original = { text, stamp };
    this.steps = this.steps
      .map((step) => (step.id === saved.id ? { ...step, text, values: [] } : step))
      .map((step) => (step.stamp === saved.stamp ? { ...step, stamp } : step));
    this.changed(false);
  }

  /**
   * Takes the file as it now is. A draft without edits follows it; one with edits keeps them.
   *
   * @param {Original} original
   */
  rebase({ text, stamp }) {
    this.catchUp();
    if (text === this.original.text && stamp === this.original.stamp) {
      return;
    }
    const follows = !this.isEdited;
    this.original = { text, stamp };
    if (this.step.id === "") {
      this.steps = [{ ...this.step, id: crypto.randomUUID(), text, stamp }];
    } else if (follows) {
      this.advance({ text, stamp });
    } else if (!this.isEdited) {
      this.steps[this.place] = { ...this.step, stamp };
    }
    this.changed(false);
  }

  /** Reads the file from disk again. */
  async refresh() {
    const known = this.original;
    /** @type {Original | undefined} */
    const found = this.isOutside
      ? known
      : await ask({ operation: "original", query: { file: this.file } }).catch((failure) => {
          if (!(failure instanceof Refusal) || failure.status !== 422 || this.step.id === "") {
            throw failure;
          }
        });
    if (this.step.id === "" && this.isOutside) {
      throw new Error(`${this.file} is no longer kept in this browser; open it again`);
    }
    if (known !== this.original) {
      return;
    }
    // Once a file is deleted, its name may find an example.
    if (found && (found.stamp !== undefined || this.step.stamp === undefined)) {
      this.rebase(found);
    } else if (known.text !== "") {
      this.original = { text: "" };
      this.changed(false);
    }
  }

  /** Takes over what another tab has stored. */
  catchUp() {
    const json = fetchDraft(this.id);
    const kept = json === this.seen || this.unstored ? undefined : parse(json);
    this.seen = json;
    if (kept) {
      const before = this.step.id;
      ({ original: this.original, steps: this.steps, place: this.place } = kept);
      this.announce(before !== this.step.id);
    }
  }

  /** @param {boolean} differs */
  changed(differs) {
    const { original, steps, place, isEdited: edited } = this;
    this.unstored = !storeDraft(this.id, { original, steps, place, edited });
    this.seen = fetchDraft(this.id);
    this.announce(differs);
  }

  /** @param {boolean} differs */
  announce(differs) {
    this.gesture.name = "";
    this.revision++;
    this.onChange(differs);
  }

  /**
   * @param {string} operation
   * @param {Record<string, unknown>} more
   * @returns {ApiCall}
   */
  call(operation, more = {}) {
    const { text, values, uploads } = this.step;
    // An example as shipped goes by its name, so that the files that it names are those beside it.
    const byName = !this.isOutside && text === this.original.text && !(this.isInFolder && text);
    const set = Object.fromEntries(values);
    return {
      operation,
      query: { file: this.file, text: byName ? undefined : text, uploads, set, ...more },
    };
  }

  /** Has the server check the file as it now stands. */
  async inspect() {
    /** @type {Set<string>} */
    const sent = new Set();
    for (let revision = -1; revision !== this.revision;) {
      revision = this.revision;
      try {
        this.inspection = await ask(this.call("inspect"));
        this.fields = this.inspection.fields ?? this.fields;
        this.inspected = revision;
      } catch (failure) {
        const name = failure instanceof Refusal ? failure.problems[0]?.file : "";
        if (!Object.hasOwn(this.uploads, name) || sent.has(name)) {
          throw failure;
        }
        sent.add(name);
        await this.restore(name);
      }
    }
  }

  /** @param {string} name of an upload that the server has lost, as it does when it is restarted */
  async restore(name) {
    const { [name]: id, ...uploads } = this.uploads;
    if (await uploadAgain(id)) {
      this.announce(true);
    } else {
      this.steps[this.place] = { ...this.step, id: crypto.randomUUID(), uploads };
      this.lostUploads.add(name);
      this.changed(true);
    }
  }

  /** @param {string} key */
  written(key) {
    return this.fields.find((field) => field.key === key)?.written ?? "";
  }
}
