import { askFor } from "./dialog.js";
import { el } from "./dom.js";
import { Problem, toast } from "./failure.js";

/** @typedef {{method?: string, json?: unknown, body?: Blob, signal?: AbortSignal}} Options */

const KEY = "proviso.key";
const MOST_WAITS = 8;

/** @type {Promise<string | null> | undefined} */
let keyWanted;

/**
 * @template T
 * @param {string} path under /v1
 * @param {Options} [options]
 * @returns {Promise<T>}
 */
export async function api(path, options) {
  return (await request(path, options)).json();
}

/**
 * Asks for the key when the server wants one, and waits out a database that is waking.
 *
 * @param {string} path under /v1
 * @param {Options} [options]
 */
export async function request(path, { json, body, signal, method = json || body ? "POST" : "GET" } = {}) {
  for (let waits = 0; ; ) {
    const key = sessionStorage.getItem(KEY);
    const headers = new Headers(key ? { Authorization: `Bearer ${key}` } : {});
    if (json || body) headers.set("Content-Type", json ? "application/json" : "application/octet-stream");
    const content = json ? JSON.stringify(json) : body;
    const response = await patiently(`v1/${path}`, { method, headers, signal, body: content });
    if (response.ok) return response;
    const problem = await problemOf(response);
    if (response.status === 401) {
      await renewKey(key);
    } else if (problem.code === "database_unavailable" && waits++ < MOST_WAITS) {
      toast("The database is waking up. This can take half a minute.");
      await pause(Number(response.headers.get("Retry-After")) * 1000);
    } else {
      throw problem;
    }
  }
}

/**
 * Waits out throttling. The gateway answers 429 for its own limit, but 5xx for Lambda's, as it does for a function that
 * died halfway. So after a 5xx only a GET is repeated, and only if Proviso itself did not give the answer.
 *
 * @param {string} address
 * @param {RequestInit} [init]
 */
export async function patiently(address, init = {}) {
  for (let waits = 1; ; waits++) {
    const response = await reach(address, init);
    const unserved = response.status >= 500 && !response.headers.get("Content-Type")?.includes("problem+json");
    const throttled = response.status === 429 || (unserved && (init.method ?? "GET") === "GET");
    if (!throttled || waits > MOST_WAITS) return response;
    await pause(waits * 500 * (0.5 + Math.random()));
  }
}

/**
 * @param {string} address
 * @param {RequestInit} init
 */
export async function reach(address, init) {
  try {
    return await fetch(address, init);
  } catch {
    init.signal?.throwIfAborted();
    throw new Problem("unreachable", `${new URL(address, location.href).host} did not answer.`);
  }
}

/**
 * A link cannot carry the key, so the file is fetched first and then saved.
 *
 * @param {string} path under /v1
 */
export async function download(path) {
  const response = await request(path);
  const name = /filename\*=UTF-8''([^;]+)/.exec(response.headers.get("Content-Disposition") ?? "")?.[1];
  const href = URL.createObjectURL(await response.blob());
  el("a", { href, download: decodeURIComponent(name ?? "export") }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** `proviso serve` prints an address that ends in `#key=…`. The key is taken out of it, and so out of the history. */
export function takeKeyFromAddress() {
  const key = /^#key=([!-~]+)$/.exec(location.hash)?.[1];
  if (!key) return;
  sessionStorage.setItem(KEY, key);
  history.replaceState(null, "", "#/");
}

/** @param {number} milliseconds */
export function pause(milliseconds) {
  return new Promise((resolve) => setTimeout(resolve, milliseconds));
}

/**
 * Requests that are refused together share one dialog.
 *
 * @param {string | null} refused
 */
async function renewKey(refused) {
  if (sessionStorage.getItem(KEY) !== refused) return;
  keyWanted ??= askFor({
    title: refused ? "That key was refused" : "Enter the API key",
    why: "proviso serve prints it at the start, unless you set PROVISO_API_KEY. On AWS it is the stack's API key secret. This tab keeps it until you close it.",
    label: "API key",
    secret: true,
  });
  const key = await keyWanted;
  keyWanted = undefined;
  if (!key) throw new Problem("unauthorized", "This server needs its API key. Try again to enter it.");
  // A header cannot hold other characters; the server then refuses the key and the dialog comes back.
  sessionStorage.setItem(KEY, key.replace(/[^ -~]/g, "?"));
}

/** @param {Response} response */
async function problemOf(response) {
  /** @type {{code?: string, detail?: string}} */
  const problem = await response.json().catch(() => ({}));
  const code = response.status === 413 ? "too_large" : "server";
  return new Problem(problem.code ?? code, problem.detail ?? `The server answered with status ${response.status}.`);
}
