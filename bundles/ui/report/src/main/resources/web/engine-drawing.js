import { column } from "./chart.js";
import { element, shape } from "./dom.js";
import { words } from "./format.js";
import { boxes } from "./gas-boxes.js";
import { GasTemperatures } from "./gas-temperatures.js";
import { PartFacts } from "./part-facts.js";
import { Player } from "./player.js";
import { paintSection } from "./section.js";

/**
 * The parts along the gas path from its hot end, then what moves the gas, and then the rest.
 *
 * @param {SectionPart[]} parts
 */
function inListOrder(parts) {
  /** @param {RegExp} name */
  const named = (name) => parts.filter((part) => name.test(part.name));
  const path = parts.filter((part) => part.volume !== undefined).reverse();
  return [
    ...new Set([
      ...named(/^expansion-space$/),
      ...path,
      ...named(/^compression-space$/),
      ...named(/^power-space$/),
      ...named(/displacer$/),
      ...named(/piston$/),
      ...parts,
    ]),
  ];
}

/**
 * What the reader must know to take the drawing rightly.
 *
 * @param {Drawing} drawing
 * @param {GasTemperatures} gas
 */
function remarks({ section, spaces, cycles, excuse }, gas) {
  const { result } = gas;
  const free = spaces.some((space) => space.volumes.length === 0);
  const moves = result && column(result, "cycle", section ? "piston-position" : "expansion-volume");
  const motion = moves
    ? `The pistons move as ${result.label} finds them.`
    : "The pistons stand still until a model finds their motion.";
  const colours = gas.unit
    ? `Exchangers and ducts have their mean over the cycle; gas for which ${result?.label} gives no temperature is white.`
    : `The gas is white, since ${result ? `${result.label} gives no` : "no model has given its"} temperatures.`;
  const assumed = ["the walls and fins", ...(section?.assumptions ?? [])].join("; ");
  const why = excuse
    ? `The drive's own drawing failed: ${excuse}.`
    : "This drive does not draw itself.";
  return [
    section
      ? "To scale. Each exchanger and duct is one round passage of its own length and gas volume; the thin lines between parts hold no gas."
      : `${why} These boxes have areas in proportion to the volumes.`,
    (section?.cycles ?? 1) < cycles ? `One of ${cycles} like cycles is shown.` : "",
    free ? motion : "",
    colours,
    section ? `Assumed: ${assumed}.` : "",
  ].filter(Boolean);
}

/** The engine in section, moving through its cycle, beside the list of its parts. */
export class EngineDrawing {
  /** @type {Drawing | undefined} */
  drawing;
  /** @type {Result[]} */
  results = [];
  /** @type {PartFacts | undefined} */
  facts;
  /** The model that the user chose, and the part. */
  model = "";
  part = "";
  width = 0;
  /** @type {(angle: number) => void} */
  move = () => {};
  picture = shape("svg", { role: "img", "aria-label": "The engine in section" });
  sheet = element("div", { class: "sheet" }, this.picture);
  menu = element("select");
  chooser = element("label", {}, "Gas and losses by ", this.menu);
  legend = element("span", { class: "legend" });
  player = new Player((angle) => this.move(angle));
  list = element("ol", { class: "parts", "aria-label": "Parts" });
  card = element("div", { class: "card", "aria-live": "polite" });
  note = element("p", { class: "note" });

