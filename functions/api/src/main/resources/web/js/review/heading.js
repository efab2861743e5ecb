import { api, download, request } from "../common/api.js";
import { openDialog } from "../common/dialog.js";
import { button, el } from "../common/dom.js";
import { attempt, failureNotice } from "../common/failure.js";
import { count, words } from "../common/format.js";
import { exportMenu, menu } from "../common/menu.js";
import { statusBadge } from "../common/progress.js";
import { showKeys } from "./keys.js";
import { askAuthor } from "./session.js";

const SHOWN_ELSEWHERE = ["rule_reader_only", "agent_failed", "unread_pages"];

/**
 * The document's name and state, and what can be done with it as a whole.
 *
 * @param {import("./session.js").Session} session
 */
export function heading({ report, review }) {
  const { id, document: file, reader } = report;
  const reading = reader.name === "rules" ? "Read by rules (no model)" : `Read by ${reader.model ?? reader.name}`;
  const base = `extractions/${id}`;
  const exports = exportMenu([
    ["Excel workbook", `${base}/export?format=xlsx`],
    ["CSV", `${base}/export?format=csv`],
    ["JSON report", `${base}/export?format=json`],
    ["PDF with highlights", `${base}/export?format=pdf`],
    ["PDF, cited pages only", `${base}/export?format=pdf&pages=cited`],
    ["Labels of the reviewed fields", `${base}/labels`],
  ]);
  const more = menu("More", [
    ["Extract again", () => extractAgain(report)],
    ["Download the original", () => download(`documents/${file.id}/original`)],
    ["Change your name", askAuthor],
    ["Keys", showKeys],
    ["Delete document", () => deleteDocument(file)],
  ]);
  const reviewed = Object.keys(review.reviewed).length;
  const facts = [
    file.pages > 0 && count(file.pages, "page"),
    report.data !== null && reading,
    reviewed > 0 && `${reviewed} reviewed`,
  ];
  return [
    el(
      "div.titles",
      {},
      el("h1", {}, file.name),
      el("p.muted", {}, statusBadge(report.status), facts.filter(Boolean).join(" · ")),
    ),
    el("div.actions", {}, report.data !== null && exports, file.id && more),
  ];
}

/**
 * What went wrong or was left out, each with its remedy.
 *
 * @param {PolicyReport} report
 */
export function reportNotices(report) {
  const failed = report.agents.filter((agent) => agent.error);
  const unread = report.document.unread_pages;
  const general = report.issues.filter((issue) => !issue.path && !SHOWN_ELSEWHERE.includes(issue.code));
  const retry = () => attempt(() => api(`extractions/${report.id}/retry`, { method: "POST" }).then(reopen));
  return el(
    "div.notices",
    {},
    report.error && failureNotice(report.error),
    failed.length > 0 &&
      el(
        "div.notice.bad",
        {},
        [...Map.groupBy(failed, (agent) => agent.error?.message)].map(([message, agents]) =>
          el("p", {}, el("strong", {}, `Not read: ${agents.map((agent) => words(agent.name)).join(", ")}. `), message),
        ),
        button("Retry the failed agents", retry),
      ),
    unread.length > 0 &&
      el(
        "p.notice.doubt",
        {},
        `Could not read ${unread.length > 1 ? "pages" : "page"} ${unread.join(", ")}. Look there yourself, or upload a clearer copy.`,
      ),
    general.length > 0 &&
      el(
        "details.notice.plain",
        { open: general.length < 3 },
        el("summary", {}, `${count(general.length, "note")} on this reading`),
        general.map((issue) => el("p", {}, issue.message)),
      ),
  );
}

function reopen() {
  dispatchEvent(new HashChangeEvent("hashchange"));
}

/** @param {PolicyReport} report */
async function extractAgain({ document: file, schema }) {
  /** @type {{id: string}} */
  const { id } = await api("extractions", { json: { document: file.id, name: file.name, schema: schema.id } });
  location.assign(`#/review/${id}`);
}

/** @param {DocumentInfo} file */
async function deleteDocument({ id, name }) {
  const warning = el("p", {}, `This deletes ${name} with all its reports and corrections. It cannot be undone.`);
  if (await openDialog({ title: "Delete this document?", confirm: "Delete", kind: "danger" }, warning)) {
    await request(`documents/${id}`, { method: "DELETE" });
    location.assign("#/");
  }
}
