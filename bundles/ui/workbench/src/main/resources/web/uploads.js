// The server holds an upload only in memory, so the browser keeps a copy to send again.

import { upload } from "./api.js";
import { isMentioned } from "./shelf.js";

const STORE = "uploads";

/**
 * @template T
 * @param {IDBRequest<T>} request
 * @returns {Promise<T>}
 */
function outcome(request) {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

/**
 * @template T
 * @param {(store: IDBObjectStore) => IDBRequest<T>} ask
 * @returns {Promise<T | undefined>} nothing if the browser's storage is full or off
 */
async function withStore(ask) {
  try {
    const opening = indexedDB.open("stirlab");
    opening.onupgradeneeded = () => opening.result.createObjectStore(STORE);
    const base = await outcome(opening);
    const request = ask(base.transaction(STORE, "readwrite").objectStore(STORE));
    base.close();
    return await outcome(request);
  } catch {
    return undefined;
  }
}

/**
 * @param {File} file
 * @returns {Promise<string>} its id, which is the same whenever the content is
 */
export async function uploadAndKeep(file) {
  const id = await upload(file);
  const content = await file.arrayBuffer();
  await withStore((store) => store.put(content, id));
  return id;
}

/**
 * @param {string} id
 * @returns {Promise<boolean>} whether there was a copy to send
 */
export async function uploadAgain(id) {
  const content = await withStore((store) => store.get(id));
  return content !== undefined && (await upload(new File([content], id))) === id;
}

/** Drops the copies that no stored draft names any more. */
export async function pruneUploads() {
  const ids = (await withStore((store) => store.getAllKeys())) ?? [];
  for (const id of ids.filter((each) => !isMentioned(String(each)))) {
    await withStore((store) => store.delete(id));
  }
}
