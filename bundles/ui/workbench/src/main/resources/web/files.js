import { ask, post, upload } from "./api.js";
import { bench } from "./bench.js";
import { button, enable, filePicker } from "./controls.js";
import { element, find } from "./dom.js";
import { OUTSIDE } from "./draft.js";
import { draftOf, edited, opened } from "./drafts.js";

const menu = element("select", { id: "file", "aria-label": "File" });
let listed = "";

/** Lists what can be opened, and shows what is. A file that has gone stays while it has edits. */
export function listFiles() {
  const { catalog, draft } = bench;
  /** @param {string} kind */
  const examples = (kind) =>
    catalog.examples.filter((each) => each.kind === kind).map((each) => each.file);
  const marked = edited();
  const others = [...opened(), ...examples("engine"), ...examples("plant")];
  const own = [...catalog.files, ...marked, draft.id].filter((id) => id && !others.includes(id));
  const groups = Object.entries({
    Opened: opened(),
    "This folder": [...new Set(own)],
    Engines: examples("engine"),
    Plants: examples("plant"),
  });
  /** @param {string} value */
  const option = (value) =>
    element(
      "option",
      { value },
      value.replace(OUTSIDE, "") + (marked.includes(value) ? " (edited)" : ""),
    );
  if (listed !== JSON.stringify([groups, marked])) {
    listed = JSON.stringify([groups, marked]);
    menu.replaceChildren(
      ...groups
        .filter(([, files]) => files.length > 0)
        .map(([label, files]) => element("optgroup", { label }, ...files.map(option))),
    );
  }
  menu.value = draft.id;
}

/**
 * A file from anywhere. The server decodes it, since it knows more encodings than UTF-8. Earlier
 * edits to a file of this name are one undo away.
 *
 * @param {File} file
 */
async function read(file) {
  const query = { file: file.name, uploads: { [file.name]: await upload(file) } };
  const { text, problems } = await ask({ operation: "inspect", query });
  if (text === "") {
    throw new Error(`${file.name} ${problems[0].message}`);
  }
  const draft = draftOf(OUTSIDE + file.name);
  draft.rebase({ text });
  draft.rewrite(text);
  return draft;
}

/**
 * @param {ApiCall} call
 * @param {string} ending of the file's name
 */
async function download(call, ending) {
  const href = URL.createObjectURL(await (await post(call)).blob());
  const stem = bench.draft.file.replace(/.*\/|\.ya?ml$/g, "");
  element("a", { href, download: stem + ending }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/**
 * Sets up the controls that open and download files.
 *
 * @param {(draft: import("./draft.js").Draft) => void} open
 * @param {() => ApiCall} shown what the current view has computed
 */
export function fileControls(open, shown) {
  menu.addEventListener("change", () => open(draftOf(menu.value)));
  find("#open").append(
    menu,
    filePicker("Open…", "open-file", async (file) => open(await read(file))),
  );
  /**
   * @param {string} text
   * @param {string} format
   * @param {string} ending
   */
  const output = (text, format, ending) => {
    const made = button(
      text,
      async () => {
        const { operation, query } = shown();
        // A study is computed again for this, which can take a while.
        enable(made, false);
        try {
          await download({ operation, query: { ...query, format } }, ending);
        } finally {
          enable(made, true);
        }
      },
      { id: `download-${format}` },
    );
    return made;
  };
  find("#downloads").append(
    element("span", {}, "Download"),
    button("File", () => download(bench.draft.call("file"), ".yaml"), { id: "download-file" }),
    output("CSV", "csv", ".csv"),
    output("Series", "series", "-series.csv"),
    output("Report", "report", ".html"),
  );
}
