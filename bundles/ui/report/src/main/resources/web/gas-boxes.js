import { column } from "./chart.js";

const BOX = 0.7;
const DEEPEST = 1.6;

/**
 * A space's volumes over the cycle, from the drive or, for free pistons, from a model.
 *
 * @param {GasSpace} space
 * @param {Result | undefined} result
 */
export function volumesOf(space, result) {
  const found = result && column(result, "cycle", `${space.name}-volume`)?.values;
  return space.volumes.length > 0 ? space.volumes : (found ?? []);
}

/**
 * The gas spaces as boxes that hang from one duct, with areas in proportion to their volumes. They
 * stand in for a drive that does not draw itself.
 *
 * @param {GasSpace[]} spaces
 * @param {Result | undefined} result
 * @returns {Section | undefined} nothing while a free piston's motion is unknown
 */
export function boxes(spaces, result) {
  const volumes = spaces.map((space) => volumesOf(space, result));
  if (volumes.some((each) => each.length === 0)) {
    return undefined;
  }
  const scale = DEEPEST / Math.max(...volumes.flat());
  /** @type {SectionPart[]} */
  const parts = spaces.map(({ name, moves }, x) =>
    moves ? { name: `${name}-space`, key: "drive" } : { name, key: name, volume: volumes[x][0] },
  );
  /** @type {SectionShape[]} */
  const shapes = spaces.flatMap((space, x) => {
    const depths = volumes[x].map((volume) => -volume * scale);
    const box = { part: parts[x].name, width: BOX };
    const floor = Math.min(...depths);
    const duct = { kind: "pipe", part: "", width: 0.05, frames: [[x, 0, x, 0.25, 0, 0.25]] };
    if (!space.moves) {
      return [duct, { ...box, kind: "plenum", frames: [[x, 0, x, floor]] }];
    }
    return [
      duct,
      { ...box, kind: "cylinder", frames: [[x, 0, x, floor - 0.2]] },
      { ...box, kind: "gas", space: space.name, frames: depths.map((y) => [x, 0, x, y]) },
      { ...box, kind: "piston", frames: depths.map((y) => [x, y, x, y - 0.2]) },
    ];
  });
  return { bore: BOX, cycles: 1, shapes, parts, assumptions: [] };
}
