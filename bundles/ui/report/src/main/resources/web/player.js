import { element } from "./dom.js";

const SECONDS_A_TURN = 4;

/** Turns a drawing through its cycle: by itself unless motion is unwanted, or by a slider. */
export class Player {
  /** In radians. */
  angle = 0;
  playing = !matchMedia("(prefers-reduced-motion: reduce)").matches;
  seen = false;
  frame = 0;
  toggle = element("button", { type: "button" });
  slider = element("input", { type: "range", min: "0", max: "359", "aria-label": "Cycle angle" });
  reading = element("span", { class: "reading" });
  element = element("div", { class: "player" }, this.toggle, this.slider, this.reading);

  /** @param {(angle: number) => void} move */
  constructor(move) {
    this.move = move;
    this.toggle.addEventListener("click", () => this.play(!this.playing));
    this.slider.addEventListener("input", () => {
      this.play(false);
      this.turnTo(this.slider.valueAsNumber);
    });
    // A drawing that nobody sees should take no processor time from the models.
    new IntersectionObserver(
      (entries) => {
        this.seen = entries[entries.length - 1].isIntersecting;
        this.play(this.playing);
      },
      { rootMargin: "0px 0px 500px" },
    ).observe(this.element);
    this.slider.value = "0";
    this.reading.textContent = "0°";
    this.play(this.playing);
  }

  /** @param {boolean} playing */
  play(playing) {
    this.playing = playing;
    this.toggle.textContent = playing ? "Pause" : "Play";
    cancelAnimationFrame(this.frame);
    const [start, from] = [performance.now(), (this.angle * 180) / Math.PI];
    const step = () => {
      this.turnTo((from + (0.36 * (performance.now() - start)) / SECONDS_A_TURN) % 360);
      this.frame = requestAnimationFrame(step);
    };
    if (playing && this.seen) {
      step();
    }
  }

  /** @param {number} degrees */
  turnTo(degrees) {
    this.angle = (degrees * Math.PI) / 180;
    this.slider.valueAsNumber = Math.floor(degrees);
    this.reading.textContent = `${Math.floor(degrees)}°`;
    this.move(this.angle);
  }
}
