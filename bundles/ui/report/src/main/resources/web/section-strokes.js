// How each kind of shape is painted. All that is hollow is painted wall first and cavity last, in
// shared layers, so that parts which touch open into each other as they do in a real section.

const CASING = 0;
const FINS = 4;
const WALLS = 5;
const GAS = 9;
const MOVING = 10;
const TEETH = 32;

/**
 * @param {Pixel[]} points
 */
function line(points) {
  return `M${points.map(([x, y]) => `${x.toFixed(2)} ${y.toFixed(2)}`).join("L")}`;
}

/** @param {Pixel[]} points */
function polygon(points) {
  return `${line(points)}z`;
}

/**
 * @param {Pixel} centre
 * @param {number} radius
 */
function circle([x, y], radius) {
  return `M${x - radius} ${y}a${radius} ${radius} 0 1 0 ${2 * radius} 0a${radius} ${radius} 0 1 0 ${-2 * radius} 0z`;
}

/**
 * Places by their distance along and across the line from one point to another.
 *
 * @param {Pixel[]} ends
 */
export function frame([[x, y], [toX, toY]]) {
  const length = Math.hypot(toX - x, toY - y);
  const [cosine, sine] = length > 0 ? [(toX - x) / length, (toY - y) / length] : [0, 1];
  /** @type {(along: number, across?: number) => Pixel} */
  const at = (along, across = 0) => [
    x + along * cosine - across * sine,
    y + along * sine + across * cosine,
  ];
  return { length, at };
}

/**
 * @param {Pixel[]} points
 * @param {number} start by how much its first end is lengthened
 * @param {number} end and its last
 */
function lengthened(points, start, end) {
  const first = frame(points).at(-start);
  const last = frame(points.slice(-2).reverse()).at(-end);
  return line([first, ...points.slice(1, -1), last]);
}

/**
 * @param {Pixel[]} ends
 * @param {number} width
 * @param {number} inset from each end
 */
function box(ends, width, inset = 0) {
  const { length, at } = frame(ends);
  const [half, far] = [width / 2, length - inset];
  return polygon([at(inset, -half), at(inset, half), at(far, half), at(far, -half)]);
}

/**
 * @param {number} width
 * @param {number} wall
 * @param {boolean[]} closed at its start, and at its end
 * @returns {Stroke[]}
 */
function hollow(width, wall, closed) {
  /** @type {(name: string, index: number, margin: number, open: number) => Stroke} */
  const pass = (name, index, margin, open) => ({
    layer: WALLS + index,
    class: name,
    width: width + 2 * margin,
    path: (points) =>
      lengthened(points, closed[0] ? margin + 0.3 : open, closed[1] ? margin + 0.3 : open),
  });
  return [
    pass("edge", 0, wall + 1, 0),
    pass("wall", 1, wall, -1),
    pass("edge", 2, 0.8, 0),
    pass("cavity", 3, 0, 1.5),
  ];
}

/**
 * @param {number} width
 * @param {number} wall
 * @returns {Stroke[]}
 */
function casing(width, wall) {
  const corner = Math.min(width / 8, 2 * wall);
  /** @param {Pixel[]} ends */
  const path = (ends) =>
    frame(ends).length > 0
      ? box(ends, width - 2 * corner, corner)
      : circle(ends[0], width / 2 - corner);
  return [wall + 1, wall, 0.8, 0].map((margin, index) => ({
    layer: CASING + index,
    class: ["edge", "wall casing", "edge", "inside"][index],
    width: 2 * (corner + margin),
    path,
  }));
}

/**
 * Lines along a passage, which follow its bends.
 *
 * @param {Pixel[]} points
 * @param {number} width
 */
function channels(points, width) {
  const count = Math.max(2, Math.min(12, Math.round(width / 6)));
  return Array.from({ length: count - 1 }, (_, index) => {
    const across = width * ((index + 1) / count - 0.5);
    return line(
      points.map((point, place) => {
        const [before, after] = [points[place - 1] ?? point, points[place + 1] ?? point];
        const [back, on] = [frame([point, before]).at(1), frame([point, after]).at(1)];
        const from = before === point ? point : back;
        const to = after === point ? point : on;
        return frame([point, [point[0] + to[0] - from[0], point[1] + to[1] - from[1]]]).at(
          0,
          across,
        );
      }),
    );
  }).join("");
}

/**
 * A shell with a rounded hot end, a cavity and two baffles.
 *
 * @param {number} width
 * @returns {Stroke[]}
 */
function displacer(width) {
  /** @type {(ends: Pixel[], inset: number) => string} */
  const shell = (ends, inset) => {
    const { length, at } = frame(ends);
    const margin = Math.min(inset, length / 4);
    const half = width / 2 - 1.2 - margin;
    const round = Math.max(0, Math.min(width / 10, length / 4) - margin / 2);
    /** @param {number} side */
    const shoulder = (side) => [at(margin, side * half), at(margin, side * (half - round))];
    const [left, right] = [shoulder(-1), shoulder(1)];
    const sides = line([
      at(length - margin, half),
      at(length - margin, -half),
      at(margin + round, -half),
    ]);
    return `${sides}Q${left[0]} ${left[1]}L${right[1]}Q${right[0]} ${at(margin + round, half)}z`;
  };
  /** @param {Pixel[]} ends */
  const baffles = (ends) => {
    const { length, at } = frame(ends);
    const shares = length > 24 ? [0.35, 0.65] : [];
    return shares
      .map((share) => line([at(share * length, 3 - width / 2), at(share * length, width / 2 - 3)]))
      .join("");
  };
  return [
    moving("steel", (ends) => shell(ends, 0)),
    moving("shell", (ends) => shell(ends, Math.min(3, width / 12))),
    moving("detail", baffles),
  ];
}

