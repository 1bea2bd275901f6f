import { INK, MUTED, axis, colour, column, modelLine, points } from "./chart.js";
import { digits, titled } from "./format.js";
import { costs, cumulativeCost, energyFlow, energyShares } from "./plant-energy-charts.js";
import { spokesman } from "./plant-summary.js";

const MONTHS = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ");

/**
 * @param {Result[]} results plants whose status is ok
 * @returns {Figure[]}
 */
export function plantFigures(results) {
  // Plants of different files are each worth a diagram; of one file's models, one is.
  const featured = results.filter(
    (result) => result === spokesman(results.filter((each) => each.name === result.name)),
  );
  return [
    monthlyWater(results),
    shortDays(results, featured[0]),
    tankLevel(results),
    pumpingMap(results, featured[0]),
    energyShares(results),
    ...featured.map(energyFlow),
    ...costs(results),
    ...cumulativeCost(featured),
  ];
}

/**
 * @param {Result} result
 * @param {string} trace
 * @param {string} name
 */
function values(result, trace, name) {
  return column(result, trace, name)?.values ?? [];
}

/**
 * A label for each day or month, with the year where the run has several.
 *
 * @param {Result} result
 * @param {"daily" | "monthly"} trace
 */
function dates(result, trace) {
  const months = values(result, trace, "month");
  const days = values(result, trace, "day");
  const several = values(result, "daily", "day").length > 366;
  let year = 1;
  return months.map((month, row) => {
    year += row > 0 && month < months[row - 1] ? 1 : 0;
    const day = trace === "daily" ? `${days[row]} ` : "";
    return day + MONTHS[month - 1] + (several ? `, year ${year}` : "");
  });
}

/** @param {string[]} labels */
function dayAxis(labels) {
  const interval =
    labels.length < 90 || labels.length > 366
      ? "auto"
      : (/** @type {number} */ row) => labels[row].startsWith("1 ");
  return axis("x", "", {
    type: "category",
    data: labels,
    axisLabel: { color: MUTED, hideOverlap: true, interval },
    axisTick: { interval },
    splitLine: { show: false },
  });
}

/**
 * @param {Result[]} results
 * @param {Result} first
 */
function oneAtATime(results, first) {
  const selected = Object.fromEntries(results.map((each) => [each.label, each === first]));
  return { top: 0, type: "scroll", selectedMode: "single", selected };
}

/**
 * @param {Result[]} results
 * @returns {Figure}
 */
function monthlyWater(results) {
  const demands = new Map(
    results.map((result) => [values(result, "monthly", "water-demand").join(), result]),
  );
  const option = {
    xAxis: axis("x", "", { type: "category", data: dates(results[0], "monthly") }),
    yAxis: axis("y", "Water (m³)"),
    series: [
      ...results.map((result) => ({
        name: result.label,
        type: "bar",
        barGap: 0,
        color: colour(result.label),
        data: values(result, "monthly", "water-delivered"),
      })),
      ...[...demands.values()].map((result) => ({
        name: demands.size > 1 ? `Demand: ${result.label}` : "Demand",
        type: "line",
        color: INK,
        symbol: "circle",
        data: values(result, "monthly", "water-demand"),
      })),
    ],
  };
  return { title: "Water delivered each month, against the demand", wide: true, option };
}

/**
 * @param {Result[]} results
 * @param {Result} first
 * @returns {Figure}
 */
function shortDays(results, first) {
  const series = results.map((result) => {
    const delivered = values(result, "daily", "water-delivered");
    const data = values(result, "daily", "water-demand").map((demand, day) =>
      Math.max(0, demand - delivered[day]),
    );
    return {
      name: result.label,
      type: "bar",
      barCategoryGap: 0,
      color: colour(result.label),
      data,
    };
  });
  const counts = results.map((result) => `${result.label} ${result.values?.["short-days"]}`);
  return {
    title: "Days that go short",
    note: `Days that lack over 1 % of their demand: ${counts.join(", ")}.`,
    wide: true,
    height: 240,
    option: {
      legend: oneAtATime(results, first),
      xAxis: dayAxis(dates(first, "daily")),
      yAxis: axis("y", "Water lacking (m³)"),
      series,
    },
  };
}

