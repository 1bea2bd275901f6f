import { element, shape } from "./dom.js";
import { rounded, typeset, words } from "./format.js";

const GROUND = 190;
const FLOWS = 345;
const WELL = 600;
const TANK = 800;
const LINE_HEIGHT = 17;

/**
 * @param {string} kind its class in the style sheet
 * @param {string} path
 */
function outline(kind, path) {
  return shape("path", { class: kind, d: path });
}

/**
 * A part's name, over a line for each fact that is known.
 *
 * @param {number} x
 * @param {number} y
 * @param {string} title
 * @param {string[]} facts
 */
function caption(x, y, title, facts) {
  const lines = facts
    .filter((fact) => fact)
    .map((fact) => shape("tspan", { x, dy: LINE_HEIGHT }, fact));
  return shape("text", { x, y }, shape("tspan", { class: "part" }, title), ...lines);
}

/** What a plant's file and its result say of each part, in words. */
class Facts {
  /**
   * @param {Pick<InputFile, "name" | "keys">} file
   * @param {Result} result
   */
  constructor(file, result) {
    this.keys = file.keys;
    this.result = result;
  }

  /**
   * @param {string} section
   * @param {string} noun
   */
  title(section, noun) {
    const type = this.keys[`${section}.type`] ?? this.keys[section];
    return type ? `${noun}: ${type}` : noun;
  }

  /**
   * A key as it was typed.
   *
   * @param {string} label
   * @param {string} key
   */
  typed(label, key) {
    return key in this.keys ? `${label} ${typeset(this.keys[key])}` : "";
  }

  /**
   * A result or a size, to three digits.
   *
   * @param {string} label
   * @param {string} key
   */
  number(label, key) {
    const si = this.result.values?.[key] ?? this.result.sizes?.[key];
    return si === undefined ? "" : `${label} ${rounded(si, this.result.units[key])}`.trim();
  }

  /**
   * The sizes that a part declares, whatever its type.
   *
   * @param {string} section
   */
  sizes(section) {
    return Object.keys(this.result.sizes ?? {})
      .filter((key) => key.startsWith(`${section}.`))
      .map((key) => this.number(words(key.split(".").at(-1) ?? key).toLowerCase(), key));
  }
}

/** @param {Result} result */
function source(result) {
  if (!result.values?.["solar-energy"]) {
    return [
      outline("metal", `M60 ${GROUND}v-65h110v65z`),
      outline("sun", "M115 180c-26-6-14-28 0-46c2 16 26 36 0 46z"),
    ];
  }
  const heats = "design-power" in result.units;
  return [
    shape("circle", { class: "sun", cx: 45, cy: 40, r: 18 }),
    outline("rays", "M66 58l26 30M56 66l20 40M74 48l40 26"),
    outline("line", `M125 150V${GROUND}`),
    outline(
      heats ? "metal" : "module",
      heats ? "M65 165Q150 178 160 90z" : "M62 168l108-58l5 9l-108 58z",
    ),
  ];
}

/** @param {Facts} facts */
function drive(facts) {
  if (!("engine.file" in facts.keys)) {
    return [outline("wire", `M160 160H${WELL - 45}`)];
  }
  return [
    outline("heat", "M150 160H290"),
    outline("metal", `M290 ${GROUND}v-55h85v55z`),
    outline("sun", `M290 ${GROUND}v-55h20v55z`),
    shape("circle", { class: "metal", cx: 385, cy: 160, r: 27 }),
    outline("line", `M385 160H${WELL - 45}`),
    caption(270, GROUND + 24, `Engine: ${facts.keys["engine.file"]}`, [
      facts.number("rated", "design-power"),
      facts.number("efficiency", "design-efficiency"),
      ...facts.sizes("engine"),
    ]),
  ];
}

