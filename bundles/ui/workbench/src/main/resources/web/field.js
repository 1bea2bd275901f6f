import { bench } from "./bench.js";
import { offer } from "./controls.js";
import { element } from "./dom.js";
import { shown, words } from "./format.js";

/**
 * An SI number as it would be typed.
 *
 * @param {number} si
 * @param {Unit} unit
 * @param {number} figures
 */
export function quantity(si, unit, figures) {
  return `${Number(shown(si, unit).toPrecision(figures))} ${unit.symbol}`.trim();
}

/**
 * @param {number} si
 * @param {Field} field in which it is to be typed
 */
export function typed(si, field, unit = field["written-unit"], figures = 4) {
  return field.shape === "count" ? String(Math.round(si)) : quantity(si, unit, figures);
}

/**
 * Half to one and a half times a field's value, in SI and inside its range.
 *
 * @param {Field} field
 * @returns {number[] | undefined}
 */
export function neighbourhood({ si, lowest = -Infinity, highest = Infinity, shape }) {
  if (si === undefined || !["quantity", "count"].includes(shape)) {
    return undefined;
  }
  const reach = si === 0 ? highest - lowest : Math.abs(si) / 2;
  const [from, to] = [Math.max(lowest, si - reach), Math.min(highest, si + reach)];
  const span = shape === "count" ? [Math.ceil(from), Math.ceil(to)] : [from, to];
  return Number.isFinite(reach) && span[0] < span[1] ? span : undefined;
}

/**
 * Changes a part's type, and keeps the values that the new type takes too.
 *
 * @param {Field} part
 * @param {string} type
 */
function retype(part, type) {
  /** @param {string} id */
  const parametersOf = (id) =>
    bench.catalog.providers.find((each) => each.kind === part.kind && each.id === id)?.parameters ??
    [];
  if (part.name === "type") {
    // As in a duct's row, the part's keys stand beside its type, among others that must stay.
    const section = part.key.slice(0, -part.name.length);
    const dropped = parametersOf(part.written)
      .filter(({ name }) => !parametersOf(type).some((each) => each.name === name))
      .map(({ name }) => [section + name, ""]);
    bench.draft.set([part.key, type], ...dropped);
    return;
  }
  const kept = parametersOf(type)
    .filter((parameter) => parameter.shape !== "part")
    .map((parameter) => `${part.key}.${parameter.name}`)
    .map((key) => [key, bench.draft.written(key)])
    .filter(([, value]) => value !== "");
  bench.draft.set([part.key, type && `{type: ${type}}`], ...kept);
}

/** One key of the form: its input, its slider and its error. */
export class FieldRow {
  slider = element("input", { type: "range" });
  error = element("p", { class: "error" });
  /** What the slider last set, which must not move its range. */
  slid = "";
  /** Whether the input holds keystrokes that the file does not have yet. */
  typing = false;

  /**
   * @param {Field} field
   * @param {string} name
   * @param {HTMLElement} help where the focused field explains itself
   */
  constructor(field, name, help) {
    this.field = field;
    const id = `field-${field.key}`;
    const attributes = { id, "aria-describedby": `${id}-error ${help.id}` };
    const isMenu = field.choices || field.shape === "flag";
    this.input = isMenu
      ? element("select", attributes)
      : element("input", { ...attributes, spellcheck: "false", autocomplete: "off" });
    this.error.id = `${id}-error`;
    this.slider.id = `${id}-slider`;
    this.slider.setAttribute("aria-label", words(field.key));
    const label = element("label", { for: id, title: field.help }, words(name));
    this.element = element(
      "div",
      { class: `field ${field.shape}` },
      label,
      this.input,
      this.slider,
      this.error,
    );
    this.input.addEventListener("input", () => (this.typing = true));
    this.input.addEventListener("change", () => {
      this.typing ||= Boolean(isMenu);
      this.commit();
    });
    this.input.addEventListener("blur", () => this.commit());
    this.slider.addEventListener("input", () => {
      this.slid = this.input.value = typed(this.slider.valueAsNumber, this.field);
      this.slider.setAttribute("aria-valuetext", this.slid);
      bench.draft.setAs(this.slider.id, [[field.key, this.slid]]);
    });
    this.element.addEventListener("focusin", () =>
      help.replaceChildren(
        element("code", {}, field.key),
        ` ${field.help}`,
        field.range ? `; ${field.range}.` : ".",
      ),
    );
    this.fill();
  }

  /** Puts what has been typed into the file. */
  commit() {
    const { field, input, typing } = this;
    this.typing = false;
    if (typing && field.kind) {
      retype(field, input.value);
    } else if (typing) {
      bench.draft.set([field.key, input.value]);
    }
  }

  /**
   * @param {Field} field
   * @param {string} message what is wrong with it, if anything
   */
  update(field, message) {
    const old = this.field;
    this.field = field;
    const { inspection, inspected, revision } = bench.draft;
    // Undo, another tab, or a plant's engine file may each put another value here.
    const differs =
      inspection.fields && inspected === revision && field.written !== this.input.value;
    if (differs || (field.written !== old.written && field.written !== this.slid)) {
      this.fill();
    }
    this.error.textContent = message;
    this.input.setAttribute("aria-invalid", String(message !== ""));
  }

  fill() {
    const { field, input, slider } = this;
    const usual =
      typeof field.default === "number" ? typed(field.default, field, field.unit) : field.default;
    const hint = String(usual ?? (field.required ? "" : "none"));
    if (input instanceof HTMLSelectElement) {
      const choices = [...(field.choices ?? ["true", "false"]), field.written].filter(Boolean);
      const none = usual === undefined ? hint : `${hint} (default)`;
      offer(input, choices, field.required && field.written ? undefined : none, field.written);
    } else {
      input.placeholder = hint;
      if (!this.typing && input.value !== field.written) {
        input.value = field.written;
      }
    }
    this.slid = "";
    const span = neighbourhood(field);
    slider.hidden = !span;
    if (span) {
      const step = field.shape === "count" ? 1 : (span[1] - span[0]) / 100;
      Object.assign(slider, { min: span[0], max: span[1], step, value: field.si });
      slider.setAttribute("aria-valuetext", field.written || hint);
    }
  }
}
