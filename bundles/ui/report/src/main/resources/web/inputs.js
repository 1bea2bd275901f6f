import { element } from "./dom.js";

/**
 * A file's keys as they were typed, in a block for each section.
 *
 * @param {InputFile} file
 * @param {boolean} open whether it starts unfolded
 */
export function inputList(file, open) {
  /** @type {Map<string, HTMLElement[]>} */
  const sections = new Map();
  for (const [key, value] of Object.entries(file.keys)) {
    const [first, ...rest] = key.split(".");
    const section = rest.length > 0 ? first : "general";
    const term = element("dt", {}, rest.join(".") || first);
    sections.set(section, [...(sections.get(section) ?? []), term, element("dd", {}, value)]);
  }
  const blocks = [...sections].map(([name, entries]) =>
    element("div", {}, element("h2", {}, name), element("dl", {}, ...entries)),
  );
  return element(
    "details",
    { class: "panel inputs", ...(open ? { open: "" } : {}) },
    element("summary", {}, `Inputs: ${file.name}`),
    element("div", { class: "sections" }, ...blocks),
  );
}
