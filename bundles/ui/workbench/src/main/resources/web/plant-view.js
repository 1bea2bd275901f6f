import { bench, hasEngine, models, ownModel } from "./bench.js";
import { column, draw } from "./chart.js";
import { Comparison } from "./comparison.js";
import { labelled, offer, uploader } from "./controls.js";
import { element } from "./dom.js";
import { mostFaithfulFirst } from "./figures.js";
import { dayFigures, plantFigures } from "./plant-charts.js";
import { plantDrawing } from "./plant-drawing.js";
import { headline, spokesman, standstill, verdict } from "./plant-summary.js";

const WEATHER_FILE = "weather.file";

/** This plant by each model, then the shipped plants that need no engine, such as PV. */
function choices() {
  const { catalog, draft } = bench;
  const others = catalog.examples
    .filter((example) => !example["has-engine"] && example.file !== draft.file)
    .map(({ file }) => ({
      label: file,
      beside: file,
      title: "With this plant's weather, well, pipe, tank and demand",
    }));
  return [...(hasEngine() ? models() : [{ label: draft.file, title: "This plant" }]), ...others];
}

/**
 * @param {Result} result
 * @param {number} index of the day
 */
function date(result, index) {
  const [month, day] = ["month", "day"].map(
    (name) => column(result, "daily", name)?.values[index] ?? 1,
  );
  return new Date(2000, month - 1, day).toLocaleDateString("en-GB", {
    day: "numeric",
    month: "long",
  });
}

/** @returns {View} */
export function plantView() {
  const [year, day, energy] = [element("section"), element("section"), element("section")];
  const summary = element("section", { class: "panel summary", hidden: "" });
  const drawing = element("section", { hidden: "" });
  const weather = element("select", { id: "weather" });
  const slider = element("input", { type: "range", id: "day", min: "0", max: "364" });
  const reading = element("span", { class: "reading" });
  /** @type {Result[]} */
  let plotted = [];
  let offered = "";
  let dayChosen = false;
  const comparison = new Comparison(
    (results, pinned) => {
      plotted = results.length > 0 ? [...results, ...pinned] : [];
      // The cost is what a choice between plants turns on, so it leads.
      const figures = plotted.length > 0 ? plantFigures(plotted) : [];
      const costs = figures.filter((figure) => figure.title.startsWith("Cost"));
      const height = 60 + 30 * plotted.length;
      draw(year, [
        ...costs.map((figure) => ({ ...figure, wide: true, height })),
        ...figures.filter((figure) => figure.wide),
      ]);
      draw(
        energy,
        figures.filter((figure) => !figure.wide && !costs.includes(figure)),
      );
      showDay();
      showPlant();
    },
    { together: true },
  );

  function showPlant() {
    const beside = comparison.choices.filter((task) => task.beside).map((task) => task.label);
    const all = mostFaithfulFirst(comparison.results());
    const own = all.filter((result) => !beside.includes(result.label));
    // A slow model's run is not in the verdict on the others, so it speaks only in their absence.
    const ticked = own.filter((result) => comparison.ticks.get(result.label));
    const slow = ticked.length > 0 ? undefined : comparison.slowRuns.find((run) => run.result());
    const speakers = slow ? own.filter((result) => result === slow.result()) : ticked;
    const result = spokesman(speakers);
    const sentences = all.length > 0 ? (slow ?? comparison.runner).verdict : undefined;
    summary.replaceChildren(
      ...standstill(speakers),
      result ? headline(result) : "",
      sentences ? verdict(sentences) : "",
    );
    summary.hidden = summary.childElementCount === 0;
    const written = bench.draft.fields.filter((field) => field.written);
    const keys = Object.fromEntries(written.map((field) => [field.key, field.written]));
    drawing.replaceChildren(result ? plantDrawing({ name: result.name, keys }, result) : "");
    drawing.hidden = !result;
  }

  function showDay() {
    if (plotted.length > 0) {
      const demands = column(plotted[0], "daily", "water-demand")?.values ?? [0];
      slider.max = String(demands.length - 1);
      if (!dayChosen) {
        // On most days the tank is full and nothing runs, so start at the thirstiest.
        slider.valueAsNumber = demands.indexOf(Math.max(...demands));
      }
      reading.textContent = date(plotted[0], slider.valueAsNumber);
      slider.setAttribute("aria-valuetext", reading.textContent);
    }
    draw(day, dayFigures(plotted, slider.valueAsNumber));
  }

  function offerChoices() {
    offered = JSON.stringify(choices());
    comparison.offer(choices(), (task) => !task.model || task.label === ownModel());
  }

  function listWeather() {
    const { catalog, draft } = bench;
    const chosen = draft.written(WEATHER_FILE);
    offer(
      weather,
      [...catalog.data, ...Object.keys(draft.uploads), chosen],
      "made from monthly means",
      chosen,
    );
  }

  /** @param {string} name */
  const useWeather = (name) => bench.draft.set([WEATHER_FILE, name]);
  weather.addEventListener("change", () => useWeather(weather.value));
  slider.addEventListener("input", () => {
    dayChosen = true;
    showDay();
  });
  comparison.bar.append(
    element(
      "div",
      { class: "bar whole" },
      labelled("Weather", weather),
      uploader("upload-weather", useWeather),
    ),
  );
  const scrubber = element(
    "section",
    { class: "panel bar scrubber" },
    element("label", { for: "day" }, "One day"),
    slider,
    reading,
  );
  return {
    element: element(
      "div",
      { class: "stack" },
      summary,
      drawing,
      comparison.bar,
      year,
      scrubber,
      day,
      energy,
      comparison.table,
    ),
    show() {
      offerChoices();
      listWeather();
    },
    edited: () => comparison.update(),
    inspected() {
      listWeather();
      if (offered !== JSON.stringify(choices())) {
        offerChoices();
      } else if (comparison.runner.error) {
        comparison.redraw();
      } else {
        showPlant();
      }
    },
    hide: () => comparison.runner.stop(),
    call: () => comparison.call(),
  };
}
