// The browser's storage of drafts. It may be full or switched off, so nothing here throws.

const PREFIX = "draft ";

/** Another folder may be served at the same address tomorrow, so each has its own drafts. */
let prefix = PREFIX;

/** @param {string} folder the one that is served */
export function useFolder(folder) {
  prefix = `${PREFIX}${JSON.stringify(folder)} `;
}

/** @param {string} start */
function keysFrom(start) {
  try {
    return Object.keys(localStorage).filter((key) => key.startsWith(start));
  } catch {
    return [];
  }
}

/** @param {string} key */
function read(key) {
  try {
    return localStorage.getItem(key) ?? "";
  } catch {
    return "";
  }
}

/**
 * @param {string} json
 * @returns {KeptDraft | undefined}
 */
export function parse(json) {
  try {
    const kept = JSON.parse(json);
    return kept.steps[kept.place].values && kept.original ? kept : undefined;
  } catch {
    return undefined;
  }
}

/** The ids of this folder's drafts that have edits. */
export function editedIds() {
  return keysFrom(prefix)
    .filter((key) => parse(read(key))?.edited)
    .map((key) => key.slice(prefix.length));
}

/** @param {string} id */
export function fetchDraft(id) {
  return read(prefix + id);
}

/** @param {string} words whether any folder's draft holds them */
export function isMentioned(words) {
  return keysFrom(PREFIX).some((key) => read(key).includes(words));
}

/**
 * Stores a draft. For want of room, drafts without edits go first, and then this one's history.
 *
 * @param {string} id
 * @param {KeptDraft} kept
 * @returns {boolean} whether it is stored
 */
export function storeDraft(id, kept) {
  /** @param {KeptDraft} draft */
  const put = (draft) => {
    try {
      localStorage.setItem(prefix + id, JSON.stringify(draft));
      return true;
    } catch {
      return false;
    }
  };
  if (put(kept)) {
    return true;
  }
  keysFrom(PREFIX)
    .filter((key) => !parse(read(key))?.edited)
    .forEach((key) => localStorage.removeItem(key));
  return put(kept) || put({ ...kept, steps: [kept.steps[kept.place]], place: 0 });
}
