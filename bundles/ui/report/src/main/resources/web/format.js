/**
 * An SI number in its display unit.
 *
 * @param {number} si
 * @param {Unit} unit
 */
export function shown(si, unit) {
  return si * unit.scale + unit.shift;
}

/**
 * Four significant digits, as on the command line.
 *
 * @param {number} number
 */
export function digits(number) {
  const size = Math.abs(number);
  if (size !== 0 && (size < 1e-4 || size >= 1e9)) {
    return number.toExponential(3);
  }
  const four = number.toPrecision(4);
  return number === 0 || four.includes("e") ? String(Number(four)) : four;
}

/**
 * An SI number as a table shows it: a count has no decimals.
 *
 * @param {number} si
 * @param {Unit} unit
 */
export function inUnit(si, unit) {
  const number = shown(si, unit);
  return Number.isInteger(number) && Math.abs(number) < 1e4 && ["", "d"].includes(unit.symbol)
    ? String(number)
    : digits(number);
}

/**
 * A key as words: "brake-power" gives "Brake power".
 *
 * @param {string} key
 */
export function words(key) {
  const spaced = key.replace(/[-.]/g, " ");
  return spaced.charAt(0).toUpperCase() + spaced.slice(1);
}

/**
 * A unit with its powers raised: "m3" gives "m³".
 *
 * @param {string} symbol
 */
export function typeset(symbol) {
  return symbol
    .replace(/(?<=[a-z])2/g, "²")
    .replace(/(?<=[a-z])3/g, "³")
    .replace(/^deg$/, "°");
}

/**
 * An axis title: "Pressure (bar)".
 *
 * @param {string} key
 * @param {Unit} unit
 */
export function titled(key, unit) {
  return unit.symbol ? `${words(key)} (${typeset(unit.symbol)})` : words(key);
}

/**
 * An SI number to three digits, with its unit.
 *
 * @param {number} si
 * @param {Unit} unit
 */
export function rounded(si, unit) {
  const number = Number(shown(si, unit).toPrecision(3));
  const text = Math.abs(number) < 1e4 ? String(number) : number.toLocaleString("en-GB");
  return `${text.replaceAll(",", "\u202f")} ${typeset(unit.symbol)}`.trim();
}
