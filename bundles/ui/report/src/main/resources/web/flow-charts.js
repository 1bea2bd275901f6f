import { INK, MUTED, PALETTE, RAMP, axis, column, points } from "./chart.js";
import { digits, shown, titled, words } from "./format.js";

const ARROWS = { across: 36, up: 18 };
const LONGEST_ARROW_PIXELS = 26;
const FRAME_MILLISECONDS = 300;

/**
 * One cell of one frame, in display units: inner and outer radius, bottom and top, temperature, and
 * radial and axial velocity.
 *
 * @typedef {number[]} Cell
 */

/**
 * What ECharts hands to a custom series.
 *
 * @typedef {{value: (index: number) => number, coord: (point: number[]) => number[],
 *   visual: (name: string) => string}} Painter
 */

/**
 * The plots of a model that resolves the flow.
 *
 * @param {Result} result
 * @returns {Figure[]}
 */
export function flowFigures(result) {
  return [...animation(result), ...wallHeat(result), ...convergence(result)];
}

/**
 * @param {Result} result
 * @returns {Figure[]}
 */
function animation(result) {
  const [angle, ...columns] = result.traces.field ?? [];
  const temperature = column(result, "field", "temperature");
  if (!temperature || columns.length !== 7) {
    return [];
  }
  const cells = angle.values.map((_, row) =>
    columns.map((each) => shown(each.values[row], each.unit)),
  );
  const angles = [...new Set(angle.values)];
  const [radius, height, hottest] = [1, 3, 4].map((index) =>
    largest(cells.map((cell) => cell[index])),
  );
  const coldest = -largest(cells.map((cell) => -cell[4]));
  const fastest = largest(cells.map((cell) => Math.hypot(cell[5], cell[6])));
  const frames = angles.map((at) => cells.filter((_, row) => angle.values[row] === at));
  const option = {
    timeline: {
      axisType: "category",
      data: angles.map((at) => `${Math.round(shown(at, angle.unit))}°`),
      autoPlay: !matchMedia("(prefers-reduced-motion: reduce)").matches,
      playInterval: FRAME_MILLISECONDS,
      left: 68,
      right: 92,
      label: { color: MUTED },
      checkpointStyle: { animation: false },
    },
    grid: { left: 68, right: 92, top: 10, bottom: 100 },
    tooltip: { show: false },
    xAxis: edgeless("x", titled("radius", columns[0].unit), radius),
    yAxis: edgeless("y", titled("height", columns[2].unit), height),
    visualMap: {
      seriesIndex: 0,
      dimension: 4,
      min: coldest,
      max: hottest,
      text: [hottest, coldest].map((end) => `${digits(end)} ${temperature.unit.symbol}`),
      inRange: { color: RAMP },
      right: 0,
      top: 10,
      itemHeight: 240,
    },
    series: [paintCell, paintArrow].map((renderItem) => ({
      type: "custom",
      renderItem,
      progressive: 0,
      silent: true,
    })),
    options: frames.map((frame) => ({
      series: [{ data: frame }, { data: arrows(frame, radius, height, fastest) }],
    })),
  };
  return [
    {
      title: `Temperature and flow through the cycle: ${result.label}`,
      note: `Half of the section, from the axis, with the hot plate below. An arrow's length goes with the root of the speed, up to ${digits(fastest)} ${columns[5].unit.symbol}.`,
      wide: true,
      height: 560,
      option,
    },
  ];
}

/** @param {number[]} numbers too many to spread into Math.max */
function largest(numbers) {
  return numbers.reduce((most, number) => Math.max(most, number));
}

/**
 * @param {"x" | "y"} direction
 * @param {string} name
 * @param {number} end
 */
function edgeless(direction, name, end) {
  return axis(direction, name, {
    min: 0,
    max: Number(end.toPrecision(3)),
    splitLine: { show: false },
  });
}

/**
 * The flow at the points of an even grid: each point, then its arrow in pixels.
 *
 * @param {Cell[]} frame
 * @param {number} radius
 * @param {number} height
 * @param {number} fastest
 */
function arrows(frame, radius, height, fastest) {
  return Array.from({ length: ARROWS.across * ARROWS.up }).flatMap((_, index) => {
    const out = (((index % ARROWS.across) + 0.5) * radius) / ARROWS.across;
    const up = ((Math.floor(index / ARROWS.across) + 0.5) * height) / ARROWS.up;
    const cell = frame.find(
      ([inner, outer, bottom, top]) => inner <= out && out < outer && bottom <= up && up < top,
    );
    if (!cell) {
      return [];
    }
    const scale = LONGEST_ARROW_PIXELS / Math.sqrt(Math.hypot(cell[5], cell[6]) * fastest || 1);
    return [[out, up, scale * cell[5], -scale * cell[6]]];
  });
}

/**
 * @param {unknown} _
 * @param {Painter} painter
 */
function paintCell(_, painter) {
  const [x, y] = painter.coord([painter.value(0), painter.value(3)]);
  const [right, bottom] = painter.coord([painter.value(1), painter.value(2)]);
  const fill = painter.visual("color");
  // The outline closes the hairlines between neighbours.
  const style = { fill, stroke: fill, lineWidth: 0.6 };
  return {
    type: "rect",
    shape: { x, y, width: right - x, height: bottom - y },
    style,
  };
}

/**
 * @param {unknown} _
 * @param {Painter} painter
 */
function paintArrow(_, painter) {
  const [x, y] = painter.coord([painter.value(0), painter.value(1)]);
  const [across, down] = [painter.value(2), painter.value(3)];
  /** @type {(along: number, aside: number) => number[]} */
  const at = (along, aside) => [
    x + along * across - aside * down,
    y + along * down + aside * across,
  ];
  const corners = [at(-0.5, 0), at(0.5, 0), at(0.2, 0.15), at(0.5, 0), at(0.2, -0.15)];
  return {
    type: "polyline",
    shape: { points: corners },
    style: { stroke: INK, fill: "none", lineWidth: 0.8 },
  };
}

/**
 * @param {Column} across
 * @param {Column[]} ups
 */
function lines(across, ups) {
  return ups.map((up, index) => ({
    name: words(up.name),
    type: "line",
    data: points(across, up),
    color: PALETTE[index % PALETTE.length],
    symbol: "none",
  }));
}

/**
 * @param {Result} result
 * @returns {Figure[]}
 */
function wallHeat(result) {
  const [angle, ...walls] = result.traces["wall-heat"] ?? [];
  if (walls.length === 0) {
    return [];
  }
  const option = {
    xAxis: axis("x", titled("cycle-angle", angle.unit), {
      min: 0,
      max: 360,
      interval: 60,
    }),
    yAxis: axis("y", titled("heat", walls[0].unit)),
    series: lines(angle, walls),
  };
  return [
    {
      title: `Heat by wall: ${result.label}`,
      note: "Positive into the gas.",
      option,
    },
  ];
}

/**
 * @param {Result} result
 * @returns {Figure[]}
 */
function convergence(result) {
  const [cycle, ...others] = result.traces.convergence ?? [];
  if (others.length === 0) {
    return [];
  }
  const unit = { symbol: "%", scale: 100, shift: 0 };
  const departures = others.map(({ name, values }) => ({
    name,
    unit,
    values: values.map((value) => value / values[values.length - 1] - 1),
  }));
  const option = {
    xAxis: axis("x", "Cycle", {
      min: 1,
      max: cycle.values.length,
      minInterval: 1,
    }),
    yAxis: axis("y", "Departure from the last cycle (%)"),
    series: lines(cycle, departures),
  };
  return [{ title: `Convergence: ${result.label}`, option }];
}