  /**
   * @param {string} title
   * @param {{open?: (key: string) => void, keys?: Record<string, string>}} file a form that opens
   *   a part's keys, or else the keys themselves
   */
  constructor(title, file) {
    this.file = file;
    this.element = element(
      "figure",
      { class: "engine-drawing", hidden: "" },
      element(
        "div",
        { class: "heading" },
        element("figcaption", {}, title),
        this.chooser,
        this.legend,
      ),
      element(
        "div",
        { class: "body" },
        element("div", {}, this.sheet, this.player.element),
        element("div", {}, this.list, this.card),
      ),
      this.note,
    );
    this.menu.addEventListener("change", () => {
      this.model = this.menu.value;
      this.render();
    });
    this.element.addEventListener("click", ({ target }) => {
      const name =
        target instanceof Element && target.closest("[data-part]")?.getAttribute("data-part");
      const part = this.facts?.section.parts.find((each) => each.name === name);
      if (part) {
        this.part = part.name;
        this.mark();
        file.open?.(part.key);
      }
    });
    new ResizeObserver(() => {
      if (this.sheet.clientWidth > 0 && this.sheet.clientWidth !== this.width) {
        // Painting changes the height, which this observer must not see in the same frame.
        requestAnimationFrame(() => this.paint());
      }
    }).observe(this.sheet);
  }

  /**
   * @param {Drawing | undefined} drawing
   * @param {Result[]} results that have numbers, from the most faithful
   */
  show(drawing, results) {
    this.drawing = drawing;
    this.results = results;
    const labels = results.map((result) => result.label);
    if (String(labels) !== String([...this.menu.options].map((option) => option.value))) {
      this.menu.replaceChildren(
        ...labels.map((label) => element("option", { value: label }, label)),
      );
    }
    this.chooser.hidden = labels.length === 0;
    this.render();
  }

  render() {
    const { drawing, results } = this;
    const result =
      results.find((each) => each.label === this.model) ??
      results.find((each) => column(each, "cycle", "expansion-temperature")) ??
      results[0];
    this.menu.value = result?.label ?? "";
    this.element.hidden = !drawing;
    if (!drawing) {
      return;
    }
    const found = drawing.section && {
      ...drawing.section,
      parts: inListOrder(drawing.section.parts),
    };
    const section = found ?? boxes(drawing.spaces, result);
    const gas = new GasTemperatures(result, section?.parts ?? []);
    this.facts = section && new PartFacts(drawing, section, gas);
    this.element.classList.toggle("empty", !section);
    this.legend.replaceChildren(...gas.legend());
    this.note.textContent = remarks(drawing, gas).join(" ");
    this.listParts();
    this.paint();
  }

  /** Keeps the buttons where it can, so that an answer does not take the keyboard's place away. */
  listParts() {
    const parts = this.facts?.section.parts ?? [];
    const names = [...this.list.querySelectorAll("button")].map((button) => button.dataset.part);
    if (String(names) !== String(parts.map((part) => part.name))) {
      const buttons = parts.map(({ name }, index) =>
        element(
          "button",
          { type: "button", "data-part": name },
          element("span", { class: "balloon" }, String(index + 1)),
          words(name),
          element("small"),
        ),
      );
      this.list.replaceChildren(...buttons.map((button) => element("li", {}, button)));
    }
    this.list.querySelectorAll("small").forEach((reading, index) => {
      reading.textContent = this.facts?.temperature(parts[index]) ?? "";
    });
  }

  paint() {
    this.width = this.sheet.clientWidth;
    if (this.facts && this.width > 0) {
      const { section, gas, drawing } = this.facts;
      this.move = paintSection(this.picture, this.width, section, gas, Boolean(drawing.section));
      this.move(this.player.angle);
    }
    this.mark();
  }

  mark() {
    for (const node of this.element.querySelectorAll("[data-part]")) {
      const chosen = this.part !== "" && node.getAttribute("data-part") === this.part;
      node.classList.toggle("chosen", chosen);
      if (node instanceof HTMLButtonElement) {
        node.setAttribute("aria-pressed", String(chosen));
      }
    }
    const part = this.facts?.section.parts.find((each) => each.name === this.part);
    const keys = Object.entries(this.file.keys ?? {}).filter(([key]) =>
      `${key}.`.startsWith(`${part?.key}.`),
    );
    const card = (part && this.facts?.card(part, keys)) ?? [
      element("p", { class: "note" }, "Click a part for its keys and its loss."),
    ];
    // A screen reader repeats the card whenever it is written.
    if (this.card.textContent !== card.map((node) => node.textContent).join("")) {
      this.card.replaceChildren(...card);
    }
  }
}
