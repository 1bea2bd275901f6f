import { post } from "./api.js";
import { bench } from "./bench.js";

/** Keeps the open engine's drawing in step with its file, one request at a time. */
export class DrawingSource {
  /** @type {Drawing | undefined} none for a file with faults */
  drawing;
  /** What the drawing was made from. */
  asked = "";
  busy = false;

  /** @param {() => void} notify called when it sets out, and with each answer */
  constructor(notify) {
    this.notify = notify;
  }

  question() {
    return JSON.stringify([bench.catalog.generation, bench.draft.call("draw")]);
  }

  async update() {
    while (!this.busy && this.asked !== this.question()) {
      [this.busy, this.asked] = [true, this.question()];
      this.notify();
      // The editor shows the faults for which a file is refused.
      this.drawing = await post(bench.draft.call("draw"))
        .then((response) => response.json())
        .catch(() => undefined);
      this.busy = false;
      this.notify();
    }
  }
}
