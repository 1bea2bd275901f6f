import { INK, MUTED, PALETTE, axis, colour, modelLine } from "./chart.js";
import { element } from "./dom.js";
import { digits, shown, titled, typeset } from "./format.js";

/** Viridis, which is even in lightness and so reads in grey too. */
const RAMP = ["#440154", "#3b528b", "#21918c", "#5ec962", "#fde725"];
const SYMBOLS = ["circle", "diamond", "triangle", "rect"];
const LONGEST_OPEN_TABLE = 30;
const MOST_TABLE_ROWS = 2000;

/**
 * @param {StudyPage} study
 * @returns {Figure[]}
 */
export function studyFigures(study) {
  const options = { curves, map, bars };
  return study.plots.map((plot) => ({
    title: caption(plot),
    note: plot.note,
    option: options[plot.kind](plot),
  }));
}

/**
 * A plot's title, with its keys as words.
 *
 * @param {StudyPlot} plot
 */
function caption(plot) {
  const text = [plot.across, plot.up, plot.colour ?? plot.up].reduce(
    (worded, { name }) => worded.replace(name, () => brief(name).replace(/[-.]/g, " ")),
    plot.title,
  );
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** @param {string} key */
function brief(key) {
  return key.replace(/^(engine\.)?operating\./, "");
}

/**
 * @param {number | null} si
 * @param {Scale} scale
 */
function onScale(si, scale) {
  return si === null ? null : shown(si, scale.unit);
}

/** @param {Scale} scale */
function title(scale) {
  return titled(brief(scale.name), scale.unit);
}

/** @param {StudyPlot} plot */
function curves(plot) {
  const series = plot.series.map((each, index) => {
    const data = each.across.map((across, row) => [
      onScale(across, plot.across),
      onScale(each.up[row], plot.up),
    ]);
    const symbolSize = data.length > 100 ? 3 : 8;
    if (each.style === "measured") {
      return { name: each.label, type: "scatter", data, color: INK, symbolSize, z: 5 };
    }
    return each.style === "line" && data.length > 1
      ? modelLine(each.label, data)
      : {
          name: each.label,
          type: "scatter",
          data,
          color: colour(each.label),
          symbolSize,
          symbol: SYMBOLS[index % SYMBOLS.length],
        };
  });
  const scale = plot.logarithmic ? { type: "log", logBase: 2 } : { scale: true };
  return {
    xAxis: axis("x", title(plot.across), scale),
    yAxis: axis("y", title(plot.up), scale),
    tooltip: { trigger: "none", renderMode: "richText", axisPointer: { type: "cross" } },
    series,
  };
}

/** @param {StudyPlot} plot */
function map(plot) {
  const { columns = [], rows = [], values = [], colour: scale = plot.up } = plot;
  const data = values.flatMap((si, index) =>
    si === null
      ? []
      : [[Math.floor(index / rows.length), index % rows.length, shown(si, scale.unit)]],
  );
  const numbers = data.map((cell) => cell[2]);
  const [min, max] = [Math.min(...numbers), Math.max(...numbers)];
  /** @param {{value: number[]}} cell */
  const formatter = ({ value }) =>
    `${columns[value[0]]}, ${rows[value[1]]}: ${digits(value[2])} ${typeset(scale.unit.symbol)}`;
  return {
    grid: { left: 68, right: 92, top: 10, bottom: 48 },
    xAxis: axis("x", title(plot.across), { type: "category", data: columns }),
    yAxis: axis("y", title(plot.up), { type: "category", data: rows }),
    tooltip: { trigger: "item", renderMode: "richText", formatter },
    visualMap: {
      min,
      max,
      text: [max, min].map((end) => `${digits(end)} ${typeset(scale.unit.symbol)}`),
      inRange: { color: RAMP },
      right: 0,
      top: "middle",
      itemHeight: 190,
      show: data.length > 0,
    },
    series: [{ type: "heatmap", data, progressive: 0 }],
  };
}

/** @param {StudyPlot} plot */
function bars(plot) {
  const { rows = [], values = [] } = plot;
  /** @param {{value: number}} bar */
  const formatter = (bar) => digits(bar.value);
  const label = { show: true, position: "right", color: MUTED, formatter };
  return {
    grid: {
      left: 20 + 7 * Math.max(...rows.map((row) => row.length)),
      right: 60,
      top: 10,
      bottom: 48,
    },
    xAxis: axis("x", title(plot.across)),
    yAxis: axis("y", "", { type: "category", inverse: true, data: rows }),
    series: [
      {
        type: "bar",
        color: PALETTE[0],
        barMaxWidth: 28,
        label,
        data: values.map((si) => onScale(si, plot.across)),
      },
    ],
  };
}

/**
 * A long table starts folded, and a very long one is cut short.
 *
 * @param {StudyPage} study
 */
export function studyTables(study) {
  return study.tables.map(({ title: name, rows: [headings, ...rows] }) => {
    const head = element(
      "tr",
      {},
      ...headings.map((heading) => element("th", { scope: "col" }, heading)),
    );
    const body = rows
      .slice(0, MOST_TABLE_ROWS)
      .map((row) => element("tr", {}, ...row.map((cell) => element("td", {}, cell))));
    const table = element(
      "div",
      { class: "scroll" },
      element("table", {}, element("thead", {}, head), element("tbody", {}, ...body)),
    );
    const count =
      body.length < rows.length ? `the first ${body.length} of ${rows.length}` : rows.length;
    return rows.length > LONGEST_OPEN_TABLE
      ? element("details", {}, element("summary", {}, `${name}: ${count} rows`), table)
      : element("div", {}, element("h2", {}, name), table);
  });
}
