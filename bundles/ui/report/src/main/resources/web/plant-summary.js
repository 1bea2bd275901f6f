import { element } from "./dom.js";
import { rounded } from "./format.js";

/** The results that a choice between plants turns on, with their names. */
const HEADLINES = {
  "demand-met": "Demand met",
  "water-cost": "Cost of the water",
  "water-delivered": "Water delivered",
  "short-days": "Days that go short",
  "capital-cost": "Capital cost",
};

/**
 * The result that stands for a plant, as in the verdict: by the file's own model, or else by the
 * most faithful.
 *
 * @param {Result[]} results of one plant, from the most faithful
 * @returns {Result | undefined}
 */
export function spokesman(results) {
  const computed = results.filter((result) => result.status === "ok");
  return computed.find((result) => result.own) ?? computed[0];
}

/**
 * Why a plant pumps nothing, or has no result; nothing if it works.
 *
 * @param {Result[]} results of one plant, from the most faithful
 * @param {string} name by which to tell it from others
 */
export function standstill(results, name = "") {
  const result = spokesman(results) ?? results[0];
  if (!result || result.values?.["water-pumped"]) {
    return [];
  }
  const unexplained = result.values?.["water-demand"]
    ? ["The plant pumps nothing.", ...(result.warnings ?? [])].join(" ")
    : "The plant pumps nothing, since no water is asked of it.";
  const why = result.reason
    ? `The plant has no result by ${result.model}: ${result.reason}`
    : (result.standstill ?? unexplained);
  return [element("p", { class: "standstill" }, name ? `${name}: ${why}` : why)];
}

/** @param {Result} result */
export function headline({ values = {}, units }) {
  const figures = Object.entries(HEADLINES)
    .filter(([key]) => key in values)
    .map(([key, name]) =>
      element(
        "div",
        { "data-headline": key },
        element("dt", {}, name),
        element("dd", {}, rounded(values[key], units[key])),
      ),
    );
  return element("dl", { class: "headline" }, ...figures);
}

/** @param {string[]} sentences the answer, then its reasons */
export function verdict([answer, ...reasons]) {
  return element("p", { class: "verdict" }, element("strong", {}, answer), " ", reasons.join(" "));
}
