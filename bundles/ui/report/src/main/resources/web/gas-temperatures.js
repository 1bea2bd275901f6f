import { RAMP, column } from "./chart.js";
import { element } from "./dom.js";
import { rounded } from "./format.js";

const TURN = 2 * Math.PI;

/**
 * A column of a result's cycle at an angle; undefined if the result has no such column.
 *
 * @param {Result | undefined} result
 * @param {string} name
 * @param {number} angle in radians
 */
export function atAngle(result, name, angle) {
  const values = result && column(result, "cycle", name)?.values;
  if (!result || !values) {
    return undefined;
  }
  const angles = result.traces.cycle[0].values;
  const wanted = angles[0] + ((((angle - angles[0]) % TURN) + TURN) % TURN);
  const next = angles.findIndex((each) => each > wanted);
  const row = (next < 0 ? angles.length : next) - 1;
  const share =
    (wanted - angles[row]) / ((next < 0 ? angles[0] + TURN : angles[next]) - angles[row]);
  return values[row] + share * (values[Math.max(next, 0)] - values[row]);
}

/** The temperatures that one model gives for the gas of each part, and their colours. */
export class GasTemperatures {
  /**
   * @param {Result | undefined} result
   * @param {SectionPart[]} parts
   */
  constructor(result, parts) {
    this.result = result;
    const all = parts.flatMap((part) => this.of(part.name).values);
    this.lowest = Math.min(...all);
    this.highest = Math.max(...all);
    /** Absent if the model gives no temperature at all. */
    this.unit = parts.flatMap((part) => this.of(part.name).unit ?? [])[0];
  }

  /**
   * A moving space's through the cycle, a regenerator's from its cold end to its hot, or one mean.
   *
   * @param {string} part
   * @returns {{values: number[], unit?: Unit}}
   */
  of(part) {
    const { result } = this;
    const key = `${part}-gas-temperature`;
    const traced =
      result &&
      (part.endsWith("-space")
        ? column(result, "cycle", part.replace(/space$/, "temperature"))
        : column(result, part, "gas-temperature"));
    const mean = result?.values?.[key];
    return (
      traced ?? (mean === undefined ? { values: [] } : { values: [mean], unit: result?.units[key] })
    );
  }

  /**
   * @param {string} space
   * @param {number} angle
   */
  inSpace(space, angle) {
    return (
      atAngle(this.result, `${space}-temperature`, angle) ?? this.of(`${space}-space`).values[0]
    );
  }

  /** @param {number | undefined} temperature */
  colour(temperature) {
    if (temperature === undefined) {
      return "white";
    }
    const share = (temperature - this.lowest) / (this.highest - this.lowest || 1);
    const place = Math.max(0, Math.min(0.9999, share)) * (RAMP.length - 1);
    const [below, above] = RAMP.slice(Math.floor(place));
    const channels = [1, 3, 5].map((start) => {
      const [from, to] = [below, above].map((hex) => parseInt(hex.slice(start, start + 2), 16));
      return Math.round(from + (place % 1) * (to - from));
    });
    return `rgb(${channels.join(", ")})`;
  }

  /** @returns {(HTMLElement | string)[]} */
  legend() {
    if (!this.unit) {
      return [];
    }
    const ramp = element("span", { class: "ramp" });
    ramp.style.background = `linear-gradient(to right, ${RAMP.join(", ")})`;
    return [rounded(this.lowest, this.unit), ramp, rounded(this.highest, this.unit)];
  }
}
