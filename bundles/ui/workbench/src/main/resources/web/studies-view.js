import { remember } from "./bench.js";
import { benchStudy, fitStudy, traceStudy } from "./measured-studies.js";
import { button, press, tabs } from "./controls.js";
import { designStudy, optimiseStudy } from "./search-studies.js";
import { element } from "./dom.js";
import { Study } from "./study.js";

/**
 * A study goes on while another view is on show, and its result waits here.
 *
 * @returns {View}
 */
export function studiesView() {
  /** @type {Record<string, StudyKind>} */
  const kinds = {
    design: designStudy(),
    optimise: optimiseStudy(),
    fit: fitStudy(),
    trace: traceStudy(),
    bench: benchStudy(),
  };
  const studies = Object.fromEntries(
    Object.entries(kinds).map(([id, kind]) => [id, new Study(id, kind)]),
  );
  const asked = new URLSearchParams(location.search).get("study") ?? "";
  let chosen = Object.hasOwn(studies, asked) ? asked : "design";
  const body = element("div");
  const row = tabs(
    "Studies",
    Object.entries(kinds).map(([id, { title }]) =>
      button(title, () => choose(id), { id: `choose-${id}` }),
    ),
  );

  /** @param {string} id */
  function choose(id) {
    chosen = id;
    remember({ study: id });
    press(row, `choose-${id}`);
    if (body.firstChild !== studies[id].element) {
      body.replaceChildren(studies[id].element);
    }
    studies[id].show();
  }

  return {
    element: element("div", { class: "stack studies" }, row, body),
    show: () => choose(chosen),
    edited: () => studies[chosen].mark(),
    inspected: () => studies[chosen].show(),
    call: () => studies[chosen].last?.call ?? kinds[chosen].call(),
  };
}
