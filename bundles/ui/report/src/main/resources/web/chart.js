import { element } from "./dom.js";
import { digits, shown } from "./format.js";

/** Okabe and Ito's colours, then Tol's: distinct under the common kinds of colour blindness. */
export const PALETTE = [
  "#0072b2",
  "#d55e00",
  "#009e73",
  "#cc79a7",
  "#e69f00",
  "#56b4e9",
  "#332288",
  "#882255",
  "#999933",
  "#44aa99",
  "#aa4499",
  "#117733",
];
/** From cold to hot: pale enough for lines to show on it, and nowhere white. */
export const RAMP = ["#4575b4", "#91bfdb", "#fbeeb0", "#fc8d59", "#d73027"];
export const INK = "#1c2430";
export const MUTED = "#5b6675";
const RULE = "#e3e7ec";
const DASHES = ["solid", [8, 3], [2, 2], [10, 3, 2, 3]];

/** @type {Map<string, number>} */
const places = new Map();

const PINNED = " (pinned)";

/**
 * The label of a result that is kept for comparison, and drawn in a paler shade of its colour.
 *
 * @param {string} label
 */
export function pinnedLabel(label) {
  return label + PINNED;
}

/** @param {string} label */
function place(label) {
  const model = label.replace(PINNED, "");
  const known = places.get(model) ?? places.size;
  places.set(model, known);
  return known;
}

/**
 * A model's colour, the same in every table and plot of the page.
 *
 * @param {string} label
 */
export function colour(label) {
  return PALETTE[place(label) % PALETTE.length] + (label.endsWith(PINNED) ? "55" : "");
}

/**
 * A model's line. Its dashes repeat what its colour says, for print and for colour-blind readers.
 *
 * @param {string} label
 * @param {(number | null)[][]} data
 */
export function modelLine(label, data) {
  const lineStyle = { width: 2, type: DASHES[place(label) % DASHES.length] };
  return { name: label, type: "line", data, color: colour(label), symbol: "none", lineStyle };
}

/**
 * An axis with its title in the middle.
 *
 * @param {"x" | "y"} direction
 * @param {string} name
 * @param {Record<string, unknown>} more
 */
export function axis(direction, name, more = {}) {
  return {
    type: "value",
    name,
    nameLocation: "middle",
    nameGap: direction === "x" ? 28 : 50,
    nameTextStyle: { color: INK },
    axisLine: { show: true, onZero: false, lineStyle: { color: MUTED } },
    axisTick: { show: true },
    axisLabel: { color: MUTED, hideOverlap: true, formatter: more.data ? undefined : tick },
    splitLine: { lineStyle: { color: RULE } },
    ...more,
  };
}

/** @param {number} number */
function tick(number) {
  return String(Number(number.toPrecision(6)));
}

/**
 * @param {Result} result
 * @param {string} trace
 * @param {string} name
 */
export function column(result, trace, name) {
  return result.traces[trace]?.find((each) => each.name === name);
}

/**
 * Two columns as points, in their display units.
 *
 * @param {Column} across
 * @param {Column} up
 */
export function points(across, up) {
  return across.values.map((value, row) => [
    shown(value, across.unit),
    shown(up.values[row], up.unit),
  ]);
}

/**
 * @param {Figure} figure
 * @param {number} width in pixels
 */
function withDefaults(figure, width) {
  const series = /** @type {{name?: string, symbol?: string, type?: string}[]} */ (
    [figure.option.series].flat()
  );
  const names = new Set(series.flatMap((each) => each.name ?? []));
  // A pinned result goes without saying beside its model, and would double the legend.
  const listed = [...names].filter(
    (name) => !name.endsWith(PINNED) || !names.has(name.replace(PINNED, "")),
  );
  const keys = listed.map((name) =>
    series.find((each) => each.name === name)?.symbol === "none"
      ? { name, itemStyle: { opacity: 0 } }
      : name,
  );
  const legendWidth = listed.reduce((sum, name) => sum + 48 + 6.5 * name.length, 0);
  /** @param {unknown} value */
  const valueFormatter = (value) =>
    typeof value === "number" ? digits(value) : String(value ?? "–");
  return {
    animation: false,
    color: PALETTE,
    textStyle: { fontFamily: getComputedStyle(document.body).fontFamily, color: INK },
    grid: { left: 68, right: 24, top: 14 + 24 * Math.ceil(legendWidth / (width - 30)), bottom: 48 },
    legend: {
      top: 0,
      itemWidth: series.every((each) => each.type === "scatter") ? 10 : 28,
      itemHeight: 10,
      data: keys,
    },
    // Rich text is drawn, not parsed as HTML, so a name cannot become markup.
    tooltip: { trigger: "axis", renderMode: "richText", confine: true, valueFormatter },
    ...figure.option,
  };
}

/** @type {WeakMap<HTMLElement, Map<string, HTMLElement>>} */
const boards = new WeakMap();

const resizer = new ResizeObserver((entries) => {
  for (const entry of entries) {
    echarts.getInstanceByDom(/** @type {HTMLElement} */ (entry.target))?.resize();
  }
});

/**
 * Shows the figures in a container, reusing the plots that it already holds.
 *
 * @param {HTMLElement} container
 * @param {Figure[]} figures
 */
export function draw(container, figures) {
  const unused = new Map(boards.get(container));
  /** @type {Map<string, HTMLElement>} */
  const plots = new Map();
  container.classList.add("figures");
  container.replaceChildren(
    ...figures.map((figure) => {
      const plot =
        unused.get(figure.title) ?? element("div", { role: "img", "aria-label": figure.title });
      plot.style.height = `${figure.height ?? 330}px`;
      unused.delete(figure.title);
      plots.set(figure.title, plot);
      const note = figure.note ? [element("p", { class: "note" }, figure.note)] : [];
      return element(
        "figure",
        { class: figure.wide ? "wide" : "" },
        element("figcaption", {}, figure.title),
        plot,
        ...note,
      );
    }),
  );
  for (const plot of unused.values()) {
    resizer.unobserve(plot);
    echarts.dispose(plot);
  }
  for (const figure of figures) {
    const plot = /** @type {HTMLElement} */ (plots.get(figure.title));
    const chart =
      echarts.getInstanceByDom(plot) ?? echarts.init(plot, undefined, { devicePixelRatio: 2 });
    chart.setOption(/** @type {never} */ (withDefaults(figure, plot.clientWidth || 500)), true);
    resizer.observe(plot);
  }
  boards.set(container, plots);
}
