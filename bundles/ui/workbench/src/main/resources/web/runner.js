import { reason, stream } from "./api.js";
import { bench } from "./bench.js";

/** In milliseconds: a model this quick keeps up with a slider. */
const QUICK = 80;
/** How long the input must rest before slow work starts. */
export const REST = 180;
/** After this, a quick model has turned slow, and is not waited for. */
const OVERDUE = 500;

/**
 * The request that computes some tasks; its results come in their order, with other plants last.
 *
 * @param {Task[]} tasks
 */
export function runCall(tasks) {
  const own = tasks.filter((task) => !task.beside);
  // A plant with no engine has one run, which leaving out the models asks for.
  const models = own.some((task) => !task.model) ? undefined : own.map((task) => task.model);
  return bench.draft.call("run", { models, beside: tasks.flatMap((task) => task.beside ?? []) });
}

/**
 * Keeps results in step with the file. What proved quick last time is computed at every edit; the
 * rest waits for a pause, and is cancelled by the next edit.
 */
export class Runner {
  /** @type {Task[]} */
  tasks = [];
  /** @type {Map<string, Result>} */
  results = new Map();
  /** @type {Set<string>} the labels that have no answer to the latest edit */
  awaited = new Set();
  /** @type {Map<string, number>} */
  milliseconds = new Map();
  error = "";
  /** @type {string[] | undefined} what the last request's plants come to */
  verdict;
  /** @type {number | undefined} */
  progress;
  round = 0;
  timer = 0;
  slow = new AbortController();
  /** @type {{control: AbortController, since: number, tasks: Task[]} | undefined} */
  quick;

  /**
   * @param {(what: "results" | "progress") => void} notify
   * @param {boolean} together all in one request, since a verdict is about all of them
   */
  constructor(notify, together) {
    this.notify = notify;
    this.together = together;
  }

  /** @param {Task} task */
  isQuick(task) {
    return (this.together ? this.tasks : [task]).every(
      ({ label }) => (this.milliseconds.get(label) ?? Infinity) < QUICK,
    );
  }

  /** @param {Task[]} tasks */
  update(tasks) {
    this.round++;
    this.tasks = tasks;
    this.awaited = new Set(tasks.map((task) => task.label));
    this.progress = undefined;
    this.slow.abort();
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.runSlow(), REST);
    if (this.quick && performance.now() - this.quick.since > OVERDUE) {
      this.quick.tasks.forEach((task) => this.milliseconds.delete(task.label));
      this.quick.control.abort();
    }
    this.runQuick();
    this.notify("progress");
  }

  /** One request at a time: edits that come meanwhile are answered together by the next. */
  async runQuick() {
    for (let round = -1; !this.quick && round !== this.round;) {
      round = this.round;
      const tasks = this.tasks.filter((task) => this.isQuick(task));
      this.quick = { control: new AbortController(), since: performance.now(), tasks };
      await this.run(tasks, this.quick.control.signal);
      this.quick = undefined;
    }
  }

  runSlow() {
    this.slow = new AbortController();
    const tasks = this.tasks.filter((task) => this.awaited.has(task.label) && !this.isQuick(task));
    this.run(tasks, this.slow.signal);
  }

  /**
   * @param {Task[]} tasks
   * @param {AbortSignal} signal
   */
  async run(tasks, signal) {
    if (tasks.length === 0) {
      return;
    }
    const round = this.round;
    try {
      await stream(runCall(tasks), signal, (line) => {
        const { progress, result, verdict, index = 0, milliseconds = 0 } = line;
        // A verdict comes last, and must not stand beside figures that are newer than it is.
        this.verdict = result ? undefined : (verdict ?? this.verdict);
        if (result) {
          const { label } = tasks[index];
          // One late answer on a busy machine does not make a model slow.
          const ceiling = 2 * (this.milliseconds.get(label) ?? Infinity) + 10;
          this.milliseconds.set(label, Math.min(milliseconds, ceiling));
          this.results.set(label, { ...result, label });
          this.error = "";
          if (round === this.round) {
            this.awaited.delete(label);
          } else if (!this.isQuick(tasks[index])) {
            // The pause may have passed while it still counted as quick.
            this.update(this.tasks);
          }
        }
        this.progress = progress ?? this.progress;
        this.notify(result || verdict ? "results" : "progress");
      });
    } catch (failure) {
      if (!signal.aborted && round === this.round) {
        this.error = reason(failure);
        this.verdict = undefined;
        tasks.forEach((task) => {
          this.awaited.delete(task.label);
          this.results.delete(task.label);
        });
        this.notify("results");
      }
    }
  }

  stop() {
    this.quick?.control.abort();
    this.update([]);
  }
}