/**
 * @param {Result[]} results
 * @returns {Figure}
 */
function tankLevel(results) {
  const series = results.map((result) => {
    const lowest = values(result, "daily", "tank-lowest").map((volume, day) => [day, volume]);
    const line = modelLine(result.label, lowest);
    return { ...line, lineStyle: { ...line.lineStyle, width: 1.3 } };
  });
  return {
    title: "Tank level, at each day's lowest",
    wide: true,
    option: {
      xAxis: dayAxis(dates(results[0], "daily")),
      yAxis: axis("y", "Water in the tank (m³)"),
      series,
    },
  };
}

/**
 * The day, counted from zero, of each hourly row.
 *
 * @param {Result} result
 */
function dayOfEachHour(result) {
  let day = 0;
  return values(result, "history", "hour").map((hour, row, hours) =>
    row > 0 && hour < hours[row - 1] ? ++day : day,
  );
}

/**
 * @param {Result[]} results
 * @param {Result} first
 * @returns {Figure}
 */
function pumpingMap(results, first) {
  const series = results.map((result) => {
    const hours = values(result, "history", "hour");
    const flows = values(result, "history", "pumped");
    const data = dayOfEachHour(result)
      .map((day, row) => [day, Math.floor(hours[row]), 3600 * flows[row]])
      .filter(([day, , flow]) => day < 366 && flow > 0);
    return {
      name: result.label,
      type: "heatmap",
      color: colour(result.label),
      progressive: 0,
      data,
    };
  });
  const peak = series
    .flatMap((each) => each.data)
    .reduce((most, cell) => Math.max(most, cell[2]), 0);
  const labels = dates(first, "daily").slice(0, 366);
  /** @param {{value: number[]}} cell */
  const formatter = ({ value }) => `${labels[value[0]]}, ${value[1]}:00: ${digits(value[2])} m³/h`;
  return {
    title: "Water pumped, by day and hour",
    note: "Local standard time. Choose a result in the legend.",
    wide: true,
    option: {
      legend: oneAtATime(results, first),
      grid: { left: 68, right: 100, top: 38, bottom: 32 },
      tooltip: { renderMode: "richText", confine: true, formatter },
      xAxis: dayAxis(labels),
      yAxis: axis("y", "Hour", {
        type: "category",
        data: [...Array(24).keys()],
        axisLabel: { color: MUTED, interval: 2 },
      }),
      visualMap: {
        min: 0,
        max: peak || 1,
        right: 0,
        top: "middle",
        text: [`${digits(peak)} m³/h`, "0"],
        inRange: { color: ["#eaf3fa", "#56b4e9", "#0072b2", "#332288"] },
      },
      series,
    },
  };
}

/**
 * One day, hour by hour, from the whole hourly results.
 *
 * @param {Result[]} results plants whose status is ok
 * @param {number} dayIndex counted from zero, as the rows of the daily trace are
 * @returns {Figure[]}
 */
export function dayFigures(results, dayIndex) {
  const days = new Map(results.map((result) => [result, dayOfEachHour(result)]));
  return ["sunlight", "pumped", "tank-volume", "shaft-power", "hot", "speed"].flatMap((name) => {
    const curves = results.flatMap((result) => {
      const hour = column(result, "history", "hour");
      const quantity = column(result, "history", name);
      if (!hour || !quantity) {
        return [];
      }
      const today = points(hour, quantity).filter((_, row) => days.get(result)?.[row] === dayIndex);
      // The last step lasts until midnight.
      const closed = [...today, [24, today.at(-1)?.[1] ?? null]];
      return [{ unit: quantity.unit, line: modelLine(result.label, closed) }];
    });
    return curves.slice(0, 1).map(({ unit }) => ({
      title: `${titled(name === "hot" ? "hot-wall" : name, unit)} through the day`,
      height: 240,
      option: {
        xAxis: axis("x", "Hour", { min: 0, max: 24, interval: 3 }),
        yAxis: axis("y", titled(name === "hot" ? "hot-wall" : name, unit)),
        series: curves.map(({ line }) => ({ ...line, step: "end" })),
      },
    }));
  });
}
