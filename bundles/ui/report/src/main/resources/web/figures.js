import { engineFigures, historyFigures } from "./engine-charts.js";
import { flowFigures } from "./flow-charts.js";
import { plantFigures } from "./plant-charts.js";

/** @param {Result} result */
export function isPlant(result) {
  return "water-pumped" in result.units;
}

/**
 * From the most faithful model to the least. Each file's results stay together, and in their place.
 *
 * @param {Result[]} results
 */
export function mostFaithfulFirst(results) {
  const files = results.map((result) => result.name);
  const place = (/** @type {Result} */ result) => files.indexOf(result.name);
  return [...results].sort((a, b) => place(a) - place(b) || b.faithfulness - a.faithfulness);
}

/**
 * Every plot of a set of results. A plant's loops and ladder are those of its design point.
 *
 * @param {Result[]} results
 * @returns {Figure[]}
 */
export function resultFigures(results) {
  const plants = results.filter(isPlant);
  return [
    ...(plants.length > 0 ? plantFigures(plants) : []),
    ...results.flatMap(flowFigures),
    ...engineFigures(results),
    ...results.filter((result) => !isPlant(result)).flatMap(historyFigures),
  ];
}