/** @param {Facts} facts */
function water(facts) {
  const closed = facts.keys["tank.type"] === "closed" ? "z" : "";
  const wet = Boolean(facts.result.values?.["water-pumped"]);
  const pipe = wet ? "pipe" : "pipe dry";
  return [
    outline("shaft", `M${WELL - 22} ${GROUND}v135h44v-135`),
    outline("water", `M${WELL - 21} 265v59h42v-59z`),
    outline(pipe, `M${WELL} 310V160M${WELL} 150H${TANK - 25}V118H${TANK}`),
    outline("metal", `M${WELL - 45} 178v-40h70v40z`),
    ...(wet ? [outline("water", `M${TANK} 92v38h100v-38z`)] : []),
    outline("line", `M${TANK} 70v60h100v-60${closed}M${TANK + 12} 130v60M${TANK + 88} 130v60`),
    outline(pipe, `M${TANK + 100} 124h25V${GROUND - 3}h190`),
    ...[960, 1000, 1040, 1080].map((x) =>
      outline("crop", `M${x} ${GROUND}v-26m0 14q-14-2-14-16q14 2 14 16q14-2 14-16q-14 2-14 16`),
    ),
    caption(WELL - 125, 56, facts.title("pump", "Pump"), [
      ...facts.sizes("pump"),
      facts.number("peak flow", "peak-flow"),
    ]),
    caption(WELL + 34, GROUND + 60, "Well", [
      facts.typed("water at", "well.rest-level"),
      facts.typed("yield", "well.yield"),
    ]),
    caption(WELL + 38, 96, "Pipe", [facts.typed("length", "pipe.length"), ...facts.sizes("pipe")]),
    caption(TANK, GROUND + 24, facts.title("tank", "Tank"), [
      ...facts.sizes("tank"),
      facts.typed("raised", "tank.height"),
    ]),
    caption(950, GROUND + 24, facts.title("demand", "Demand"), [
      facts.number("needs", "water-demand"),
      facts.number("met", "demand-met"),
      facts.number("at", "water-cost"),
    ]),
  ];
}

/**
 * What passes from each part to the next, in a band under them.
 *
 * @param {Facts} facts
 */
function flows(facts) {
  const given = ["solar-energy", "fuel-energy", "free-energy"].find(
    (key) => facts.result.values?.[key],
  );
  const hasEngine = "engine.file" in facts.keys;
  /** @type {[number, string, string, string, string[]][]} */
  const all = [
    [
      20,
      "energy",
      words(given ?? "energy"),
      given ?? "",
      [facts.number("unused", "unused-energy")],
    ],
    [205, "energy", "Heat to the engine", hasEngine ? "heat-energy" : "", []],
    [
      390,
      "energy",
      "Work to the pump",
      "shaft-energy",
      [facts.number("into the water", "hydraulic-energy")],
    ],
    [650, "lifted", "Pumped", "water-pumped", [facts.number("in", "running-time")]],
    [
      920,
      "lifted",
      "Delivered",
      "water-delivered",
      [
        facts.number("evaporated", "water-evaporated"),
        facts.result.values?.["water-spilled"] ? facts.number("spilled", "water-spilled") : "",
      ],
    ],
  ];
  const known = all.filter(([, , , key]) => facts.number("", key));
  return known.flatMap(([x, kind, name, key, more], index) => {
    const end = (known[index + 1]?.[0] ?? 1125) - 6;
    return [
      outline(`flow ${kind}`, `M${x - 12} ${FLOWS}H${end - 22}l14 34l-14 34H${x - 12}l12 -34z`),
      caption(x + 8, FLOWS + 21, facts.number("", key), [
        name.toLowerCase(),
        more.filter(Boolean).join(", "),
      ]),
    ];
  });
}

/**
 * A plant from its source to its field, with the size of each part and what flows between them.
 *
 * @param {Pick<InputFile, "name" | "keys">} file
 * @param {Result} result one of that file's, whose status is ok
 */
export function plantDrawing(file, result) {
  const facts = new Facts(file, result);
  const drawing = shape(
    "svg",
    { viewBox: "0 0 1130 415", role: "img", "aria-label": `The parts of ${file.name}` },
    outline("soil", `M0 ${GROUND}h1130v145H0z`),
    ...drive(facts),
    ...source(result),
    caption(50, GROUND + 24, facts.title("source", "Source"), facts.sizes("source")),
    ...water(facts),
    ...flows(facts),
  );
  const model = "engine.file" in file.keys ? ` The figures are by ${result.model}.` : "";
  return element(
    "figure",
    { class: "drawing" },
    element("figcaption", {}, file.name),
    element("div", { class: "scroll" }, drawing),
    element(
      "p",
      { class: "note" },
      `Not to scale. The flows are totals for the whole of the weather.${model}`,
      element("span", { class: "overflow" }, " Scroll sideways for the rest of the plant."),
    ),
  );
}
