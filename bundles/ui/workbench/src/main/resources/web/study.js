import { bench } from "./bench.js";
import { button, enable } from "./controls.js";
import { element } from "./dom.js";
import { verdict } from "./plant-summary.js";
import { StudyPanel, warned } from "./study-panel.js";

/** What a result is of: the file's present step, and the folder at which the paths in it start. */
function subject() {
  return bench.draft.folder + bench.draft.step.id;
}

/** A study on the page: its settings, its run, its verdict, and the buttons that apply it. */
export class Study {
  /** A site that is to be designed for has faults as a plant, and they are not why a design fails. */
  panel = new StudyPanel((error) => error);
  obstacle = element("p", { class: "warnings" });
  stage = element("span", { class: "note", role: "status" });
  words = element("div", { role: "status" });
  warnings = element("div");
  offers = element("div", { class: "bar" });
  caveat = element("p", { class: "caveat", role: "status" });
  finding = element(
    "section",
    { class: "panel finding", hidden: "" },
    this.words,
    this.warnings,
    this.offers,
    this.caveat,
  );
  /** @type {{call: ApiCall, file: string, subject: string, applied: Map<string, string>} | undefined} */
  last;
  /** @type {unknown} the file that the settings were last chosen for */
  settingsFor;
  /** @type {Promise<unknown>} */
  prepared = Promise.resolve();

  /**
   * @param {string} id
   * @param {StudyKind} kind
   */
  constructor(id, kind) {
    this.kind = kind;
    this.stage.id = `${id}-stage`;
    this.start = button(kind.action, () => this.run(), { id: `${id}-run`, class: "primary" });
    this.stop = button(
      "Stop",
      () => {
        this.panel.stop();
        this.setRunning(false, "Stopped.");
      },
      { id: `${id}-stop` },
    );
    this.settings = element(
      "section",
      { class: "panel chooser settings" },
      element("p", { class: "purpose" }, kind.purpose),
      ...kind.settings,
      kind.more
        ? element("details", {}, element("summary", {}, "More settings"), ...kind.more)
        : "",
      this.obstacle,
      element("div", { class: "bar whole" }, this.start, this.stop, this.stage),
      this.panel.progress,
    );
    this.settings.addEventListener("change", () => this.show());
    this.settings.addEventListener("keydown", ({ key, target }) => {
      if (key === "Enter" && target instanceof HTMLInputElement) {
        this.start.click();
      }
    });
    this.element = element(
      "div",
      { class: "stack", id: `study-${id}` },
      this.settings,
      this.finding,
      this.panel.element,
    );
    if (!kind.plotsFirst) {
      this.panel.element.prepend(this.panel.table);
    }
    this.setRunning(false, "");
  }

  /** Brings the settings in line with the open file. */
  show() {
    this.mark();
    this.settings.setAttribute("aria-busy", "true");
    const mine = (this.prepared = this.prepared
      .then(async () => {
        const { id, inspection } = bench.draft;
        const afresh = inspection.kind !== undefined && this.settingsFor !== id + inspection.kind;
        this.settingsFor = afresh ? id + inspection.kind : this.settingsFor;
        await this.kind.prepare(afresh);
        this.obstacle.textContent = this.kind.obstacle();
      })
      .catch(bench.complain));
    return mine.then(() => this.settings.setAttribute("aria-busy", String(mine !== this.prepared)));
  }

  /**
   * @param {boolean} running
   * @param {string} stage
   */
  setRunning(running, stage) {
    enable(this.start, !running);
    enable(this.stop, running);
    this.stage.textContent = stage;
    // A screen reader would read out every step of the progress.
    this.stage.setAttribute("aria-live", running ? "off" : "polite");
  }

  async run() {
    // The server may have lost an upload, which this sends again.
    await bench.draft.inspect();
    await this.show();
    if (this.kind.obstacle()) {
      this.setRunning(false, "Not started: see the note above.");
      return;
    }
    const call = this.kind.call();
    const last = { call, file: bench.draft.file, subject: subject(), applied: new Map() };
    this.last = undefined;
    this.finding.hidden = true;
    this.panel.clear();
    this.setRunning(true, "Working…");
    await this.panel.follow(call, (line) => {
      if (line.study || line.results) {
        this.last = last;
        this.present(line, call);
      } else {
        const share = `${Math.floor(100 * (line.progress ?? 0))} %`;
        this.stage.textContent = line.stage ? `${share}: ${line.stage}` : share;
      }
    });
    if (this.panel.element.getAttribute("aria-busy") !== "true") {
      this.setRunning(false, this.panel.control.signal.aborted ? "Stopped." : "");
    }
  }

  /**
   * @param {Line} answer
   * @param {ApiCall} call
   */
  present(answer, call) {
    const offers =
      this.kind.offers?.(answer) ??
      (answer.files ?? []).map(({ label, text }) => ({
        label,
        apply: () => bench.draft.rewrite(text),
      }));
    this.words.replaceChildren(verdict(this.kind.verdict(answer, call.query)));
    const warnings = answer.study?.warnings ?? answer.warnings ?? [];
    this.warnings.replaceChildren(warned(warnings));
    this.warnings.hidden = warnings.length === 0;
    this.offers.replaceChildren(
      ...offers.map(({ label, apply }, index) =>
        button(
          label,
          () => {
            apply();
            this.last?.applied.set(subject(), label);
            this.mark();
          },
          { class: index === 0 ? "apply primary" : "apply" },
        ),
      ),
    );
    this.finding.hidden = false;
    this.panel.present(answer);
    this.mark();
    this.finding.scrollIntoView({ block: "nearest" });
  }

  /** Says so if the result is not of the file as it now is, and then keeps it from being applied. */
  mark() {
    const { last } = this;
    if (!last) {
      return;
    }
    const applied = last.applied.get(subject());
    const stale = "file" in last.call.query && last.subject !== subject() && !applied;
    const change =
      last.file === bench.draft.file
        ? "the file as it was before it changed. Run it again, or undo the change"
        : `${last.file}, not the file that is open now`;
    const done = `Applied to ${bench.draft.file}. Undo takes it back.`;
    const caveat = stale ? `This result is of ${change}.` : applied ? done : "";
    if (this.caveat.textContent !== caveat) {
      this.caveat.textContent = caveat;
    }
    this.caveat.classList.toggle("warnings", stale);
    this.words.classList.toggle("stale", stale);
    this.panel.element.classList.toggle("stale", stale);
    for (const offer of this.offers.querySelectorAll("button")) {
      const unfit = !("file" in last.call.query) && !this.kind.canApply?.();
      enable(offer, !stale && !unfit && offer.textContent !== applied);
    }
  }
}
