import { MUTED, axis, colour, column, modelLine, points } from "./chart.js";
import { digits, titled, words } from "./format.js";

/**
 * The plots that these results have the data for.
 *
 * @param {Result[]} results
 * @returns {Figure[]}
 */
export function engineFigures(results) {
  return [
    ...loops(results),
    ...cycleFigures(results),
    ...results.flatMap(path),
    ...results.flatMap(ladder),
  ];
}

/**
 * The plots against the cycle's angle.
 *
 * @param {Result[]} results
 * @returns {Figure[]}
 */
export function cycleFigures(results) {
  return [...temperatures(results), ...positions(results), ...torques(results)];
}

/** @param {Column} angle */
function angleAxis(angle) {
  return axis("x", titled("cycle-angle", angle.unit), { min: 0, max: 360, interval: 60 });
}

/**
 * The torque of all the cylinders together.
 *
 * @param {Result[]} results
 * @returns {Figure[]}
 */
function torques(results) {
  const traced = results.filter((result) => result.traces.shaft);
  if (traced.length === 0) {
    return [];
  }
  const [angle, torque] = traced[0].traces.shaft;
  const option = {
    xAxis: angleAxis(angle),
    yAxis: axis("y", titled("torque", torque.unit)),
    series: traced.map(({ label, traces }) =>
      modelLine(label, points(traces.shaft[0], traces.shaft[1])),
    ),
  };
  const note = "Of the gas, less friction, and without the inertia of pistons and rods.";
  return [{ title: "Torque on the shaft through a turn", note, option }];
}

/**
 * The motion of a free piston and its displacer.
 *
 * @param {Result[]} results
 * @returns {Figure[]}
 */
function positions(results) {
  return results.flatMap((result) => {
    const piston = column(result, "cycle", "piston-position");
    const displacer = column(result, "cycle", "displacer-position");
    if (!piston || !displacer) {
      return [];
    }
    const [angle] = result.traces.cycle;
    const series = [piston, displacer].map((body) => ({
      ...modelLine(result.label, points(angle, body)),
      name: body === piston ? "Piston" : "Displacer",
      lineStyle: { width: 2, type: body === piston ? "solid" : "dashed" },
    }));
    const option = {
      xAxis: angleAxis(angle),
      yAxis: axis("y", titled("position", piston.unit)),
      series,
    };
    const note = "From the centre of travel, and positive away from the hot end.";
    return [{ title: `Piston and displacer over the cycle: ${result.label}`, note, option }];
  });
}

/**
 * @param {Result[]} results
 * @returns {Figure[]}
 */
export function loops(results) {
  const traced = results.flatMap((result) => {
    const volume = column(result, "cycle", "volume");
    const pressure = column(result, "cycle", "pressure");
    return volume && pressure ? [{ label: result.label, volume, pressure }] : [];
  });
  if (traced.length === 0) {
    return [];
  }
  const series = traced.map(({ label, volume, pressure }) => {
    const loop = points(volume, pressure);
    return modelLine(label, [...loop, loop[0]]);
  });
  const option = {
    xAxis: axis("x", titled("gas-volume", traced[0].volume.unit), { scale: true }),
    yAxis: axis("y", titled("pressure", traced[0].pressure.unit), { scale: true }),
    tooltip: { trigger: "none", renderMode: "richText", axisPointer: { type: "cross" } },
    series,
  };
  return [
    {
      title: "Pressure against volume",
      note: "A loop's area is the work of a cycle, before some or all of any pressure drop.",
      option,
    },
  ];
}

/**
 * @param {Result[]} results
 * @returns {Figure[]}
 */
function temperatures(results) {
  const curves = results.flatMap((result) =>
    (result.traces.cycle ?? [])
      .filter((each) => /^(expansion|compression|power)-temperature$/.test(each.name))
      .map((temperature) => ({ label: result.label, angle: result.traces.cycle[0], temperature })),
  );
  if (curves.length === 0) {
    return [];
  }
  const option = {
    xAxis: angleAxis(curves[0].angle),
    yAxis: axis("y", titled("gas-temperature", curves[0].temperature.unit), { scale: true }),
    series: curves.map(({ label, angle, temperature }) =>
      modelLine(label, points(angle, temperature)),
    ),
  };
  const note = "The upper curves are the hot spaces, and the lower ones the cold.";
  return [{ title: "Gas temperatures over the cycle", note, option }];
}

/**
 * The temperatures along the gas path.
 *
 * @param {Result} result
 * @returns {Figure[]}
 */
