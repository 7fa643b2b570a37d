/** `npm run bench`, or `npm run bench -- released workerd` for some parts. */
import { cpus } from "node:os";
import { accuracy } from "./accuracy.ts";
import { front } from "./front.ts";
import { memory } from "./memory.ts";
import { plan } from "./plan.ts";
import { againstReleased, tables } from "./released.ts";
import { chromium, workerd } from "./runtimes.ts";
import { baseCase, datedChanges, extensions, scenarioSpread } from "./speed.ts";

/** These run when no part is named. */
const USUAL = {
  base: baseCase,
  released: againstReleased,
  dated: datedChanges,
  tables,
  spread: scenarioSpread,
  extensions,
};
const PARTS = { ...USUAL, plan, memory, workerd, chromium, front, accuracy };

const asked = process.argv.slice(2);
const unknown = asked.find((name) => !Object.hasOwn(PARTS, name));
if (unknown) {
  console.error(`No part is called "${unknown}". The parts: ${Object.keys(PARTS).join(", ")}.`);
  process.exit(2);
}

console.log(`${cpus()[0].model}, ${cpus().length} cores, Node ${process.version}`);
for (const name of asked.length > 0 ? asked : Object.keys(USUAL)) {
  console.log(`\n${name}`);
  await PARTS[name]();
}
