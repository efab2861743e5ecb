import { button, el, fill, required } from "./dom.js";

/** @type {Record<string, string>} */
const NEXT_STEPS = {
  not_a_pdf: "Open the file to see what it is. Save or print it as a PDF, and upload that.",
  damaged_file: "Download the file again, or open it and save it as a PDF.",
  damaged_pdf: "Download the file again, or open it and print it to a new PDF.",
  empty_file: "Download or copy the file again, then upload it.",
  password_required: "Save a copy without the password and upload that, or use proviso extract --password.",
  too_large: "Split the document into smaller files and upload those.",
  no_readable_text: "Upload a sharper scan, or the original PDF.",
  not_insurance: "To read it all the same, choose a schema beside the drop zone and upload it again.",
  not_found: "It may have been deleted. Go to Documents to see what is stored.",
  unreachable: "Check your connection and that the server is running, then try again.",
  server: "Try again. If it keeps failing, the server's log has the cause.",
};

const TOAST_MILLISECONDS = 4000;

/** A failure with a code from the API or the page. */
export class Problem extends Error {
  /**
   * @param {string} code
   * @param {string} message
   */
  constructor(code, message) {
    super(message);
    this.code = code;
  }
}

/**
 * The cause, and the next step where the message does not give one itself.
 *
 * @param {unknown} error
 * @param {() => unknown} [retry]
 */
export function failureNotice(error, retry) {
  const { code = "", message = String(error) } = /** @type {Partial<Failure>} */ (error);
  return el(
    "div.notice.bad",
    { role: "alert" },
    el("strong", {}, message),
    Object.hasOwn(NEXT_STEPS, code) && el("p", {}, NEXT_STEPS[code]),
    retry && button("Try again", retry),
  );
}

let toastTimer = 0;

/** @param {string} message */
export function toast(message) {
  const place = required("#toast");
  fill(place, el("div.notice.dark", {}, message));
  clearTimeout(toastTimer);
  toastTimer = setTimeout(() => fill(place), TOAST_MILLISECONDS);
}

/**
 * Runs an action that has no place of its own for a failure.
 *
 * @param {() => Promise<unknown>} action
 */
export async function attempt(action) {
  try {
    await action();
  } catch (error) {
    if (!(error instanceof DOMException && error.name === "AbortError")) showFailure(error);
  }
}

/**
 * It stays in view until it is dismissed.
 *
 * @param {unknown} error
 */
export function showFailure(error) {
  const notice = failureNotice(error);
  notice.append(button("Dismiss", () => notice.remove()));
  clearTimeout(toastTimer);
  fill(required("#toast"), notice);
}
