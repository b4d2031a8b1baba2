#!/usr/bin/env node
// Serves the built site on localhost.
import { createServer } from "node:http";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import sirv from "sirv";

const USAGE = "Usage: all-scores [--port <number>]\nServes the all-scores site on localhost.";

/** @param {string} message @returns {never} */
function stop(message) {
  console.error(`all-scores: ${message}`);
  process.exit(1);
}

function options() {
  try {
    return parseArgs({
      options: { port: { type: "string", short: "p" }, help: { type: "boolean", short: "h" } },
    }).values;
  } catch (error) {
    return stop(`${error instanceof Error ? error.message : error}\n${USAGE}`);
  }
}

const { help, port: chosen = process.env.PORT } = options();
let port = Number(chosen ?? 8080);
if (!Number.isInteger(port) || port < 0 || port > 65535)
  stop(`the port must be a number from 0 to 65535, not ${chosen}.`);

const server = createServer(
  sirv(fileURLToPath(new URL("../dist/site", import.meta.url)), { dev: true }),
);
server.on("error", (/** @type {NodeJS.ErrnoException} */ error) => {
  if (error.code === "EADDRINUSE" && chosen === undefined) server.listen(++port, "127.0.0.1");
  else stop(`cannot listen on port ${port} (${error.code}). Choose another with --port.`);
});
server.on("listening", () => {
  const address = /** @type {import("node:net").AddressInfo} */ (server.address());
  console.log(`all-scores is at http://localhost:${address.port}/ (Ctrl+C stops it)`);
});
if (help) console.log(USAGE);
else server.listen(port, "127.0.0.1");
