import { shape } from "./dom.js";
import { words } from "./format.js";
import { frame } from "./section-strokes.js";

/** In pixels. */
const RADIUS = 9;
const PITCH = 23;
const ROOM_FOR_NAMES = 150;

/** The kinds of shape that stand best for their part, from the best. */
const TELLING = ["gas", "displacer", "piston", "gear", "crank", "plate", "cylinder", "coil"];

/** @typedef {{drawn: SectionShape, points: Pixel[]}} Painted */

/**
 * Where a leader ends: halfway along a shape, near the edge that is towards its balloon.
 *
 * @param {Painted} painted
 * @param {number} side −1 for the left, and 1 for the right
 * @param {number} scale
 * @returns {Pixel}
 */
function anchor({ drawn, points }, side, scale) {
  const width = drawn.width * scale;
  if (points.length > 2) {
    return points.reduce((best, each) => (side * (each[0] - best[0]) > 0.01 ? each : best));
  }
  const { length, at } = frame(points);
  if (["crank", "gear"].includes(drawn.kind) || length === 0) {
    const reach = drawn.kind === "casing" ? 0.33 : 0.26;
    return [
      points[0][0] + side * reach * width,
      points[0][1] + (drawn.kind === "gas" ? 0 : reach * width),
    ];
  }
  const [along, across] = drawn.kind === "casing" ? [0.93, 0.44] : [0.5, 0.33];
  const [one, other] = [at(along * length, across * width), at(along * length, -across * width)];
  return side * (one[0] - other[0]) > 0 ? one : other;
}

/**
 * Moves heights apart until their balloons do not touch.
 *
 * @param {number[]} wanted in rising order
 * @param {number} height
 */
function spread(wanted, height) {
  const places = [...wanted];
  for (let round = 0; round < 100; round++) {
    for (let index = 1; index < places.length; index++) {
      const push = Math.max(0, PITCH - places[index] + places[index - 1]) / 2;
      places[index - 1] = Math.max(RADIUS + 1, places[index - 1] - push);
      places[index] = Math.min(height + RADIUS, places[index] + push);
    }
  }
  return places;
}

/**
 * A numbered balloon in the margin for each part, with its name where there is room.
 *
 * @param {SectionPart[]} parts
 * @param {Painted[]} painted whose points change as the engine moves
 * @param {{width: number, used: number, height: number, scale: number}} sheet
 */
export function callouts(parts, painted, { width, used, height, scale }) {
  const named = (width - used) / 2 >= ROOM_FOR_NAMES;
  /** @param {Painted} each */
  const offset = (each) => (each.points[0][0] + each.points[1][0] - width) / 2;
  /** @param {Painted} each */
  const rank = (each) =>
    TELLING.includes(each.drawn.kind) ? TELLING.indexOf(each.drawn.kind) : TELLING.length;
  const marks = parts.map((part, index) => {
    const [target] = painted
      .filter((each) => each.drawn.part === part.name)
      .sort((a, b) => rank(a) - rank(b) || Math.abs(offset(b)) - Math.abs(offset(a)));
    const side = offset(target) > 0.02 * used ? 1 : -1;
    return { part, number: index + 1, target, side, y: anchor(target, side, scale)[1] };
  });
  const drawn = [-1, 1].flatMap((side) => {
    const column = marks.filter((mark) => mark.side === side).sort((a, b) => a.y - b.y);
    const x = width / 2 + side * (used / 2 + 2 * RADIUS + (named ? 8 : 0));
    const heights = spread(
      column.map((mark) => mark.y),
      height,
    );
    return column.map(({ part, number, target }, index) => {
      const y = heights[index];
      const [leader, dot] = [shape("path", {}), shape("circle", { class: "dot", r: 1.8 })];
      const name = { x: x + side * (RADIUS + 5), y, "text-anchor": side < 0 ? "end" : "start" };
      const node = shape(
        "g",
        { class: "callout", "data-part": part.name },
        leader,
        dot,
        shape("circle", { class: "balloon", cx: x, cy: y, r: RADIUS }),
        shape("text", { class: "number", x, y, "text-anchor": "middle" }, String(number)),
        named ? shape("text", name, words(part.name)) : "",
      );
      const move = () => {
        const [toX, toY] = anchor(target, side, scale);
        leader.setAttribute("d", `M${x} ${y}h${-side * 1.6 * RADIUS}L${toX} ${toY}`);
        dot.setAttribute("transform", `translate(${toX} ${toY})`);
      };
      return { node, move };
    });
  });
  return {
    nodes: drawn.map((each) => each.node),
    move: () => drawn.forEach((each) => each.move()),
  };
}