/**
 * @param {Pixel[]} ends
 * @param {number} width
 */
function rings(ends, width) {
  const { length, at } = frame(ends);
  const [pitch, depth] = [Math.min(length / 5, width / 12), width / 16];
  return [1, 2]
    .flatMap((ring) =>
      [-1, 1].map((side) =>
        box(
          [at(ring * pitch, side * (width / 2)), at(ring * pitch, side * (width / 2 - depth))],
          pitch / 2.2,
        ),
      ),
    )
    .join("");
}

/**
 * A disc that turns with its pin, with a counterweight on the other side.
 *
 * @param {number} width
 * @param {boolean} toothed
 * @returns {Stroke[]}
 */
function crank(width, toothed) {
  const radius = width / 2;
  /** @type {(ends: Pixel[], angle: number, distance: number) => Pixel} */
  const polar = (ends, angle, distance) =>
    frame(ends).at(distance * Math.cos(angle), distance * Math.sin(angle));
  // Teeth start a quarter of a pitch round, so that mirrored gears mesh.
  /** @param {Pixel[]} ends */
  const teeth = (ends) =>
    polygon(
      Array.from({ length: 4 * TEETH }, (_, corner) => {
        const turned = Math.floor(corner / 4) + 0.25 + [-0.33, -0.15, 0.15, 0.33][corner % 4];
        const depth = [0.95, 1.045, 1.045, 0.95][corner % 4];
        return polar(ends, (2 * Math.PI * turned) / TEETH, depth * radius);
      }),
    );
  /** @param {Pixel[]} ends */
  const weight = (ends) =>
    polygon([
      ends[0],
      ...Array.from({ length: 13 }, (_, step) =>
        polar(ends, Math.PI + (step - 6) / 5.5, 0.82 * radius),
      ),
    ]);
  return [
    moving("disc", toothed ? teeth : (ends) => circle(ends[0], radius)),
    moving("weight", weight),
    moving("steel", (ends) => circle(ends[0], radius / 5)),
  ];
}

/**
 * @param {Pixel[]} ends
 * @param {number} width
 */
function coils(ends, width) {
  const { length, at } = frame(ends);
  const turns = Array.from({ length: 14 }, (_, index) =>
    at(length * (0.04 + (0.92 * (index + 0.5)) / 14), (index % 2 ? width : -width) / 2),
  );
  return line([at(0), at(0.04 * length), ...turns, at(0.96 * length), at(length)]);
}

/**
 * @param {string} name
 * @param {Stroke["path"]} path
 * @param {number} [width]
 * @returns {Stroke}
 */
function moving(name, path, width) {
  return { layer: MOVING, class: name, path, width };
}

/**
 * @param {SectionShape} drawn
 * @param {number} scale pixels to the metre
 * @param {number} bore a typical one of the engine's, in metres
 * @returns {Stroke[]}
 */
export function strokes({ kind, part, width: metres }, scale, bore) {
  const width = Math.max(metres * scale, 1.5);
  const wall = Math.max(1.5, Math.min(0.06 * bore * scale, 0.14 * width));
  const thin = Math.max(1.2, Math.min(wall, 0.035 * bore * scale));
  const ends = [true, true];
  /** @type {Stroke[]} */
  const fins = ["heater", "cooler"].includes(part)
    ? [{ layer: FINS, class: "fins", width: width + 2 * thin + 0.13 * bore * scale, path: line }]
    : [];
  /** @param {Pixel[]} points */
  const pins = (points) => points.map((point) => circle(point, 0.27 * width)).join("");
  /** @type {Record<string, () => Stroke[]>} */
  const painters = {
    casing: () => casing(width, wall),
    cylinder: () => hollow(width, wall, [true, false]),
    vessel: () => hollow(width, wall, ends),
    pipe: () => hollow(width, 1.2, [false, false]),
    plenum: () => hollow(width, thin, ends),
    channels: () => [
      ...fins,
      ...hollow(width, thin, ends),
      { layer: GAS, class: "detail", path: (points) => channels(points, width) },
    ],
    matrix: () => [...hollow(width, thin, ends), { layer: GAS, class: "mesh", width, path: line }],
    gas: () => [{ layer: GAS, class: "cavity", width, path: line }],
    piston: () => [
      moving("steel", (points) => box(points, width - 1)),
      moving("dark", (points) => rings(points, width - 1)),
    ],
    displacer: () => displacer(width),
    rod: () => [moving("bar", (points) => box(points, width))],
    link: () => [
      moving("edge round", line, width + 2),
      moving("link round", line, width),
      moving("pin", pins),
    ],
    slot: () => [
      moving("edge round", line, 1.3 * width + 2),
      moving("link round", line, 1.3 * width),
      moving("edge round", line, 0.6 * width + 1.6),
      moving("inside round", line, 0.6 * width),
    ],
    plate: () => [moving("edge round", polygon, width + 2), moving("plate round", polygon, width)],
    crank: () => crank(width, false),
    gear: () => crank(width, true),
    spring: () => [moving("spring", (points) => coils(points, width))],
    coil: () => [moving("copper", (points) => box(points, width))],
  };
  return painters[kind]();
}
