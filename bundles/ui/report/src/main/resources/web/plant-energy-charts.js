import { MUTED, axis, colour, column, modelLine, points } from "./chart.js";
import { digits } from "./format.js";

const JOULES_PER_KWH = 3.6e6;

/** Where energy ends, in the order in which it gets there. */
const ENDS = [
  { key: "source-loss", name: "Lost in the source", color: "#e69f00" },
  { key: "unused-energy", name: "Not used", color: "#c5ccd6" },
  { key: "store-loss", name: "Lost from the store", color: "#882255" },
  { key: "engine-loss", name: "Rejected by the engine", color: "#d55e00" },
  { key: "pump-loss", name: "Lost in the pump", color: "#cc79a7" },
  { key: "hydraulic-energy", name: "Given to the water", color: "#0072b2" },
];

/**
 * @param {Result} result
 * @param {string} key
 */
function kilowattHours(result, key) {
  return (result.values?.[key] ?? 0) / JOULES_PER_KWH;
}

/**
 * @param {Result[]} results
 * @returns {Figure}
 */
export function energyShares(results) {
  const totals = results.map((result) =>
    ENDS.reduce((sum, end) => sum + kilowattHours(result, end.key), 0),
  );
  const series = ENDS.map(({ key, name, color }) => ({
    name,
    color,
    type: "bar",
    stack: "energy",
    barMaxWidth: 36,
    data: results.map((result, row) => (100 * kilowattHours(result, key)) / (totals[row] || 1)),
  })).filter((each) => each.data.some((share) => share > 0));
  const sunOnly = results.every((result) => kilowattHours(result, "solar-energy") > 0);
  return {
    title: sunOnly ? "Where the sun's energy went" : "Where the energy went",
    note: "Energy is not used when the tank is full, a limit binds or the engine cannot start.",
    option: {
      grid: { left: 28, right: 24, top: 62, bottom: 30, containLabel: true },
      xAxis: axis("x", "Share (%)", { max: 100 }),
      yAxis: axis("y", "", {
        type: "category",
        inverse: true,
        data: results.map((result) => result.label),
      }),
      series,
    },
  };
}

/**
 * @param {Result} result
 * @returns {Figure}
 */
export function energyFlow(result) {
  const hasEngine = kilowattHours(result, "heat-energy") > 0;
  const power = hasEngine ? "Shaft" : "Electricity";
  const [lost, unused, stored, rejected, pump, water] = ENDS;
  const links = [
    ["Sun", "Source", "solar-energy"],
    ["Fuel", "Source", "fuel-energy"],
    ["Waste heat", "Source", "free-energy"],
    ["Source", "Engine", "heat-energy"],
    [hasEngine ? "Engine" : "Source", power, "shaft-energy"],
    ...[water, pump].map((end) => [power, end.name, end.key]),
    ["Engine", rejected.name, rejected.key],
    ...[stored, unused, lost].map((end) => ["Source", end.name, end.key]),
  ]
    .map(([source, target, key]) => ({ source, target, value: kilowattHours(result, key) }))
    .filter((link) => link.value > 0);
  const inputs = links.filter((link) => link.target === "Source");
  // With one input, the source's own node would only repeat it.
  const drawn =
    inputs.length !== 1
      ? links
      : links
          .slice(1)
          .map((link) => (link.source === "Source" ? { ...link, source: inputs[0].source } : link));
  const data = [...new Set(drawn.flatMap((link) => [link.source, link.target]))].map((name) => ({
    name,
    itemStyle: { color: ENDS.find((end) => end.name === name)?.color ?? MUTED },
  }));
  /** @type {(end: "source" | "target", name: string) => number} */
  const through = (end, name) =>
    drawn.reduce((sum, link) => sum + (link[end] === name ? link.value : 0), 0);
  /** @param {{name: string}} node */
  const formatter = ({ name }) =>
    `${name}\n${digits(through("target", name) || through("source", name))}`;
  const sankey = { type: "sankey", left: 4, right: 120, top: 18, bottom: 20, nodeAlign: "left" };
  return {
    title: `Energy flow, in kWh: ${result.label}`,
    option: {
      tooltip: { show: false },
      series: [
        {
          ...sankey,
          nodeGap: 30,
          nodeWidth: 10,
          layoutIterations: 0,
          label: { formatter, lineHeight: 14 },
          lineStyle: { color: "target", opacity: 0.3 },
          data,
          links: drawn,
        },
      ],
    },
  };
}

/**
 * @param {Result[]} results
 * @returns {Figure[]}
 */
export function costs(results) {
  const bars = results.flatMap((result) => {
    const value = result.values?.["water-cost"];
    const itemStyle = { color: colour(result.label) };
    return value === undefined ? [] : [{ name: result.label, value, itemStyle }];
  });
  /** @param {{value: number}} bar */
  const formatter = (bar) => digits(bar.value);
  const option = {
    grid: { left: 28, right: 60, top: 8, bottom: 30, containLabel: true },
    tooltip: { show: false },
    xAxis: axis("x", "USD for each m³ delivered"),
    yAxis: axis("y", "", { type: "category", inverse: true, data: bars.map((bar) => bar.name) }),
    series: [
      {
        type: "bar",
        barMaxWidth: 36,
        data: bars,
        label: { show: true, position: "right", formatter },
      },
    ],
  };
  const note = "At the prices in the plant file.";
  return bars.length > 1 ? [{ title: "Cost of the water", note, option }] : [];
}

/**
 * What each plant has cost by each year. One plant alone is shown against its file's diesel pump.
 *
 * @param {Result[]} results one for each file
 * @returns {Figure[]}
 */
export function cumulativeCost(results) {
  /**
   * @param {Result} result
   * @param {string} name
   * @param {string} label
   */
  const curve = (result, name, label) => {
    const year = column(result, "spending", "year");
    const cost = column(result, "spending", name);
    return year && cost ? [modelLine(label, points(year, cost))] : [];
  };
  const series = [
    ...results.flatMap((result) => curve(result, "cost", result.label)),
    ...(results.length === 1 ? curve(results[0], "diesel-cost", "a diesel pump") : []),
  ];
  const option = { xAxis: axis("x", "Year"), yAxis: axis("y", "USD"), series };
  const note = "Purchase, upkeep, fuel and replacements, discounted to the day of purchase.";
  return series.length > 0 ? [{ title: "Cumulative cost", note, option }] : [];
}
