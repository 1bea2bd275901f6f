import { colour, draw } from "./chart.js";
import { element, find } from "./dom.js";
import { EngineDrawing } from "./engine-drawing.js";
import { isPlant, mostFaithfulFirst, resultFigures } from "./figures.js";
import { inputList } from "./inputs.js";
import { plantDrawing } from "./plant-drawing.js";
import { headline, spokesman, standstill, verdict } from "./plant-summary.js";
import { resultTable, warningList } from "./result-table.js";
import { studyFigures, studyTables } from "./study-charts.js";

/** @type {{verdict?: string[], results?: Result[], files?: InputFile[], study?: StudyPage}} */
const data = JSON.parse(find("#data").textContent ?? "{}");
const main = find("main");
// A notebook shows the table itself, above a frame of this name.
document.body.classList.toggle("plots-alone", window.name === "plots");

/** @param {Figure[]} figures */
function plot(figures) {
  const container = element("section");
  main.append(container);
  draw(container, figures);
}

/** @param {Result[]} results */
function provenance(results) {
  const items = results.map((result) => {
    const bundles = Object.entries(result.bundles).map(([name, version]) => `${name} ${version}`);
    return element(
      "li",
      {},
      `${result.label}: inputs ${result["inputs-hash"]}; ${bundles.join(", ")}`,
    );
  });
  return element(
    "details",
    { class: "note" },
    element("summary", {}, "What made these results"),
    element("ul", {}, ...items),
  );
}

/**
 * What a report of plants opens with: any that pumps nothing, the figures of a single one, and the
 * verdict.
 *
 * @param {{file: InputFile, own: Result[]}[]} plants
 */
function summary(plants) {
  const only = plants.length === 1 ? spokesman(plants[0].own) : undefined;
  const parts = [
    ...plants.flatMap(({ file, own }) => standstill(own, plants.length > 1 ? file.name : "")),
    ...(only ? [headline(only)] : []),
    ...(data.verdict ? [verdict(data.verdict)] : []),
  ];
  return parts.length > 0 ? [element("section", { class: "panel summary" }, ...parts)] : [];
}

/** @param {{file: InputFile, own: Result[]}} subject */
function drawing({ file, own }) {
  if (file.drawing) {
    const engine = new EngineDrawing(file.name, { keys: file.keys });
    engine.show(
      file.drawing,
      own.filter((result) => result.status === "ok"),
    );
    return [engine.element];
  }
  const result = spokesman(own);
  return result && isPlant(result) ? [plantDrawing(file, result)] : [];
}

const results = mostFaithfulFirst(data.results ?? []);
const files = data.files ?? [];
const subjects = files.map((file) => ({
  file,
  own: results.filter((result) => file.labels.includes(result.label)),
}));
main.append(...summary(subjects.filter(({ file }) => !file.drawing)));

if (data.results) {
  results.forEach((result) => colour(result.label));
  const drawings = subjects.flatMap(drawing);
  const table = element(
    "section",
    { class: "panel", id: "results" },
    ...resultTable(results),
    warningList(results),
  );
  // Several drawings would push the key figures off the first screen.
  main.append(...(drawings.length > 1 ? [table, ...drawings] : [...drawings, table]));
  plot(resultFigures(results));
  main.append(...files.map((file) => inputList(file, files.length === 1)), provenance(results));
}

if (data.study) {
  const [first, ...others] = studyTables(data.study);
  const warnings = data.study.warnings.map((warning) => element("li", {}, warning));
  main.append(
    element(
      "section",
      { class: "panel", id: "results" },
      first,
      element("ul", { class: "warnings" }, ...warnings),
    ),
  );
  plot(studyFigures(data.study));
  main.append(...others.map((table) => element("section", { class: "panel" }, table)));
}
