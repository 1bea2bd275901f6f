import { reason, stream } from "./api.js";
import { bench } from "./bench.js";
import { button } from "./controls.js";
import { element } from "./dom.js";
import { runCall } from "./runner.js";

/** A slow model, which runs only at its button. Its answer shows only with the input that made it. */
export class SlowRun {
  /** @type {AbortController | undefined} */
  control;
  /** What the last run was asked. */
  asked = "";
  /** @type {Result | undefined} */
  answer;
  /** @type {string[] | undefined} */
  verdict;
  outcome = "";
  progress = element("progress");
  status = element("span", { class: "note", role: "status" });

  /**
   * @param {Task & {title: string}} task
   * @param {() => void} notify called when there is a new result, or none any more
   */
  constructor(task, notify) {
    this.task = task;
    this.notify = notify;
    this.button = button("", () => (this.control ? this.stop("Stopped.") : this.start()), {
      "data-run": task.label,
      title: `${task.title}. It is slow, so it runs only when asked.`,
    });
    this.progress.setAttribute("aria-label", `Progress of ${task.label}`);
    this.element = element("div", { class: "bar slow" }, this.button, this.progress, this.status);
    this.mark();
  }

  /** The catalog counts, since a plugin may change under its name. */
  question() {
    return JSON.stringify([bench.catalog.generation, runCall([this.task])]);
  }

  result() {
    return this.asked === this.question() ? this.answer : undefined;
  }

  async start() {
    const control = new AbortController();
    [this.control, this.asked, this.answer, this.outcome] = [
      control,
      this.question(),
      undefined,
      "",
    ];
    this.progress.removeAttribute("value");
    this.mark();
    this.notify();
    try {
      await stream(runCall([this.task]), control.signal, ({ progress, result, verdict }) => {
        if (progress) {
          this.progress.value = progress;
          this.status.textContent = `${Math.floor(100 * progress)} %`;
        }
        this.answer = result ? { ...result, label: this.task.label } : this.answer;
        this.verdict = verdict;
      });
      this.outcome = this.result()?.reason ?? "";
    } catch (failure) {
      this.outcome = control.signal.aborted ? this.outcome : reason(failure);
    }
    if (this.control === control) {
      this.control = undefined;
      this.mark();
      this.notify();
    }
  }

  /** @param {string} why */
  stop(why) {
    this.control?.abort();
    this.control = undefined;
    this.outcome = why;
    this.mark();
  }

  /** Drops a run whose input is no longer the file's. */
  edited() {
    if (this.control && this.asked !== this.question()) {
      this.stop("Stopped, since the file changed.");
    }
    this.mark();
  }

  mark() {
    const outdated = this.answer && !this.result();
    this.button.textContent = `${this.control ? "Stop" : "Run"} ${this.task.label}`;
    this.progress.hidden = !this.control;
    this.status.textContent = outdated ? "The file has changed since it ran." : this.outcome;
    this.status.setAttribute("aria-live", this.control ? "off" : "polite");
  }
}
