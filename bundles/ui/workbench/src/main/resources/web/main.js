import { get, reason } from "./api.js";
import { bench, models, remember } from "./bench.js";
import { button, press, tabs } from "./controls.js";
import { element, find } from "./dom.js";
import { draftOf } from "./drafts.js";
import { Editor } from "./editor.js";
import { engineView } from "./engine-view.js";
import { fileControls, listFiles } from "./files.js";
import { words } from "./format.js";
import { plantView } from "./plant-view.js";
import { pluginsView } from "./plugins-view.js";
import { useFolder } from "./shelf.js";
import { studiesView } from "./studies-view.js";
import { sweepView } from "./sweep-view.js";
import { pruneUploads } from "./uploads.js";

/** @typedef {import("./draft.js").Draft} Draft */

const POLL_MILLISECONDS = 1000;
/** @type {Record<string, string>} */
const EXAMPLES = { engine: "gpu-3", plant: "farm" };

/** @type {Record<string, View>} */
const views = {
  engine: engineView(),
  plant: plantView(),
  sweep: sweepView(),
  studies: studiesView(),
  plugins: pluginsView(),
};
/** The id of the file that each of these views has, which starts as an example. */
const files = { ...EXAMPLES };
const viewTabs = tabs(
  "Views",
  Object.keys(views).map((name) =>
    button(
      words(name),
      () => navigate(() => (name in files ? open(draftOf(files[name]), name) : switchTo(name))),
      { id: `view-${name}` },
    ),
  ),
);
const editor = new Editor((draft) =>
  navigate(async () => {
    await loadCatalog();
    await open(draft);
  }),
);
let current = "engine";
let complaint = "";
let checking = false;
/** @type {Promise<unknown>} */
let navigation = Promise.resolve();

function showAlerts() {
  const { problems, warnings = [] } = bench.draft.inspection;
  const faults = problems.map(({ file, line, key, message }) =>
    [file === "set" ? "" : file + (line > 0 ? `:${line}` : ""), key, message]
      .filter(Boolean)
      .join(": "),
  );
  const alerts = find("#alerts");
  const lost = [...bench.draft.lostUploads].map(
    (name) => `${name}: is no longer held by the workbench or this browser; upload it again`,
  );
  const errors = [complaint, ...lost, ...faults].filter(Boolean);
  // A screen reader repeats an alert whenever it is written.
  if (alerts.textContent !== [...errors, ...warnings].join("")) {
    alerts.replaceChildren(
      ...errors.map((text) => element("p", { class: "error" }, text)),
      ...warnings.map((text) => element("p", { class: "warnings" }, text)),
    );
  }
}

bench.complain = (failure) => {
  complaint = reason(failure);
  showAlerts();
};

/** @param {string} name */
function switchTo(name) {
  views[current].hide?.();
  current = name;
  press(viewTabs, `view-${name}`);
  remember({ file: bench.draft.id, view: name });
  if (!views[name].element.isConnected) {
    find("#view").replaceChildren(views[name].element);
  }
  views[name].show();
  const operation = views[name].call?.().operation;
  find("#download-series").toggleAttribute("disabled", operation !== "run");
  ["csv", "report"].forEach((format) =>
    find(`#download-${format}`).toggleAttribute("disabled", !operation),
  );
}

/** The view that suits the open file. */
function home() {
  return bench.draft.inspection.kind ?? (current in files ? current : "engine");
}

/**
 * @param {Draft} draft
 * @param {string} [view] by default the present one; the engine's and the plant's go by the file
 */
async function open(draft, view) {
  await draft.refresh();
  await draft.inspect();
  editor.panes.form.typing()?.commit();
  bench.draft.onChange = listFiles;
  bench.draft = draft;
  files[home()] = draft.id;
  complaint = "";
  draft.onChange = (differs) => {
    if (differs) {
      complaint = "";
      views[current].edited?.();
    }
    editor.showStanding();
    check();
  };
  const wanted = view ?? current;
  switchTo(Object.hasOwn(views, wanted) && !(wanted in files) ? wanted : home());
  editor.show();
  showAlerts();
}

/**
 * Opening waits for the server, so clicks take turns, or an earlier one could win.
 *
 * @param {() => unknown} move
 */
function navigate(move) {
  const view = find("#view");
  view.setAttribute("aria-busy", "true");
  const mine = (navigation = navigation.then(move).catch(bench.complain));
  return mine.then(() => {
    if (navigation === mine) {
      view.setAttribute("aria-busy", "false");
      listFiles();
    }
  });
}

async function check() {
  if (checking) {
    return;
  }
  checking = true;
  find("#editor").setAttribute("aria-busy", "true");
  await bench.draft.inspect().catch(bench.complain);
  find("#editor").setAttribute("aria-busy", "false");
  checking = false;
  if (current in files && current !== home()) {
    // The text has turned from an engine into a plant, or back.
    [files[current], files[home()]] = [EXAMPLES[current], bench.draft.id];
    switchTo(home());
  }
  listFiles();
  editor.show();
  showAlerts();
  views[current].inspected?.();
}

async function loadCatalog() {
  bench.catalog = await get("catalog");
  useFolder(bench.catalog.folder);
  // Colours go to the models in the catalog's order, whichever are ticked.
  models();
}

async function followPlugins() {
  try {
    if ((await get("status")).generation !== bench.catalog.generation) {
      await loadCatalog();
      await check();
      views[current].show();
    }
  } catch {
    // The server has stopped, which the user's next action will report.
  }
  setTimeout(followPlugins, POLL_MILLISECONDS);
}

/** The user may come back from another program, with files changed or added. */
async function lookAgain() {
  try {
    await loadCatalog();
    await bench.draft.refresh();
    await check();
  } catch {
    // As above.
  }
}

/** The keyboard meets things in the order in which they are seen. */
function placeEditor() {
  const main = find("main");
  const focused = document.activeElement;
  main.insertAdjacentElement(narrow.matches ? "afterend" : "beforebegin", find("#editor"));
  if (focused instanceof HTMLElement) {
    focused.focus();
  }
}

const narrow = matchMedia("(max-width: 900px)");
narrow.addEventListener("change", placeEditor);
placeEditor();
find("#views").append(viewTabs);
fileControls(
  (draft) => navigate(() => open(draft)),
  () => views[current].call?.() ?? bench.draft.call("run"),
);
navigate(async () => {
  await loadCatalog();
  setTimeout(followPlugins, POLL_MILLISECONDS);
  pruneUploads();
  const address = new URLSearchParams(location.search);
  try {
    await open(draftOf(address.get("file") ?? EXAMPLES.engine), address.get("view") ?? undefined);
  } catch (failure) {
    await open(draftOf(EXAMPLES.engine));
    throw failure;
  } finally {
    addEventListener("focus", lookAgain);
  }
});
