import { element } from "./dom.js";
import { digits, rounded, words } from "./format.js";
import { volumesOf } from "./gas-boxes.js";

/** @typedef {import("./gas-temperatures.js").GasTemperatures} GasTemperatures */

const MILLIMETRES = { symbol: "mm", scale: 1e3, shift: 0 };
const CUBIC_CENTIMETRES = { symbol: "cm3", scale: 1e6, shift: 0 };

const EXCHANGERS = ["heater", "regenerator", "cooler"];
const SPACES = ["expansion-space", "compression-space", "power-space"];
const PISTONS = ["piston", "expansion-piston"];

/**
 * The parts in which a loss arises, where its name does not say so.
 *
 * @type {Record<string, string[]>}
 */
const PLACES = {
  "pressure-drop": EXCHANGERS,
  "temperature-drop": ["heater", "cooler"],
  "source-film": ["heater"],
  room: ["heater"],
  "coolant-film": ["cooler"],
  hysteresis: SPACES,
  "wall-conduction": ["expansion-space", "regenerator"],
  walls: ["expansion-space", "regenerator"],
  shuttle: ["displacer", "expansion-piston"],
  "displacer-gap": ["displacer", "expansion-piston"],
  "piston-gap": ["piston"],
  "seal-leakage": PISTONS,
  seals: PISTONS,
  "mechanical-friction": ["linkage", "swash-plate"],
  "forced-friction": ["displacer", "piston"],
  drag: ["displacer", "piston"],
  "end-stops": ["displacer", "piston"],
  "gas-springs": ["back-space", "gas-spring", "crankcase"],
  alternator: ["load"],
};

/**
 * The least and the greatest of some numbers, or the one if they read the same.
 *
 * @param {number[]} numbers
 * @param {Unit | undefined} unit
 */
function range(numbers, unit) {
  if (numbers.length === 0 || !unit) {
    return "";
  }
  const [least, most] = [Math.min(...numbers), Math.max(...numbers)].map((si) => rounded(si, unit));
  return least === most ? most : `${least.split(" ")[0]} to ${most}`;
}

/** What the file and one model say of each part of a drawing. */
export class PartFacts {
  /**
   * @param {Drawing} drawing
   * @param {Section} section
   * @param {GasTemperatures} gas
   */
  constructor(drawing, section, gas) {
    this.drawing = drawing;
    this.section = section;
    this.gas = gas;
  }

  /** @param {SectionPart} part */
  temperature(part) {
    const { values, unit } = this.gas.of(part.name);
    return range(values, unit);
  }

  /**
   * Its sizes, as pairs of a name and a text.
   *
   * @param {SectionPart} part
   */
  sizes(part) {
    const space = this.drawing.spaces.find(({ name }) => `${name}-space` === part.name);
    const volumes = space ? volumesOf(space, this.gas.result) : [part.volume ?? []].flat();
    return [
      ["Gas volume", range(volumes, CUBIC_CENTIMETRES)],
      ["Length", range([part.length ?? []].flat(), MILLIMETRES)],
    ].filter(([, text]) => text);
  }

  /**
   * Its losses. One that the model gives for several parts together says so.
   *
   * @param {SectionPart} part
   */
  losses(part) {
    return (this.gas.result?.losses ?? []).flatMap(({ name, effect, power }) => {
      const place = name.replace(/^in-/, "");
      const owners = this.section.parts
        .map((each) => each.name)
        .filter((each) => each === place || PLACES[place]?.includes(each));
      const others = owners
        .filter((each) => each !== part.name)
        .map((each) => words(each).toLowerCase());
      const lost = effect === "heat" ? "heat" : "power";
      const label = place === part.name ? `Lost ${lost}` : `${words(place)}, ${lost}`;
      const shared = others.length > 0 ? ` (with the ${others.join(" and ")})` : "";
      return owners.includes(part.name) ? [[label + shared, `${digits(power)} W`]] : [];
    });
  }

  /**
   * @param {SectionPart} part
   * @param {string[][]} keys its own, with their values, where no form shows them
   * @returns {HTMLElement[]}
   */
  card(part, keys) {
    const losses = this.losses(part);
    const label = this.gas.result?.label;
    const { cycles } = this.drawing;
    const source =
      losses.length > 0
        ? `Losses by ${label}${cycles > 1 ? `, for all ${cycles} cycles together` : ""}.`
        : `${label ?? "No model"} gives ${label ? "no" : "a"} loss for this part.`;
    /** @param {string[][]} pairs */
    const list = (pairs) =>
      element(
        "dl",
        {},
        ...pairs.flatMap(([name, text]) => [element("dt", {}, name), element("dd", {}, text)]),
      );
    return [
      element("h2", {}, words(part.name)),
      list([...this.sizes(part), ...losses]),
      element("p", { class: "note" }, source),
      list(keys),
    ];
  }
}
