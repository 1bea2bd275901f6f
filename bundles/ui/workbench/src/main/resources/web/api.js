const GONE = "The workbench does not answer; is stirlab serve still running?";

/** An answer other than the one asked for. */
export class Refusal extends Error {
  /**
   * @param {number} status
   * @param {{error: string, problems?: Problem[]}} answer
   */
  constructor(status, { error, problems = [] }) {
    super(error);
    this.status = status;
    this.problems = problems;
  }
}

let token = "";

/** Moves a token from the address, where it would be shown and bookmarked, into this tab's storage. */
function takeToken() {
  const given = /^#token=(.+)/.exec(location.hash)?.[1];
  token = given?.replace(/%[\da-f]{2}/gi, decodeURIComponent) ?? token;
  try {
    token ||= sessionStorage.getItem("token") ?? "";
    if (given) {
      sessionStorage.setItem("token", token);
      history.replaceState(null, "", location.pathname + location.search);
    }
  } catch {
    // With storage off, the token stays in the address, for the next reload.
  }
  return Boolean(given);
}

takeToken();
addEventListener("hashchange", () => takeToken() && location.reload());

/**
 * @param {string} operation
 * @param {RequestInit} [request]
 */
async function send(operation, request) {
  const headers = new Headers(request?.headers);
  if (token) {
    headers.set("Authorization", `Bearer ${token}`);
  }
  const response = await fetch(`api/${operation}`, { ...request, headers }).catch((failure) => {
    throw request?.signal?.aborted ? failure : new Error(GONE);
  });
  if (!response.ok) {
    throw new Refusal(response.status, await response.json());
  }
  return response;
}

/** @param {"status" | "catalog"} operation */
export async function get(operation) {
  return (await send(operation)).json();
}

/**
 * @param {ApiCall} call
 * @param {AbortSignal} [signal]
 */
export function post({ operation, query }, signal, accept = "*/*") {
  const headers = { "Content-Type": "application/json", Accept: accept };
  return send(operation, { method: "POST", headers, body: JSON.stringify(query), signal });
}

/** @param {ApiCall} call */
export async function ask(call) {
  return (await post(call)).json();
}

/**
 * Hands over each line of the answer as it comes. Aborting cancels the server's work too.
 *
 * @param {ApiCall} call
 * @param {AbortSignal} signal
 * @param {(line: Line) => void} take
 */
export async function stream({ operation, query }, signal, take) {
  const call = { operation, query: { ...query, format: "detailed" } };
  const response = await post(call, signal, "application/x-ndjson");
  const reader = response.body?.pipeThrough(new TextDecoderStream()).getReader();
  let rest = "";
  for (let part = await reader?.read(); part && !part.done; part = await reader?.read()) {
    const lines = part.value.split("\n");
    lines[0] = rest + lines[0];
    rest = lines.pop() ?? "";
    for (const text of lines) {
      signal.throwIfAborted();
      const line = JSON.parse(text);
      if (line.error) {
        throw new Error(line.error);
      }
      take(line);
    }
  }
}

/**
 * @param {File} file
 * @returns {Promise<string>} its id
 */
export async function upload(file) {
  if (file.size > 40 << 20) {
    throw new Error(`${file.name} is larger than the limit of 40 MB; split it or thin it out`);
  }
  const headers = { "Content-Type": "application/octet-stream" };
  return (await (await send("upload", { method: "POST", headers, body: file })).json()).id;
}

/** @param {unknown} failure */
export function reason(failure) {
  return failure instanceof Error ? failure.message : String(failure);
}
