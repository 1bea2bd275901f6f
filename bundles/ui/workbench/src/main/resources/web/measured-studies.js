// The studies that set models against measurements.

import { bench, hasEngine, ownModel } from "./bench.js";
import { labelled, offer } from "./controls.js";
import { element } from "./dom.js";
import {
  Baseline,
  KeyRange,
  Lines,
  ModelTicks,
  TablePicker,
  entry,
  line,
  listModels,
  note,
  numericFields,
  quickModels,
  ticked,
} from "./pickers.js";
import { benchVerdict, fitVerdict, traceVerdict } from "./verdicts.js";

/** Keys that are seldom known from a drawing; the likeliest first. */
const UNCERTAIN = [
  /^regenerator\.friction-multiplier$/,
  /^seal\./,
  /^walls\./,
  /^mechanism\.friction/,
];
const NO_MODELS = "Tick at least one model.";
const MOST_OFFERED = 3;
const MEASURED = "-measured.csv";

/** The examples' tables of measurements. */
function measured() {
  return bench.catalog["example-data"].filter((name) => name.endsWith(MEASURED));
}

/** @param {HTMLInputElement} input */
function given({ value }) {
  return value.trim() || undefined;
}

/** @returns {StudyKind} */
export function fitStudy() {
  const baseline = new Baseline();
  const table = new TablePicker("fit-measurements", "Measurements", measured);
  const keys = new Lines(
    (number) =>
      new KeyRange(`fit-vary-${number}`, number > 1 ? "And" : "Fit", {
        optional: true,
        unbounded: true,
      }),
  );
  const model = element("select", { id: "fit-model" });
  const result = element("select", { id: "fit-result" });
  const holdOut = entry("fit-hold-out", "each fifth row in turn");
  const imposed = element("input", { type: "checkbox", id: "fit-impose-motion" });
  return {
    title: "Fit",
    action: "Fit",
    purpose: "Adjusts some keys until the model agrees best with a table of measurements.",
    settings: [table.element, keys.element, line(labelled("Model", model))],
    more: [
      line(labelled("Fit to", result)),
      line(
        labelled("Hold out", holdOut),
        note("Rows to test the fit on, such as mean-pressure=2.76 MPa."),
      ),
      line(ticked("Move free pistons as each row measured them", imposed)),
    ],
    async prepare(afresh) {
      // An example's copy, such as my-gpu-3.yaml, has the example's measurements too.
      const own = measured().find((name) => bench.draft.file.includes(name.replace(MEASURED, "")));
      table.list(afresh ? (own ?? "") : undefined);
      listModels(model, afresh);
      const fields = numericFields().filter((field) => field.si);
      const uncertain = UNCERTAIN.flatMap((pattern) =>
        fields.filter(({ key }) => pattern.test(key)),
      );
      keys.list(afresh ? (uncertain[0]?.key ?? "") : undefined);
      await baseline.update(model.value);
      offer(result, baseline.names(), "every measured result", afresh ? "" : result.value);
    },
    obstacle() {
      if (!table.menu.value) {
        return "Choose or upload a table with a row for each run, and columns such as speed [rpm] and brake-power [W]. The example gpu-3 comes with one.";
      }
      return keys.texts().length > 0 ? "" : "Choose a key to fit.";
    },
    call: () =>
      bench.draft.call("fit", {
        measurements: table.menu.value,
        model: model.value || undefined,
        vary: keys.texts(),
        "hold-out": [given(holdOut) ?? []].flat(),
        results: result.value ? [result.value] : [],
        "impose-motion": imposed.checked,
      }),
    verdict: fitVerdict,
    plotsFirst: true,
  };
}

/** @returns {StudyKind} */
export function traceStudy() {
  const table = new TablePicker("trace-table", "Log");
  const ticks = new ModelTicks();
  const gauge = element("input", { type: "checkbox", id: "trace-gauge" });
  const [ambient, zero, lag, pressure, temperature] = Object.entries({
    ambient: "1 atm",
    zero: "0 deg",
    lag: "the model's",
    pressure: "the file's",
    temperature: "the file's",
  }).map(([name, usual]) => entry(`trace-${name}`, usual));
  return {
    title: "Trace",
    action: "Lay it over the models",
    purpose: "Turns a logged pressure into a p–V loop, and lays it over the models' loops.",
    settings: [table.element, ticks.element],
    more: [
      line(labelled("Ambient", ambient), ticked("gauge: the logged pressures are above it", gauge)),
      line(labelled("Zero", zero), note("The drive's angle at the crank mark.")),
      line(labelled("Lag", lag), note("With no mark: from the smallest volume to peak pressure.")),
      line(labelled("Charge", pressure), labelled("at", temperature), note("For zones from CFD.")),
    ],
    prepare(afresh) {
      table.list(afresh ? "" : undefined);
      const [best] = quickModels().sort((a, b) => b.faithfulness - a.faithfulness);
      ticks.list(afresh ? [ownModel(), best.label] : undefined);
    },
    obstacle() {
      if (bench.draft.inspection.kind === "plant") {
        return "A trace is of an engine. Open one from the menu at the top.";
      }
      if (!table.menu.value) {
        return "Choose or upload a log with a column such as pressure [bar], and one of time [s], angle [deg] or volume [cm3].";
      }
      return ticks.labels().length > 0 ? "" : NO_MODELS;
    },
    call: () =>
      bench.draft.call("trace", {
        trace: table.menu.value,
        models: ticks.labels(),
        gauge: gauge.checked,
        ambient: given(ambient),
        zero: given(zero),
        lag: given(lag),
        charge: [pressure, temperature].flatMap((input) => given(input) ?? []),
      }),
    verdict: traceVerdict,
    plotsFirst: true,
  };
}

/** @returns {StudyKind} */
export function benchStudy() {
  const ticks = new ModelTicks();
  return {
    title: "Bench",
    action: "Run the bench",
    purpose: "Runs the models on every measured engine that is shipped, to show which to trust.",
    settings: [ticks.element],
    prepare() {
      ticks.list(ticks.listed ? undefined : quickModels().map((each) => each.label));
    },
    obstacle: () => (ticks.labels().length > 0 ? "" : NO_MODELS),
    call: () => ({ operation: "validate", query: { models: ticks.labels() } }),
    verdict: benchVerdict,
    offers: ({ ranking = [] }) =>
      ranking.slice(0, MOST_OFFERED).map((model) => ({
        label: `Use ${model} for this file`,
        apply: () =>
          bench.draft.set([
            bench.draft.inspection.kind === "plant" ? "engine.model" : "model",
            model,
          ]),
      })),
    canApply: hasEngine,
  };
}
