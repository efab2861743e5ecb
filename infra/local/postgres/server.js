// Embedded PostgreSQL with pgvector.    usage: node server.js DATA_DIR [PORT BUFFERS [TEMPLATE]]
// With a port, it reads a password from standard input, serves on loopback, and stops when standard input closes,
// which also happens when its parent is killed. Without one, it only creates the data folder.
import { cpSync, existsSync, renameSync, rmSync } from "node:fs";
import { createServer } from "node:net";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { PGlite } from "@electric-sql/pglite";
import { vector } from "@electric-sql/pglite-pgvector";
import { Backend } from "./backend.js";

const [folder = "", port, buffers = "128MB", migrated = ""] = process.argv.slice(2);
const template = [migrated, fileURLToPath(new URL("template", import.meta.url))].find(existsSync);

const startParams = [...PGlite.defaultStartParams, "-c", `shared_buffers=${buffers}`];

/** @param {string} path */
const open = (path) =>
  PGlite.create(path, { extensions: { vector }, startParams, initDbStartParams: ["--wal-segsize=1"] });

/**
 * Every new home copies this, so it is kept small: short log files, and none of the databases that others are made from.
 * @param {string} path
 */
async function initialise(path) {
  const database = await open(path);
  for (const name of ["template0", "template1"]) {
    await database.exec(`ALTER DATABASE ${name} IS_TEMPLATE false`);
    await database.exec(`DROP DATABASE ${name}`);
  }
  await database.close();
}

/** Builds the folder under another name first, so that a kill halfway leaves nothing that looks like a database. */
async function create() {
  const draft = `${folder}.new`;
  rmSync(draft, { recursive: true, force: true });
  if (template) {
    cpSync(template, draft, { recursive: true });
  } else {
    await initialise(draft);
  }
  renameSync(draft, folder);
}

async function serve() {
  // Ctrl-C reaches the whole process group; the parent closes us once it is done with the database.
  process.on("SIGINT", () => {});
  process.stdout.on("error", () => {});
  const input = createInterface({ input: process.stdin })[Symbol.asyncIterator]();
  const password = await input.next();
  if (password.done) return;
  if (!existsSync(folder)) await create();
  const backend = new Backend(await open(folder), password.value);
  createServer({ noDelay: true }, (socket) => backend.serve(socket)).listen(Number(port), "127.0.0.1", () =>
    process.stdout.write("ready\n"),
  );
  await input.next();
  await backend.close();
}

await (port ? serve() : create());
process.exit(0);
