import { bench, hasEngine } from "./bench.js";
import { button, labelled, offer } from "./controls.js";
import { element } from "./dom.js";
import { KeyRange, line, listModels, numericFields } from "./pickers.js";
import { StudyPanel } from "./study-panel.js";

/** One key of a sweep, and at how many points. */
class AxisRow extends KeyRange {
  /**
   * @param {string} name
   * @param {boolean} optional
   */
  constructor(name, optional) {
    const id = `sweep-${name.toLowerCase()}`;
    super(id, name, { optional });
    this.count = element("input", { id: `${id}-count`, type: "number", min: "2", value: "11" });
    this.element.append(labelled("points", this.count));
  }

  variation() {
    return this.choice.value ? [`${this.text()}:${this.count.value}`] : [];
  }
}

/** @returns {View} */
export function sweepView() {
  const axes = [new AxisRow("Vary", false), new AxisRow("And", true)];
  const model = element("select", { id: "sweep-model" });
  const output = element("select", { id: "sweep-output" });
  const panel = new StudyPanel();
  /** @type {unknown} */
  let draft;

  function call() {
    return bench.draft.call("sweep", {
      model: model.value || undefined,
      vary: axes.flatMap((axis) => axis.variation()),
      show: output.value ? [output.value] : [],
    });
  }

  function start() {
    /** @param {string} label a bare id, whichever version ran, or the source's where there is no engine */
    const relabel = (label) => {
      if (!hasEngine() && !axes[1].choice.value) {
        return bench.draft.file;
      }
      return model.value.startsWith(`${label}@`) ? model.value : label;
    };
    panel.start(call(), relabel, (outputs) => offer(output, outputs, "the usual results"));
  }

  const actions = [button("Run", start), button("Stop", () => panel.stop())];
  const settings = element(
    "section",
    { class: "panel chooser sweep" },
    ...axes.map((axis) => axis.element),
    line(labelled("Model", model), labelled("show", output), ...actions),
    panel.progress,
  );
  // Another model may not have the result that was chosen.
  model.addEventListener("change", () => offer(output, [], "the usual results"));
  settings.addEventListener("change", start);
  return {
    element: element("div", { class: "stack" }, settings, panel.element),
    show() {
      const afresh = draft !== bench.draft;
      draft = bench.draft;
      const usual = numericFields().find(
        (field) => /^(operating|source)\./.test(field.key) && field.written,
      );
      axes[0].list(afresh ? (usual?.key ?? "") : undefined);
      axes[1].list(afresh ? "" : undefined);
      listModels(model, afresh);
      if (afresh) {
        offer(output, [], "the usual results");
        panel.clear();
      }
      start();
    },
    edited: start,
    inspected: () => axes.forEach((axis) => axis.list()),
    hide: () => panel.stop(),
    call,
  };
}
