import { colour, draw } from "./chart.js";
import { element, find } from "./dom.js";
import { isPlant, mostFaithfulFirst, resultFigures } from "./figures.js";
import { inputList } from "./inputs.js";
import { leading } from "./plant-charts.js";
import { plantDrawing } from "./plant-drawing.js";
import { resultTable, warningList } from "./result-table.js";
import { studyFigures, studyTables } from "./study-charts.js";

/** @type {{verdict?: string[], results?: Result[], files?: InputFile[], study?: StudyPage}} */
const data = JSON.parse(find("#data").textContent ?? "{}");
const main = find("main");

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

if (data.verdict) {
  const [answer, ...reasons] = data.verdict;
  main.append(
    element(
      "section",
      { class: "panel verdict" },
      element("p", {}, element("strong", {}, answer), " ", reasons.join(" ")),
    ),
  );
}

if (data.results) {
  const results = mostFaithfulFirst(data.results);
  const files = data.files ?? [];
  results.forEach((result) => colour(result.label));
  const drawings = files.flatMap((file) => {
    const plants = results.filter((each) => isPlant(each) && file.labels.includes(each.label));
    return plants.length > 0 ? [plantDrawing(file, leading(plants, file.name))] : [];
  });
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
      { class: "panel" },
      first,
      element("ul", { class: "warnings" }, ...warnings),
    ),
  );
  plot(studyFigures(data.study));
  main.append(...others.map((table) => element("section", { class: "panel" }, table)));
}
