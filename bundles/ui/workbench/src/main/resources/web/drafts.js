import { Draft, OUTSIDE } from "./draft.js";
import { editedIds } from "./shelf.js";

/** @type {Map<string, Draft>} those that this tab has met, by id */
const met = new Map();

/**
 * The one draft of a file, with whatever edits it was left with.
 *
 * @param {string} id
 */
export function draftOf(id) {
  const draft = met.get(id) ?? new Draft(id);
  met.set(id, draft);
  return draft;
}

/** The ids of the drafts that have edits. */
export function edited() {
  const here = [...met.values()].filter((draft) => draft.isEdited).map((draft) => draft.id);
  return [...new Set([...here, ...editedIds().filter((id) => !met.has(id))])];
}

/** The ids of the files that were opened from outside the folder. */
export function opened() {
  const here = [...met.values()].filter((draft) => draft.step.id !== "").map((draft) => draft.id);
  return [...new Set([...here, ...edited()])].filter((id) => id.startsWith(OUTSIDE));
}

/** The drafts whose edits would go with the page. */
export function endangered() {
  return [...met.values()].filter((draft) => draft.isEdited && draft.unstored);
}

addEventListener("storage", () => met.forEach((draft) => draft.catchUp()));
