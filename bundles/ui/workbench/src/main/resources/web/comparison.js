import { bench, excuse } from "./bench.js";
import { pinnedLabel } from "./chart.js";
import { button, refill } from "./controls.js";
import { element } from "./dom.js";
import { mostFaithfulFirst } from "./figures.js";
import { modelName, resultTable, warningList } from "./result-table.js";
import { Runner, runCall } from "./runner.js";
import { SlowRun } from "./slow-run.js";

/** What the engine and plant views share: the ticks, the running, the pin and the table. */
export class Comparison {
  /** @type {(Task & {title: string})[]} */
  choices = [];
  /** @type {Map<string, boolean>} */
  ticks = new Map();
  /** @type {Result[]} */
  pinned = [];
  /** @type {unknown} */
  draft;
  frame = 0;
  /** Whether the user has changed a tick since the file was opened. */
  chosen = false;
  /** @type {SlowRun[]} */
  slowRuns = [];
  picker = element("div", { class: "ticks", role: "group", "aria-label": "What to compare" });
  progress = element("progress", { "aria-label": "Progress of the slower models" });
  pin = button("Pin", () => this.togglePin(), {
    id: "pin",
    title: "Keep these results, to compare with the next",
  });
  bar = element("section", { class: "panel chooser" }, this.picker, this.pin, this.progress);
  table = element("section", { class: "panel", id: "results" });

  /**
   * @param {(results: Result[], pinned: Result[]) => void} plot draws the results that have numbers
   * @param {{ticked?: () => void, together?: boolean}} options what follows a tick, and whether
   *   the results need a verdict
   */
  constructor(plot, { ticked = () => {}, together = false }) {
    this.plot = plot;
    this.ticked = ticked;
    this.runner = new Runner(
      (what) => (what === "results" ? this.redraw() : this.mark()),
      together,
    );
  }

  /**
   * @param {(Task & {title: string})[]} choices
   * @param {(task: Task) => boolean} byDefault whether a new choice starts ticked
   */
  offer(choices, byDefault) {
    if (this.draft !== bench.draft) {
      this.draft = bench.draft;
      this.runner.stop();
      this.runner.results.clear();
      this.runner.milliseconds.clear();
      this.ticks.clear();
      this.chosen = false;
      this.offerSlow([]);
    }
    this.offerSlow(choices.filter((choice) => choice.slow));
    this.choices = choices.filter((choice) => !choice.slow);
    const ticks = this.choices.map((choice) => {
      const box = element("input", { type: "checkbox", value: choice.label });
      box.checked = this.ticks.get(choice.label) ?? byDefault(choice);
      this.ticks.set(choice.label, box.checked);
      box.addEventListener("change", () => {
        this.ticks.set(choice.label, box.checked);
        this.chosen = true;
        this.runner.results.delete(choice.label);
        this.update();
        this.redraw();
        this.ticked();
      });
      return element("label", { title: choice.title }, box, modelName(choice.label));
    });
    this.picker.replaceChildren(...ticks);
    this.update();
    this.redraw();
  }

  /**
   * Gives each slow model a button, and keeps the runs of those that already have one.
   *
   * @param {(Task & {title: string})[]} choices
   */
  offerSlow(choices) {
    const before = this.slowRuns;
    this.slowRuns = choices.map(
      (choice) =>
        before.find(({ task }) => task.model === choice.model && task.label === choice.label) ??
        new SlowRun(choice, () => this.redraw()),
    );
    for (const run of before.filter((each) => !this.slowRuns.includes(each))) {
      run.stop("");
      run.element.remove();
    }
    this.pin.before(...this.slowRuns.map((run) => run.element));
  }

  tasks() {
    return this.choices.filter((choice) => this.ticks.get(choice.label));
  }

  results() {
    return [
      ...this.tasks().flatMap((task) => this.runner.results.get(task.label) ?? []),
      ...this.slowRuns.flatMap((run) => run.result() ?? []),
    ];
  }

  /** A download has what the view shows, and so any slow model that has run on this input. */
  call() {
    const ran = this.slowRuns.filter((run) => run.result()?.status === "ok");
    return runCall([...this.tasks(), ...ran.map((run) => run.task)]);
  }

  update() {
    this.slowRuns.forEach((run) => run.edited());
    if (this.slowRuns.some((run) => run.answer)) {
      this.redraw();
    }
    this.runner.update(this.tasks());
  }

  togglePin() {
    this.pinned =
      this.pinned.length > 0 ? [] : this.results().filter((result) => result.status === "ok");
    this.pin.textContent = this.pinned.length > 0 ? "Unpin" : "Pin";
    this.redraw();
  }

  /** At most once a frame, however many answers come. */
  redraw() {
    this.frame ||= requestAnimationFrame(() => {
      this.frame = 0;
      if (this.table.isConnected) {
        this.render();
      }
    });
  }

  render() {
    const results = mostFaithfulFirst(this.results());
    const { error } = this.runner;

    const hint = this.tasks().length > 0 ? "Computing…" : "Tick something to compute.";
    refill(this.table, [
      ...resultTable(results, this.pinned),
      ...(error ? [element("p", { class: "failed" }, excuse(error))] : []),
      ...(results.length === 0 && !error ? [element("p", { class: "note" }, hint)] : []),
      warningList(results),
    ]);
    const pinned = this.pinned
      .filter((result) => this.ticks.get(result.label) ?? true)
      .map((result) => ({ ...result, label: pinnedLabel(result.label), own: false }));
    this.plot(
      results.filter((result) => result.status === "ok"),
      pinned,
    );
    this.mark();
  }

  /** Fades the numbers that belong to an earlier input. */
  mark() {
    const { awaited, progress } = this.runner;
    const slow = this.tasks().filter(
      (task) => awaited.has(task.label) && !this.runner.isQuick(task),
    );
    const labels = new Set(slow.map((task) => task.label));
    for (const cell of this.table.querySelectorAll("td")) {
      cell.classList.toggle("stale", labels.has(cell.dataset.model ?? ""));
    }
    for (const box of this.picker.querySelectorAll("input")) {
      box.parentElement?.classList.toggle("waiting", labels.has(box.value));
    }
    this.table.setAttribute("aria-busy", String(awaited.size > 0 || this.frame !== 0));
    this.bar.parentElement?.classList.toggle(
      "behind",
      slow.length > 0 && slow.length === this.tasks().length,
    );
    this.progress.hidden = slow.length === 0;
    this.progress.value = progress ?? 0;
  }
}
