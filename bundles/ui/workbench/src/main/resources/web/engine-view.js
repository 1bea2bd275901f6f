import { bench, labelOf, models } from "./bench.js";
import { draw, pinnedLabel } from "./chart.js";
import { Comparison } from "./comparison.js";
import { labelled, offer, uploader } from "./controls.js";
import { element } from "./dom.js";
import { DrawingSource } from "./drawing-source.js";
import { cycleFigures, historyFigures, ladder, loops } from "./engine-charts.js";
import { EngineDrawing } from "./engine-drawing.js";
import { flowFigures } from "./flow-charts.js";
import { StudyPanel } from "./study-panel.js";

/**
 * The fast models of the highest fidelity that is not ticked yet.
 *
 * @param {Map<string, boolean>} ticks
 */
function mostFaithful(ticks) {
  const left = models().filter((model) => !model.slow && !ticks.get(model.label));
  const rung = Math.floor(Math.max(...left.map((model) => model.faithfulness)));
  return left.filter((model) => model.faithfulness >= rung).map((model) => model.label);
}

/** @returns {View} */
export function engineView() {
  const [fields, loop, details] = [element("section"), element("div"), element("section")];
  const drawing = new EngineDrawing("The engine in section", {
    open: (key) => document.dispatchEvent(new CustomEvent("open-keys", { detail: key })),
  });
  const source = new DrawingSource(showDrawing);
  /** @type {Result[]} */
  let computed = [];
  const measurements = element("select", { id: "measurements" });
  const validation = new StudyPanel();
  const comparison = new Comparison(
    (results, pinned) => {
      const both = [...results, ...pinned];
      draw(fields, results.flatMap(flowFigures));
      draw(loop, loops(both));
      draw(details, [
        ...cycleFigures(both),
        ...results
          .flatMap((result) =>
            both.filter((each) => [result.label, pinnedLabel(result.label)].includes(each.label)),
          )
          .flatMap(ladder),
        ...results.flatMap(historyFigures),
      ]);
      computed = results;
      showDrawing();
      fallBack();
    },
    { ticked: validate },
  );

  function showDrawing() {
    drawing.element.setAttribute("aria-busy", String(source.busy));
    if (!source.busy || computed !== drawing.results) {
      drawing.show(source.drawing, computed);
    }
  }

  /** Where the models that were ticked for the user do not apply, the next best take their place. */
  function fallBack() {
    const results = comparison.results();
    const next = mostFaithful(comparison.ticks);
    const skipped = results.filter((result) => result.status === "skipped");
    if (!comparison.chosen && next.length > 0 && skipped.length === comparison.tasks().length) {
      next.forEach((label) => comparison.ticks.set(label, true));
      comparison.offer(models(), () => false);
    }
  }

  function validate() {
    const chosen = comparison.tasks().map((task) => task.model);
    if (measurements.value && chosen.length > 0) {
      validation.start(
        bench.draft.call("validate", { models: chosen, measurements: measurements.value }),
        labelOf,
      );
    } else {
      validation.clear();
    }
  }

  /** @param {string} [chosen] */
  function listMeasurements(chosen) {
    const { catalog, draft } = bench;
    const shipped = catalog["example-data"].filter((name) =>
      name.startsWith(draft.file.replace(/\.ya?ml$/, "")),
    );
    offer(
      measurements,
      [...shipped, ...catalog.data, ...Object.keys(draft.uploads)],
      "none",
      chosen,
    );
    validate();
  }

  measurements.addEventListener("change", validate);
  const overlay = element(
    "section",
    { class: "panel chooser" },
    element(
      "div",
      { class: "bar" },
      labelled("Overlay measurements", measurements),
      uploader("upload-measurements", listMeasurements),
    ),
    validation.progress,
  );
  const first = element("section", { class: "figures" }, comparison.table, loop);
  return {
    element: element(
      "div",
      { class: "stack" },
      comparison.bar,
      fields,
      element("section", {}, drawing.element),
      first,
      overlay,
      validation.element,
      details,
    ),
    show() {
      const opening = [...mostFaithful(new Map()), labelOf(bench.draft.inspection.model ?? "")];
      // A model that turns up later is a plugin that the user has just added, and wants to see.
      const open = comparison.draft === bench.draft;
      comparison.offer(models(), (task) => open || opening.includes(task.label));
      source.update();
      listMeasurements();
    },
    edited() {
      comparison.update();
      source.update();
      validate();
    },
    inspected() {
      if (comparison.runner.error) {
        comparison.redraw();
      }
    },
    hide() {
      comparison.runner.stop();
      validation.stop();
    },
    call: () => comparison.call(),
  };
}
