import { bench, labelOf } from "./bench.js";
import { element } from "./dom.js";
import { words } from "./format.js";
import { modelName } from "./result-table.js";

/**
 * @param {string[]} headings
 * @param {(Node | string)[][]} rows
 */
function listing(headings, rows) {
  const head = element(
    "tr",
    {},
    ...headings.map((heading) => element("th", { scope: "col" }, heading)),
  );
  const body = rows.map((cells) =>
    element("tr", {}, ...cells.map((cell) => element("td", {}, cell))),
  );
  const table = element(
    "table",
    { class: "listing" },
    element("thead", {}, head),
    element("tbody", {}, ...body),
  );
  return element("div", { class: "scroll" }, table);
}

function plugins() {
  const rows = bench.catalog.plugins.map(({ file, providers, problem }) => [
    element("code", { title: file }, file.replace(/.*\//, "")),
    element("span", { class: problem ? "failed" : "" }, problem ? "Not loaded" : "Loaded"),
    problem || providers.join(", "),
  ]);
  const folders = bench.catalog["plugin-folders"].join(" or ");
  return element(
    "section",
    { class: "panel", id: "plugins" },
    element("h2", {}, "Plugins"),
    rows.length > 0
      ? listing(["File", "State", "What it adds, or why not"], rows)
      : "There are none.",
    element(
      "p",
      { class: "note" },
      `A file dropped into ${folders} shows here at once; stirlab new-plugin writes one to start from.`,
    ),
  );
}

function providers() {
  const rows = bench.catalog.providers.map(
    ({ kind, id, version, title, summary, origin }, index, all) => [
      kind === all[index - 1]?.kind ? "" : words(kind),
      kind === "model"
        ? modelName(labelOf(`${id}@${version}`))
        : element("span", { class: "model" }, id),
      version,
      summary ? element("details", {}, element("summary", {}, title), summary) : title,
      origin.replace(/.*\//, ""),
    ],
  );
  return element(
    "section",
    { class: "panel", id: "providers" },
    element("h2", {}, "Everything that is loaded"),
    listing(["Kind", "Id", "Version", "What it is", "From"], rows),
  );
}

/** @returns {View} */
export function pluginsView() {
  const page = element("div", { class: "stack" });
  return { element: page, show: () => page.replaceChildren(plugins(), providers()) };
}
