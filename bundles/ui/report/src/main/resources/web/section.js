import { callouts, captions } from "./callouts.js";
import { shape } from "./dom.js";
import { atAngle } from "./gas-temperatures.js";
import { strokes } from "./section-strokes.js";

/** @typedef {import("./gas-temperatures.js").GasTemperatures} GasTemperatures */

/** In pixels: the most that the engine itself may take, and the room around it. */
const TALLEST = 430;
const SIDE = 40;
const TOP = 16;
const FOOT = 44;

/** Keeps the gradients of one drawing apart from those of the next on the same page. */
let gradients = 0;

/**
 * The least and greatest x and y that the shapes reach.
 *
 * @param {SectionShape[]} shapes
 */
function bounds(shapes) {
  const box = { left: Infinity, right: -Infinity, bottom: Infinity, top: -Infinity };
  for (const { kind, width, frames } of shapes) {
    for (const numbers of frames) {
      const [run, rise] = [numbers[2] - numbers[0], numbers[3] - numbers[1]];
      const length = Math.hypot(run, rise);
      const square = numbers.length === 4 && length > 0 && !["crank", "gear"].includes(kind);
      const [wide, tall] = square ? [Math.abs(rise) / length, Math.abs(run) / length] : [1, 1];
      // A crank's disc is round its shaft, and not its pin.
      const count = ["crank", "gear"].includes(kind) ? 2 : numbers.length;
      for (let index = 0; index < count; index += 2) {
        box.left = Math.min(box.left, numbers[index] - (wide * width) / 2);
        box.right = Math.max(box.right, numbers[index] + (wide * width) / 2);
        box.bottom = Math.min(box.bottom, numbers[index + 1] - (tall * width) / 2);
        box.top = Math.max(box.top, numbers[index + 1] + (tall * width) / 2);
      }
    }
  }
  return box;
}

/**
 * A shape's coordinates at an angle of the cycle.
 *
 * @param {number[][]} frames
 * @param {number} angle
 * @param {number[] | undefined} shares of their travel at which a free displacer and piston are
 */
function coordinates(frames, angle, shares) {
  if (frames.length === 1) {
    return frames[0];
  }
  if (shares) {
    const [centre, displacer, piston] = frames;
    return centre.map(
      (value, index) =>
        value + shares[0] * (displacer[index] - value) + shares[1] * (piston[index] - value),
    );
  }
  const place = (angle / (2 * Math.PI)) * frames.length;
  const [before, after] = [0, 1].map((step) => frames[(Math.floor(place) + step) % frames.length]);
  return before.map((value, index) => value + (place % 1) * (after[index] - value));
}

/** The hatching of cut metal, which leans the other way on the casing, and a regenerator's mesh. */
function patterns() {
  /** @type {(id: string, turn: number, size: number, ...marks: SVGElement[]) => SVGElement} */
  const tile = (id, turn, size, ...marks) =>
    shape(
      "pattern",
      {
        id,
        width: size,
        height: size,
        patternUnits: "userSpaceOnUse",
        patternTransform: `rotate(${turn})`,
      },
      ...marks,
    );
  const hatch = () => [
    shape("rect", { class: "cut", width: 4, height: 4 }),
    shape("path", { class: "hatch", d: "M2 0v4" }),
  ];
  return [
    tile("wall-hatch", 45, 4, ...hatch()),
    tile("casing-hatch", -45, 4, ...hatch()),
    tile("mesh", 45, 4, shape("path", { class: "hatch", d: "M2 0v4M0 2h4" })),
  ];
}

/**
 * A bar of a round length, in alternating halves.
 *
 * @param {number} scale pixels to the metre
 * @param {number} y
 */
function scaleBar(scale, y) {
  const decade = 10 ** Math.floor(Math.log10(110 / scale));
  const metres = decade * ([5, 2, 1].find((step) => step * decade * scale <= 110) ?? 1);
  const length = metres * scale;
  return shape(
    "g",
    { class: "scale-bar" },
    shape("rect", { class: "pin", x: 1, y, width: length, height: 4 }),
    shape("rect", { class: "dark", x: 1, y, width: length / 2, height: 4 }),
    shape("text", { x: length + 8, y: y + 6 }, `${Number((metres * 1000).toPrecision(1))} mm`),
  );
}

