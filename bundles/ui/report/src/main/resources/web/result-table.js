import { colour } from "./chart.js";
import { element } from "./dom.js";
import { inUnit, typeset, words } from "./format.js";

/**
 * A model's name with its colour.
 *
 * @param {string} label
 */
export function modelName(label) {
  const swatch = element("span", { class: "swatch", "aria-hidden": "true" });
  swatch.style.background = colour(label);
  return element("span", { class: "model" }, swatch, label);
}

/**
 * The results with a column each, then the reasons of those that have no numbers.
 *
 * @param {Result[]} results
 * @param {Result[]} pinned earlier results, whose numbers go under those of the same label
 * @returns {HTMLElement[]}
 */
export function resultTable(results, pinned = []) {
  const computed = results.filter((result) => result.status === "ok");
  const fullestFirst = [...computed].sort(
    (a, b) => Number("indicated-power" in b.units) - Number("indicated-power" in a.units),
  );
  const all = [...new Set(fullestFirst.flatMap((result) => Object.keys(result.units)))];
  // Plants of different kinds have different sizes, which all belong in one block of the table.
  const sizes = all.filter((key) => computed.some((result) => key in (result.sizes ?? {})));
  const keys = [...new Set(all.flatMap((key) => (sizes.includes(key) ? sizes : key)))];
  /** @param {string} key */
  const isShared = (key) =>
    sizes.includes(key) ||
    2 * computed.filter((result) => key in result.units).length > computed.length;
  const own = keys.filter((key) => !isShared(key));
  const summary = element("summary", {}, `${own.length} more values that only some give`);
  return [
    ...(computed.length > 0 ? [table(computed, keys.filter(isShared), pinned)] : []),
    ...(own.length > 0 ? [element("details", {}, summary, table(computed, own, pinned))] : []),
    ...excuses(results.filter((result) => result.status !== "ok")),
  ];
}

/**
 * Each distinct reason once, with the models that gave it.
 *
 * @param {Result[]} results that have no numbers
 */
function excuses(results) {
  /** @param {Result} result */
  const excuse = (result) => `${result.status}: ${result.reason}`;
  return [...new Set(results.map(excuse))].map((text) => {
    const givers = results.filter((result) => excuse(result) === text);
    return element("p", { class: givers[0].status }, ...names(givers), text);
  });
}

/** @param {Result[]} results */
function names(results) {
  return results.flatMap((result) => [modelName(result.label), " "]);
}

/**
 * @param {Result[]} results
 * @param {string[]} keys
 * @param {Result[]} pinned
 */
function table(results, keys, pinned) {
  const headings = results.map((result) =>
    element(
      "th",
      { scope: "col" },
      modelName(result.label),
      result.ideal
        ? element("small", { title: "A cycle without losses: an upper bound" }, "(ideal)")
        : "",
    ),
  );
  const rows = keys.map((key) => {
    const unit = results.flatMap((result) => result.units[key] ?? [])[0];
    /** @param {number | undefined} si */
    const text = (si) => (si === undefined ? "–" : inUnit(si, unit));
    const cells = results.map((result) => {
      const si = result.values?.[key] ?? result.sizes?.[key];
      const before = pinned.find((each) => each.label === result.label)?.values?.[key];
      return element(
        "td",
        { "data-key": key, "data-model": result.label },
        text(si),
        before === undefined || text(before) === text(si)
          ? ""
          : element("small", {}, `was ${text(before)}`),
      );
    });
    return element(
      "tr",
      {},
      element("th", { scope: "row" }, words(key)),
      element("td", { class: "unit" }, typeset(unit.symbol)),
      ...cells,
    );
  });
  const head = element("thead", {}, element("tr", {}, element("td"), element("td"), ...headings));
  const made = element("table", {}, head, element("tbody", {}, ...rows));
  // Few columns should stay near the names of their rows.
  made.style.maxWidth = `${300 + 150 * results.length}px`;
  return element("div", { class: "scroll" }, made);
}

/**
 * Each distinct warning once, with the models that gave it.
 *
 * @param {Result[]} results
 */
export function warningList(results) {
  const warnings = [...new Set(results.flatMap((result) => result.warnings ?? []))];
  const items = warnings.map((warning) => {
    const givers = results.filter((result) => result.warnings?.includes(warning));
    return element("li", {}, ...names(givers), warning);
  });
  return element("ul", { class: "warnings" }, ...items);
}
