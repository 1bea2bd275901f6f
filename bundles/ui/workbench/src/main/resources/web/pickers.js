// The inputs from which a sweep and the studies are set up.

import { ask } from "./api.js";
import { bench, hasEngine, models, ownModel } from "./bench.js";
import { labelled, offer, uploader } from "./controls.js";
import { element } from "./dom.js";
import { neighbourhood, quantity, typed } from "./field.js";
import { modelName } from "./result-table.js";

/** @param {(Node | string)[]} controls one line of a study's settings */
export function line(...controls) {
  return element("div", { class: "bar axis" }, ...controls);
}

/**
 * @param {string} id
 * @param {string} placeholder what holds if it is left empty
 */
export function entry(id, placeholder = "") {
  return element("input", { id, placeholder, spellcheck: "false", autocomplete: "off" });
}

/**
 * @param {string} text
 * @param {HTMLInputElement} box
 */
export function ticked(text, box) {
  return element("label", { class: "labelled tick" }, box, text);
}

/** @param {string} text explains the setting before it */
export function note(text) {
  return element("span", { class: "note" }, text);
}

/** The models that answer without a wait. */
export function quickModels() {
  return models().filter((each) => !each.slow);
}

/** The keys that a study can vary. */
export function numericFields() {
  return bench.draft.fields.filter(
    (field) => ["quantity", "count"].includes(field.shape) && field.key !== "format",
  );
}

/** A numeric key of the open file, and the range to take it over. */
export class KeyRange {
  /**
   * @param {string} id
   * @param {string} name
   * @param {{optional: boolean, unbounded?: boolean}} kind an unbounded range starts empty
   */
  constructor(id, name, { optional, unbounded = false }) {
    this.none = optional ? "none" : undefined;
    this.unbounded = unbounded;
    this.choice = element("select", { id });
    this.from = entry(`${id}-from`, unbounded ? "any" : "");
    this.to = entry(`${id}-to`, unbounded ? "any" : "");
    this.choice.addEventListener("change", () => this.centre());
    this.element = line(
      labelled(name, this.choice),
      labelled("from", this.from),
      labelled("to", this.to),
    );
  }

  /** @param {string} [usual] takes the place of the choice made for another file */
  list(usual) {
    const before = this.choice.value;
    const keys = numericFields().map((field) => field.key);
    offer(this.choice, keys, this.none, usual ?? before);
    if (usual !== undefined || this.choice.value !== before || before === "") {
      this.centre();
    }
  }

  /** Starts the range about the file's own value. */
  centre() {
    const field = bench.draft.fields.find((each) => each.key === this.choice.value);
    const ends = field && neighbourhood(field)?.map((si) => typed(si, field, field.unit, 2));
    [this.from.value, this.to.value] = (!this.unbounded && ends) || ["", ""];
    this.element.querySelectorAll("input").forEach((input) => (input.disabled = !field));
  }

  /** As --vary takes it. */
  text() {
    const range = `=${this.from.value}:${this.to.value}`;
    return this.choice.value + (this.unbounded && range === "=:" ? "" : range);
  }
}

/** A bound on a result. */
export class Requirement {
  /**
   * @param {string} id
   * @param {string} name
   * @param {Baseline} baseline
   */
  constructor(id, name, baseline) {
    this.baseline = baseline;
    this.choice = element("select", { id });
    this.side = element(
      "select",
      { id: `${id}-side`, "aria-label": "Kind of bound" },
      element("option", { value: ">=" }, "at least"),
      element("option", { value: "<=" }, "at most"),
    );
    this.bound = entry(`${id}-bound`);
    this.bound.setAttribute("aria-label", "Bound, with its unit");
    this.choice.addEventListener("change", () => this.fill());
    this.element = line(labelled(name, this.choice), this.side, this.bound);
  }

  /** @param {string} [usual] a result, with or without its bound: "demand-met>=95 %" */
  list(usual) {
    const [result, side = ">=", bound] = usual?.split(/([<>]=)/) ?? [this.choice.value];
    offer(this.choice, [...this.baseline.names(), result], "nothing", result);
    if (usual !== undefined || result === "") {
      this.side.value = side;
      this.fill(bound);
    }
  }

  fill(bound = this.baseline.text(this.choice.value, 2)) {
    this.bound.value = bound;
    this.bound.disabled = this.side.disabled = this.choice.value === "";
  }

  text() {
    return this.choice.value + this.side.value + this.bound.value;
  }
}

