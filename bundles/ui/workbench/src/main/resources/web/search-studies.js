// The studies that search for a better engine or plant.

import { bench } from "./bench.js";
import { labelled, offer } from "./controls.js";
import { element } from "./dom.js";
import {
  Baseline,
  KeyRange,
  Lines,
  Requirement,
  entry,
  line,
  listModels,
  note,
  numericFields,
} from "./pickers.js";
import { optimumVerdict } from "./verdicts.js";

/** Keys whose best value usually lies inside a range, and not at its end; the likeliest first. */
const TUNED = [/^tank\.volume$/, /^operating\.speed$/, /\.damping$/, /^regenerator\.length$/];
/** What is usually sought, and whether more of it is better. */
const SOUGHT = { "water-cost": false, "cooling-power": true, "brake-power": true };

function isPlant() {
  return bench.draft.inspection.kind === "plant";
}

/**
 * @param {string} id
 * @param {Baseline} baseline
 */
function requirements(id, baseline) {
  return new Lines(
    (number) =>
      new Requirement(`${id}-require-${number}`, number > 1 ? "And" : "Require", baseline),
  );
}

/**
 * @param {HTMLInputElement} input
 * @returns {number | string | undefined} text that is no number goes as it is, for the server to refuse
 */
function numberIn({ value }) {
  return value.trim() === "" ? undefined : Number.isFinite(Number(value)) ? Number(value) : value;
}

/** @returns {StudyKind} */
export function designStudy() {
  const baseline = new Baseline();
  const needs = requirements("design", baseline);
  const model = element("select", { id: "design-model" });
  const material = element("select", { id: "design-material" });
  const effort = entry("design-effort", "1");
  const candidates = entry("design-candidates", "the usual three");
  const metal = line(labelled("Hot walls", material));
  const rivals = line(
    labelled("Candidates", candidates),
    note("Plant files, or dish-stirling, pv and diesel, with commas between."),
  );
  offer(material, ["stainless", "alloy-617"], "as the temperature needs");
  return {
    title: "Design",
    action: "Design",
    purpose:
      "Scales an engine to a power, at its best efficiency. For a plant, sizes a Stirling, a PV and a diesel pump for the cheapest water.",
    settings: [needs.element],
    more: [
      line(labelled("Model", model), labelled("effort", effort), note("Times the usual search.")),
      metal,
      rivals,
    ],
    async prepare(afresh) {
      await baseline.update("");
      const power = baseline.text("brake-power", 1);
      const usual = isPlant()
        ? "demand-met>=95 %"
        : `brake-power>=${parseFloat(power) > 0 ? power : "500 W"}`;
      needs.list(afresh ? usual : undefined);
      listModels(model, afresh, "the file's own, or the most faithful");
      [metal.hidden, rivals.hidden] = [isPlant(), !isPlant()];
    },
    obstacle: () => "",
    call: () =>
      bench.draft.call("design", {
        model: model.value || undefined,
        require: needs.texts(),
        effort: numberIn(effort),
        material: (!isPlant() && material.value) || undefined,
        candidates: isPlant() ? (candidates.value.match(/[^,\s]([^,]*[^,\s])?/g) ?? []) : [],
      }),
    verdict: ({ verdict = [] }) => verdict,
  };
}

/** A result to make as large or as small as can be. */
class Goal {
  /**
   * @param {number} number from 1
   * @param {Baseline} baseline
   */
  constructor(number, baseline) {
    this.baseline = baseline;
    this.choice = element("select", { id: `optimise-goal-${number}` });
    this.way = element(
      "select",
      { id: `optimise-way-${number}`, "aria-label": "Which way" },
      element("option", { value: "maximize" }, "as high as can be"),
      element("option", { value: "minimize" }, "as low as can be"),
    );
    this.element = line(labelled(number > 1 ? "And" : "Make", this.choice), this.way);
  }

  /** @param {string} [usual] as text gives it */
  list(usual) {
    const [way, name] = (usual ?? this.text()).split(" ");
    offer(this.choice, [...this.baseline.names(), name ?? ""], "nothing", name ?? "");
    this.way.value = way || "maximize";
    this.way.disabled = !this.choice.value;
  }

  text() {
    return `${this.way.value} ${this.choice.value}`;
  }
}

/** @returns {StudyKind} */
export function optimiseStudy() {
  const baseline = new Baseline();
  const goals = new Lines((number) => new Goal(number, baseline));
  const keys = new Lines(
    (number) =>
      new KeyRange(`optimise-vary-${number}`, number > 1 ? "And" : "Vary", { optional: true }),
  );
  const needs = requirements("optimise", baseline);
  const model = element("select", { id: "optimise-model" });
  const [evaluations, seed] = [
    entry("optimise-evaluations", "as needed"),
    entry("optimise-seed", "1"),
  ];
  /** @param {string} way */
  const sought = (way) =>
    goals.texts().flatMap((text) => (text.startsWith(way) ? text.split(" ")[1] : []));
  return {
    title: "Optimise",
    action: "Optimise",
    purpose: "Searches some keys, within bounds, for the values that make a result best.",
    settings: [goals.element, keys.element, needs.element, line(labelled("Model", model))],
    more: [line(labelled("Designs to try", evaluations), labelled("seed", seed))],
    async prepare(afresh) {
      listModels(model, afresh);
      const fields = numericFields().filter((field) => field.written);
      const tuned = TUNED.flatMap((pattern) => fields.filter(({ key }) => pattern.test(key)));
      keys.list(afresh ? ((tuned[0] ?? fields[0])?.key ?? "") : undefined);
      await baseline.update(model.value);
      const [name, more] =
        Object.entries(SOUGHT).find(([each]) => baseline.names().includes(each)) ?? [];
      goals.list(afresh ? `${more ? "maximize" : "minimize"} ${name ?? ""}` : undefined);
      // Or the cheapest water would come from a plant that leaves the field dry.
      const kept = isPlant()
        ? `demand-met>=${Math.floor(100 * (baseline.result?.values?.["demand-met"] ?? 0.95))} %`
        : "";
      needs.list(afresh ? kept : undefined);
    },
    obstacle: () =>
      goals.texts().length > 0 && keys.texts().length > 0
        ? ""
        : "Choose a result to make best, and a key to vary.",
    call: () =>
      bench.draft.call("optimize", {
        model: model.value || undefined,
        vary: keys.texts(),
        maximize: sought("maximize"),
        minimize: sought("minimize"),
        require: needs.texts(),
        evaluations: numberIn(evaluations),
        seed: numberIn(seed),
      }),
    verdict: optimumVerdict,
    plotsFirst: true,
  };
}