/**
 * The paint of an exchanger or a duct: one colour, or a gradient along it.
 *
 * @param {number[]} temperatures
 * @param {GasTemperatures} gas
 * @param {Pixel[]} points
 * @param {SVGElement} definitions
 */
function paint(temperatures, gas, points, definitions) {
  if (temperatures.length < 2) {
    return gas.colour(temperatures[0]);
  }
  const id = `gradient-${gradients++}`;
  const [[x1, y1], [x2, y2]] = [points[0], points[points.length - 1]];
  const stops = temperatures.map((temperature, cell) =>
    shape("stop", {
      offset: (cell + 0.5) / temperatures.length,
      "stop-color": gas.colour(temperature),
    }),
  );
  definitions.append(
    shape("linearGradient", { id, gradientUnits: "userSpaceOnUse", x1, y1, x2, y2 }, ...stops),
  );
  return `url(#${id})`;
}

/**
 * Paints a section into a picture, a pixel to a unit so that lines and words keep their size.
 *
 * @param {SVGElement} picture
 * @param {number} width of the picture
 * @param {Section} section
 * @param {GasTemperatures} gas
 * @param {boolean} toScale
 * @returns {(angle: number) => void} moves it to an angle, in radians
 */
export function paintSection(picture, width, section, gas, toScale) {
  const { left, right, bottom, top } = bounds(section.shapes);
  const wall = 0.08 * section.bore;
  const [wide, tall] = [right - left + 2 * wall, top - bottom + 2 * wall];
  const scale = Math.min((width - 2 * SIDE) / wide, TALLEST / tall);
  const height = tall * scale + TOP + FOOT;
  /** @param {number[]} numbers */
  const pixels = (numbers) =>
    Array.from(
      { length: numbers.length / 2 },
      (_, index) =>
        /** @type {Pixel} */ ([
          width / 2 + scale * (numbers[2 * index] - (left + right) / 2),
          TOP + scale * (top + wall - numbers[2 * index + 1]),
        ]),
    ).filter(
      // A line's direction at an end comes from its last two points, which must differ.
      ([x, y], index, all) =>
        all.length === 2 || index === 0 || x !== all[index - 1][0] || y !== all[index - 1][1],
    );
  const definitions = shape("defs", {}, ...patterns());
  const painted = section.shapes.map((drawn) => {
    const points = pixels(drawn.frames[0]);
    const paths = strokes(drawn, scale, section.bore).map((stroke) => {
      const node = shape("path", {
        class: stroke.class,
        d: stroke.path(points),
        "data-part": drawn.part,
        "data-kind": drawn.kind,
        ...(stroke.width ? { "stroke-width": stroke.width } : {}),
      });
      return { stroke, node };
    });
    const cavity = paths.find(({ stroke }) => stroke.class === "cavity")?.node;
    const own = ["channels", "matrix", "plenum"].includes(drawn.kind)
      ? gas.of(drawn.part).values
      : [];
    cavity?.setAttribute("stroke", paint(own, gas, points, definitions));
    return { drawn, points, paths, cavity };
  });
  const labels = (toScale ? callouts : captions)(section.parts, painted, {
    width,
    used: wide * scale,
    height: height - FOOT,
    scale,
  });
  const layers = painted
    .flatMap((each) => each.paths)
    .sort((a, b) => a.stroke.layer - b.stroke.layer);
  picture.setAttribute("viewBox", `0 0 ${width} ${height}`);
  picture.replaceChildren(
    definitions,
    ...layers.map((each) => each.node),
    ...labels.nodes,
    toScale ? scaleBar(scale, height - 14) : "",
  );
  return (angle) => {
    const shares = section.travels?.map(
      (travel, index) =>
        (atAngle(gas.result, ["displacer-position", "piston-position"][index], angle) ?? 0) /
        travel,
    );
    for (const each of painted) {
      const { frames, space, lead = 0 } = each.drawn;
      if (frames.length > 1) {
        each.points = pixels(coordinates(frames, angle, shares));
        each.paths.forEach(({ stroke, node }) => node.setAttribute("d", stroke.path(each.points)));
      }
      if (space) {
        each.cavity?.setAttribute("stroke", gas.colour(gas.inSpace(space, angle + lead)));
      }
    }
    labels.move();
  };
}