/** Lines of one kind. There is always an empty one at the end, for the next. */
export class Lines {
  /** @type {Picker[]} */
  lines = [];
  element = element("div", { class: "lines" });

  /** @param {(number: number) => Picker} make counts from 1 */
  constructor(make) {
    this.make = make;
    this.element.addEventListener("change", () => this.list());
  }

  /** @param {string} [usual] the first line's choice, if all are to start afresh */
  list(usual) {
    if (usual !== undefined) {
      this.lines.splice(1).forEach((each) => each.element.remove());
    }
    this.lines.forEach((each) => each.list(usual));
    while (this.lines.at(-1)?.choice.value !== "") {
      const made = this.make(this.lines.length + 1);
      made.list(this.lines.length === 0 ? (usual ?? "") : "");
      this.lines.push(made);
      this.element.append(made.element);
    }
  }

  texts() {
    return this.lines.filter((each) => each.choice.value).map((each) => each.text());
  }
}

/**
 * Fills a menu with the models, if the file needs one.
 *
 * @param {HTMLSelectElement} menu
 * @param {boolean} afresh goes back to the file's own, or to none
 * @param {string} [none] what it means to choose no model, if that is allowed
 */
export function listModels(menu, afresh, none) {
  const labels = hasEngine() ? models().map((each) => each.label) : [];
  const usual = none ? "" : ownModel();
  offer(menu, labels, none, afresh ? usual : menu.value);
  menu.disabled = !hasEngine();
}

/** A tick for each model. */
export class ModelTicks {
  boxes = element("div", { class: "ticks", role: "group", "aria-label": "Models" });
  element = line(element("div", { class: "labelled" }, element("span", {}, "Models")), this.boxes);
  listed = "";

  /** @param {string[]} [usual] the labels to tick, in place of those that are */
  list(usual) {
    const chosen = usual ?? this.labels();
    if (usual || this.listed !== JSON.stringify(models())) {
      this.listed = JSON.stringify(models());
      this.boxes.replaceChildren(
        ...models().map(({ label, title }) => {
          const box = element("input", { type: "checkbox", value: label });
          box.checked = chosen.includes(label);
          return element("label", { title }, box, modelName(label));
        }),
      );
    }
  }

  labels() {
    return [...this.boxes.querySelectorAll("input")].flatMap((box) =>
      box.checked ? box.value : [],
    );
  }
}

/** A table from the examples, the folder or an upload. */
export class TablePicker {
  /**
   * @param {string} id
   * @param {string} name
   * @param {() => string[]} shipped the examples' tables of this kind
   */
  constructor(id, name, shipped = () => []) {
    this.shipped = shipped;
    this.menu = element("select", { id });
    const upload = uploader(`upload-${id}`, (uploaded) => {
      this.list(uploaded);
      this.menu.dispatchEvent(new Event("change", { bubbles: true }));
    });
    this.element = line(labelled(name, this.menu), upload);
  }

  /** @param {string} [chosen] */
  list(chosen) {
    const { catalog, draft } = bench;
    const names = [...Object.keys(draft.uploads), ...catalog.data, ...this.shipped()];
    offer(this.menu, names, "none", chosen);
  }
}

/** What the open file gives as it stands: which results there are to choose from, and their sizes. */
export class Baseline {
  /** @type {Result | undefined} */
  result;
  asked = "";
  /** @type {Promise<Result | undefined>} */
  answer = Promise.resolve(undefined);

  /** @param {string} model empty for the file's own; a slow one is not waited for */
  async update(model) {
    const quick = quickModels();
    const wanted = quick.find((each) => each.label === (model || ownModel())) ?? quick[0];
    const call = bench.draft.call("run", {
      models: hasEngine() ? [wanted.model] : undefined,
      format: "detailed",
    });
    if (this.asked !== JSON.stringify(call)) {
      this.asked = JSON.stringify(call);
      // The study itself will say what is wrong with a file that does not run.
      this.answer = ask(call).then(
        ({ results }) => results[0],
        () => undefined,
      );
    }
    for (let answer; answer !== this.answer;) {
      answer = this.answer;
      this.result = await answer;
    }
  }

  names() {
    return Object.keys(this.result?.values ?? {});
  }

  /**
   * A result's present value, as it would be typed.
   *
   * @param {string} name
   * @param {number} figures
   */
  text(name, figures) {
    const [si, unit] = [this.result?.values?.[name], this.result?.units[name]];
    return si === undefined || !unit ? "" : quantity(si, unit, figures);
  }
}