function path(result) {
  const [passed, ...others] = result.traces.path ?? [];
  if (!passed) {
    return [];
  }
  const series = others.map((each) => {
    const line = { ...modelLine(result.label, points(passed, each)), name: words(each.name) };
    if (each.name.startsWith("wall")) {
      return { ...line, color: MUTED, lineStyle: { width: 2, type: "dashed" } };
    }
    return /-(min|max)$/.test(each.name)
      ? { ...line, name: "Gas, lowest and highest", lineStyle: { width: 1, type: "dotted" } }
      : line;
  });
  const option = {
    xAxis: axis("x", titled("gas-volume-from-the-compression-end", passed.unit)),
    yAxis: axis("y", titled("temperature", others[0].unit), { scale: true }),
    series,
  };
  const note = "Means over a cycle. The cylinders are the first and last points.";
  return [{ title: `Temperatures along the gas path: ${result.label}`, note, option }];
}

/**
 * The steps from ideal to brake power.
 *
 * @param {Result} result
 * @returns {Figure[]}
 */
export function ladder(result) {
  const brake = result.values?.["brake-power"];
  const losses = result.losses ?? [];
  const steps = losses.filter((loss) => loss.effect === "power");
  // Mechanical friction alone, which every model has, makes no ladder worth a plot.
  if (brake === undefined || losses.length < 2) {
    return [];
  }
  let level = steps.reduce((sum, loss) => sum + loss.power, brake);
  const bars = [{ name: "Before losses", from: 0, to: level, color: colour(result.label) }];
  for (const loss of steps) {
    bars.push({ name: words(loss.name), from: level, to: level - loss.power, color: "#9aa4b2" });
    level -= loss.power;
  }
  bars.push({ name: "Brake power", from: 0, to: brake, color: colour(result.label) });
  const leaks = losses
    .filter((loss) => loss.effect === "heat")
    .map((loss) => `${loss.name.replaceAll("-", " ")} ${digits(loss.power)} W`);
  const option = {
    grid: { left: 150, right: 56, top: 8, bottom: 48 },
    xAxis: axis("x", "Power (W)", { splitNumber: 3 }),
    yAxis: axis("y", "", { type: "category", inverse: true, data: bars.map((bar) => bar.name) }),
    tooltip: { show: false },
    series: [
      {
        type: "bar",
        stack: "ladder",
        color: "transparent",
        data: bars.map(
          (bar) =>
            Math.max(0, Math.min(bar.from, bar.to)) + Math.min(0, Math.max(bar.from, bar.to)),
        ),
      },
      { type: "bar", stack: "ladder", data: bars.map((bar) => part(bar, Math.min)) },
      {
        type: "bar",
        stack: "ladder",
        data: bars.map((bar) => ({ ...part(bar, Math.max), label: amount(bar) })),
      },
    ],
  };
  const note =
    leaks.length > 0 ? `Heat that passes without doing work: ${leaks.join(", ")}.` : undefined;
  return [
    {
      title: `From ideal to brake power: ${result.label}`,
      note,
      option,
      height: 70 + 32 * bars.length,
    },
  ];
}

/**
 * The part of a bar on one side of zero, since stacks grow from zero in each direction.
 *
 * @param {{from: number, to: number, color: string}} bar
 * @param {(a: number, b: number) => number} side Math.max for above zero, Math.min for below
 */
function part(bar, side) {
  const length = Math.abs(side(0, bar.to) - side(0, bar.from));
  return { value: side(length, -length), itemStyle: { color: bar.color } };
}

/** @param {{from: number, to: number}} bar */
function amount(bar) {
  return {
    show: true,
    position: "right",
    color: MUTED,
    formatter: () => digits(bar.to - bar.from).replace("-", "−"),
  };
}

/**
 * Each column of a run through time.
 *
 * @param {Result} result
 * @returns {Figure[]}
 */
export function historyFigures(result) {
  const [time, ...others] = result.traces.history ?? [];
  return others.map((each) => ({
    title: `${words(each.name)} through time: ${result.label}`,
    height: 240,
    option: {
      legend: { show: false },
      xAxis: axis("x", titled("time", time.unit)),
      yAxis: axis("y", titled(each.name, each.unit), { scale: true }),
      dataZoom: [{ type: "inside", zoomOnMouseWheel: "ctrl" }],
      series: [{ ...modelLine(result.label, points(time, each)), lineStyle: { width: 1 } }],
    },
  }));
}
