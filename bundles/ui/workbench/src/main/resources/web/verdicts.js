// A study's answer in a sentence or two, read from its tables so that the two cannot disagree.

import { typeset } from "./format.js";

/** @param {string} key */
function spoken(key) {
  return key.replace(/^(engine\.)?operating\./, "").replace(/[-.]/g, " ");
}

/**
 * A table's rows by their headings. A unit moves from the heading to its cells.
 *
 * @param {StudyPage["tables"][number] | undefined} table
 * @returns {Record<string, string>[]}
 */
function records(table) {
  const [headings = [], ...rows] = table?.rows ?? [];
  const columns = headings.map((heading) => /^(.*?)(?: \[(.*)\])?$/.exec(heading) ?? []);
  return rows.map((row) =>
    Object.fromEntries(
      columns.map(([, name, unit = ""], index) => [name, `${row[index]} ${typeset(unit)}`.trim()]),
    ),
  );
}

/** @param {string[]} items */
function listed(items) {
  return new Intl.ListFormat("en-GB").format(items);
}

/**
 * @param {Line} answer
 * @param {Record<string, unknown>} query
 */
export function optimumVerdict({ study }, query) {
  const { vary, maximize, minimize } = /** @type {Record<string, string[]>} */ (query);
  const [keys, goals] = [vary.map((text) => text.split("=")[0]), [...maximize, ...minimize]];
  const table = study?.tables[0];
  const [best = {}] = records(table);
  /** @param {string[]} names */
  const values = (names) => listed(names.map((name) => `${spoken(name)} ${best[name]}`));
  return [`${table?.title}: ${values(goals)}, with ${values(keys)}.`];
}

/** @param {Line} answer */
export function fitVerdict({ study }) {
  const [keys, errors] = [0, 1].map((index) => records(study?.tables[index]));
  const values = keys.map(({ key, start, value, low, high }) => {
    const interval = /\d/.test(low) ? `95 % sure: ${low} to ${high}` : "which the data do not fix";
    return `${spoken(key)} from ${start} to ${value} (${interval})`;
  });
  const changes = errors
    .filter(({ rows }) => rows === "before")
    .map(({ result, "mean-error": before }) => {
      const [fitted, unseen] = ["fitted", "left-out"].map(
        (rows) =>
          errors.find((each) => each.result === result && each.rows === rows)?.["mean-error"],
      );
      const test = unseen ? ` (${unseen} on rows left out)` : "";
      return `in ${spoken(result)} from ${before} to ${fitted}${test}`;
    });
  return [`The fit moves ${listed(values)}.`, `The mean error goes ${listed(changes)}.`];
}

/** @param {Line} answer */
export function traceVerdict({ study }) {
  const [summary, models] = [0, 1].map((index) => records(study?.tables[index]));
  const logged = Object.fromEntries(summary.map(({ quantity, value }) => [quantity, value]));
  const power = logged.speed ? `, or ${logged["indicated-power"]} at ${logged.speed}` : "";
  const works = models.map(({ model, work }) => `${work} by ${model}`);
  const beside = works.length > 0 ? `The models give ${listed(works)}.` : "No model gives a loop.";
  return [`The logged loop does ${logged.work} a cycle${power}.`, beside];
}

/** @param {Line} answer */
export function benchVerdict({ ranking = [] }) {
  const [first, ...rest] = ranking;
  if (rest.length === 0) {
    return [first ? `Only ${first} is ranked; its errors are below.` : "No model could be ranked."];
  }
  return [
    `Where nothing was fitted, ${first} comes closest to the measured engines.`,
    `After it: ${listed(rest)}.`,
  ];
}
