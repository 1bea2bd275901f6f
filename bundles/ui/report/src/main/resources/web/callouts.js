import { shape } from "./dom.js";
import { words } from "./format.js";
import { frame } from "./section-strokes.js";

/** In pixels. */
const RADIUS = 9;
const PITCH = 23;
const ROOM_FOR_NAMES = 150;
const ROOM_FOR_CAPTIONS = 80;

/** The kinds of shape that stand best for their part, from the best. */
const TELLING = ["gas", "displacer", "piston", "gear", "crank", "plate", "cylinder", "coil"];

/** Where along a gas a leader may end. */
const SHARES = Array.from({ length: 15 }, (_, index) => (index + 0.5) / 15);

/** @typedef {{drawn: SectionShape, points: Pixel[]}} Painted */

/**
 * @param {Painted} body
 * @param {Pixel} point
 * @param {number} scale
 */
function covers({ drawn, points }, [x, y], scale) {
  const { length, at } = frame(points);
  const [fromX, fromY] = points[0];
  const [along, across] = [at(1), at(0, 1)].map(
    ([toX, toY]) => (toX - fromX) * (x - fromX) + (toY - fromY) * (y - fromY),
  );
  return along >= 0 && along <= length && Math.abs(across) <= (drawn.width * scale) / 2;
}

/**
 * Where a leader ends: halfway along a shape, near the edge that is towards its balloon.
 *
 * @param {Painted} painted
 * @param {number} side −1 for the left, and 1 for the right
 * @param {number} scale
 * @param {number} [along] another share of its length than half
 * @returns {Pixel}
 */
function anchor({ drawn, points }, side, scale, along = 0.5) {
  const width = drawn.width * scale;
  if (points.length > 2) {
    return points
      .slice(1)
      .map(
        ([x, y], index) =>
          /** @type {Pixel} */ ([(x + points[index][0]) / 2, (y + points[index][1]) / 2]),
      )
      .reduce((best, each) => (side * (each[0] - best[0]) > 0.01 ? each : best));
  }
  const { length, at } = frame(points);
  if (["crank", "gear"].includes(drawn.kind) || length === 0) {
    const reach = drawn.kind === "casing" ? 0.33 : 0.26;
    return [
      points[0][0] + side * reach * width,
      points[0][1] + (drawn.kind === "gas" ? 0 : reach * width),
    ];
  }
  // A casing's upper corners are clear of the mechanism.
  const [down, across] =
    drawn.kind === "casing" ? [RADIUS, width / 2 - RADIUS] : [along * length, 0.33 * width];
  const [one, other] = [at(down, across), at(down, -across)];
  return side * (one[0] - other[0]) > 0 ? one : other;
}

/**
 * As {@link anchor}, but in the middle of what shows of a gas, which may run on behind the pistons.
 *
 * @param {Painted} target
 * @param {Painted[]} painted
 * @param {number} side
 * @param {number} scale
 */
function visibleAnchor(target, painted, side, scale) {
  const { kind, part, lead } = target.drawn;
  const bodies = painted.filter(({ drawn }) => ["piston", "displacer"].includes(drawn.kind));
  const visible = painted
    .filter(({ drawn }) => kind === "gas" && drawn.kind === kind)
    .filter(({ drawn }) => drawn.part === part && drawn.lead === lead)
    .filter(({ points }) => frame(points).length > 0)
    .filter(({ points }) => Math.abs(points[0][0] - target.points[0][0]) < 1)
    .flatMap((piece) => SHARES.map((along) => anchor(piece, side, scale, along)))
    .filter((point) => !bodies.some((body) => covers(body, point, scale)));
  return visible[Math.floor(visible.length / 2)] ?? anchor(target, side, scale);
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
 * @param {number} number
 * @param {number} x
 * @param {number} y
 */
function balloon(number, x, y) {
  return [
    shape("circle", { class: "balloon", cx: x, cy: y, r: RADIUS }),
    shape("text", { class: "number", x, y, "text-anchor": "middle" }, String(number)),
  ];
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
    return {
      part,
      number: index + 1,
      target,
      side,
      y: visibleAnchor(target, painted, side, scale)[1],
    };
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
        ...balloon(number, x, y),
        named ? shape("text", name, words(part.name)) : "",
      );
      const move = () => {
        const [toX, toY] = visibleAnchor(target, painted, side, scale);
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

/**
 * Each part's number under it, with its name where there is room, for parts that stand in a row.
 *
 * @param {SectionPart[]} parts
 * @param {Painted[]} painted
 * @param {{used: number, height: number}} sheet
 */
export function captions(parts, painted, { used, height }) {
  const nodes = painted
    .filter(({ drawn }) => ["plenum", "cylinder"].includes(drawn.kind))
    .map(({ drawn, points: [[x]] }) => {
      const name = { x, y: height + 3.5 * RADIUS, "text-anchor": "middle" };
      return shape(
        "g",
        { class: "callout", "data-part": drawn.part },
        ...balloon(
          parts.findIndex((part) => part.name === drawn.part) + 1,
          x,
          height + 1.5 * RADIUS,
        ),
        used / parts.length >= ROOM_FOR_CAPTIONS
          ? shape("text", name, words(drawn.part.replace(/-space$/, "")))
          : "",
      );
    });
  return { nodes, move: () => {} };
}
