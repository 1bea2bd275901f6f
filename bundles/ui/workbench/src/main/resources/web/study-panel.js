import { reason, stream } from "./api.js";
import { excuse } from "./bench.js";
import { draw } from "./chart.js";
import { refill } from "./controls.js";
import { element } from "./dom.js";
import { resultFigures } from "./figures.js";
import { resultTable, warningList } from "./result-table.js";
import { REST } from "./runner.js";
import { studyFigures, studyTables } from "./study-charts.js";

/** @param {string} message names the command's options, where the page has settings */
function inPageWords(message) {
  return message
    .replace(/--set (?=[\w.])/g, "set ")
    .replace(/add --candidate (.*)\./, "add $1 to the candidates, under More settings.")
    .replace(/^--(\w)/gm, (_, first) => first.toUpperCase())
    .replace(/(?<=\s)--([a-z-]+)/g, "“$1”");
}

/** @param {string[]} warnings */
export function warned(warnings) {
  const items = warnings.map((warning) => element("li", {}, inPageWords(warning)));
  return element("ul", { class: "warnings" }, ...items);
}

/** Has the server compute a study, and shows its progress, its plots and its tables. */
export class StudyPanel {
  progress = element("progress", { "aria-label": "Progress of the study", hidden: "" });
  figures = element("section");
  table = element("section", { class: "panel", hidden: "" });
  element = element("div", { class: "stack study" }, this.figures, this.table);
  control = new AbortController();
  timer = 0;

  /** @param {(error: string) => string} word by default, points to the file's faults if it has any */
  constructor(word = excuse) {
    this.word = word;
  }

  /**
   * Computes a sweep or a validation once the input rests.
   *
   * @param {ApiCall} call
   * @param {(label: string) => string} relabel gives each curve its model's label, and so its colour
   * @param {(outputs: string[]) => void} found is told which results there are
   */
  start(call, relabel, found = () => {}) {
    this.stop();
    this.setBusy(true);
    /** @param {Line} line */
    const take = ({ study, outputs = [] }) => {
      if (study) {
        study.plots
          .flatMap((plot) => plot.series)
          .forEach((each) => (each.label = relabel(each.label)));
        const first = { ...study, tables: study.tables.slice(0, 1) };
        this.show(studyFigures(study), [...studyTables(first), warned(study.warnings)]);
        found(outputs);
      }
    };
    this.timer = setTimeout(() => this.follow(call, take), REST);
  }

  /**
   * Computes at once. A failure shows in place of the tables.
   *
   * @param {ApiCall} call
   * @param {(line: Line) => void} take
   */
  async follow(call, take) {
    this.stop();
    const { signal } = (this.control = new AbortController());
    this.setBusy(true);
    try {
      await stream(call, signal, (line) => {
        this.progress.value = line.progress ?? 1;
        take(line);
      });
    } catch (failure) {
      if (!signal.aborted) {
        const words = inPageWords(this.word(reason(failure)));
        this.show([], [element("p", { class: "failed", role: "alert" }, words)]);
      }
    }
  }

  /** @param {Line} answer a study's tables and plots, or a design's results */
  present({ study, results = [] }) {
    if (study) {
      this.show(studyFigures(study), studyTables(study));
    } else {
      // A candidate goes by its name in the verdict, and by its model only if it has an engine.
      results.forEach((each) => {
        each.label = each.label.replace(/\.ya?ml\b/, "").replace(/^(.*) \(\1\)$/, "$1");
      });
      const computed = results.filter((result) => result.status === "ok");
      this.show(computed.length > 0 ? resultFigures(computed) : [], [
        ...resultTable(results),
        warningList(results),
      ]);
    }
  }

  /**
   * @param {Figure[]} figures
   * @param {HTMLElement[]} table
   */
  show(figures, table) {
    this.setBusy(false);
    this.element.classList.remove("stale");
    this.table.hidden = table.length === 0;
    refill(this.table, table);
    draw(this.figures, figures);
  }

  /** @param {boolean} busy */
  setBusy(busy) {
    this.element.classList.add("stale");
    this.element.setAttribute("aria-busy", String(busy));
    this.progress.hidden = !busy;
    this.progress.value = 0;
  }

  stop() {
    clearTimeout(this.timer);
    this.control.abort();
    this.setBusy(false);
  }

  clear() {
    this.stop();
    this.show([], []);
  }
}
