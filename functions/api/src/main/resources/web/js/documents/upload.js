import { api, reach } from "../common/api.js";
import { button, el, labelled, options } from "../common/dom.js";
import { failureNotice, Problem } from "../common/failure.js";

/** A Lambda takes 6 MB, after Base64. Larger files go straight to the bucket. */
const LARGEST_DIRECT = 4_000_000;
const LARGEST = 100 * 1024 * 1024;
const ACCEPTED = ".pdf,.docx,.png,.jpg,.jpeg,.tif,.tiff";

/**
 * The drop zone.
 *
 * @param {Route} route
 * @param {() => unknown} onAccepted
 */
export function uploader({ signal }, onAccepted) {
  const picker = el("input.unseen", { type: "file", accept: ACCEPTED, multiple: true });
  const schema = el(
    "select",
    {},
    options([
      ["auto", "Detect"],
      ["life", "Life"],
      ["pc", "Property and casualty"],
    ]),
  );
  const notes = el("div.uploads");
  const zone = el(
    "div.drop",
    {},
    el(
      "div",
      {},
      el("strong", {}, "Drop policies here"),
      el("p.muted", {}, "PDF, Word (DOCX), PNG, JPEG or TIFF, up to 100 MB each"),
    ),
    labelled("Schema", schema),
    el("label.button.primary", {}, "Choose files", picker),
  );

  /** @param {File[]} files */
  async function uploadAll(files) {
    const chosen = schema.value;
    const queue = files.map((file) => ({ file, note: el("p.muted", {}, `Uploading ${file.name}…`) }));
    notes.append(...queue.map(({ note }) => note));
    /** @type {Promise<{id: string}> | undefined} */
    const batch = files.length > 1 ? api("batches", { json: {} }) : undefined;
    for (const { file, note } of queue) {
      try {
        await upload(file, chosen, (await batch)?.id);
        note.remove();
        if (!signal.aborted) onAccepted();
      } catch (error) {
        const notice = failureNotice(error, () => {
          notice.remove();
          return uploadAll([file]);
        });
        notice.prepend(el("p", {}, `${file.name} was not uploaded.`));
        notice.append(button("Dismiss", () => notice.remove(), "quiet"));
        note.replaceWith(notice);
      }
    }
  }

  picker.addEventListener("change", () => {
    void uploadAll([...(picker.files ?? [])]);
    picker.value = "";
  });
  addEventListener("dragover", () => zone.classList.add("over"), { signal });
  addEventListener("dragleave", () => zone.classList.remove("over"), { signal });
  addEventListener(
    "drop",
    (event) => {
      zone.classList.remove("over");
      void uploadAll([...(event.dataTransfer?.files ?? [])]);
    },
    { signal },
  );
  void addStoredSchemas(schema, signal);
  return el("div", {}, zone, notes);
}

/**
 * @param {HTMLSelectElement} select
 * @param {AbortSignal} signal
 */
async function addStoredSchemas(select, signal) {
  /** @type {{schemas: {id: string}[]}} */
  const { schemas } = await api("schemas", { signal }).catch(() => ({ schemas: [] }));
  const known = [...select.options].map((option) => option.value);
  select.append(...options(schemas.filter(({ id }) => !known.includes(id)).map(({ id }) => [id, id])));
}

/**
 * @param {File} file
 * @param {string} schema
 * @param {string | undefined} batch
 */
async function upload(file, schema, batch) {
  const order = { name: file.name, schema, ...(batch && { batch }) };
  if (file.size > LARGEST) throw new Problem("too_large", "The file is over the limit of 100 MB.");
  if (file.size <= LARGEST_DIRECT) {
    await api(`extractions?${new URLSearchParams(order)}`, { body: file });
    return;
  }
  /** @type {{upload_url: string}} */
  const accepted = await api("extractions", { json: order });
  const response = await reach(accepted.upload_url, { method: "PUT", body: file });
  if (!response.ok) throw new Problem("server", `The bucket refused the file with status ${response.status}.`);
}
