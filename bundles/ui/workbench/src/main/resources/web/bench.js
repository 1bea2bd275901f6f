import { colour } from "./chart.js";
import { Draft } from "./draft.js";

/** What the views share. */
export const bench = {
  draft: new Draft(""),
  /** @type {Catalog} */
  catalog: {
    generation: -1,
    folder: "",
    providers: [],
    "plugin-folders": [],
    plugins: [],
    examples: [],
    "example-data": [],
    files: [],
    data: [],
  },
  /** @type {(failure: unknown) => void} shows a fault that belongs to no field */
  complain: () => {},
};

/**
 * Notes in the address what is on show, so that a reload comes back to it.
 *
 * @param {Record<string, string>} pairs
 */
export function remember(pairs) {
  const address = new URL(location.href);
  Object.entries(pairs).forEach(([name, value]) => address.searchParams.set(name, value));
  history.replaceState(null, "", address);
}

/** Every version of every model. The newest goes by its bare id, and each keeps its colour. */
export function models() {
  const all = bench.catalog.providers.filter((provider) => provider.kind === "model");
  return all.map((provider) => {
    const model = `${provider.id}@${provider.version}`;
    const label = all.find((other) => other.id === provider.id) === provider ? provider.id : model;
    colour(label);
    return {
      label,
      model,
      slow: provider.slow,
      faithfulness: provider.faithfulness ?? 0,
      title: `${provider.title}, version ${provider.version}`,
    };
  });
}

/**
 * The label under which the page knows a model.
 *
 * @param {string} reference with or without its version
 */
export function labelOf(reference) {
  return models().find((each) => each.model === reference)?.label ?? reference;
}

/** The model that the open file names or, failing that, the first. */
export function ownModel() {
  const named = labelOf(bench.draft.inspection.model ?? "");
  return (models().find((each) => each.label === named) ?? models()[0])?.label ?? "";
}

/** Whether the open file is or has an engine, and so needs a model. */
export function hasEngine() {
  return bench.draft.inspection.kind !== "plant" || bench.draft.written("engine.file") !== "";
}

/**
 * Why a computation gave nothing. The file's own faults are on show already.
 *
 * @param {string} error
 */
export function excuse(error) {
  return bench.draft.inspection.problems.length > 0
    ? "No results until the file is mended."
    : error;
}
