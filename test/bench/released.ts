/** This version against 0.1.0, through the library. That version is built here, from its commit. */
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync } from "node:fs";
import { fileURLToPath } from "node:url";
import * as current from "../../shared/src/index.ts";
import { check, inTurns, report, short } from "./measure.ts";

const COMMIT = "af1c429";
const ROOT = new URL("../../", import.meta.url);
const FOLDER = new URL(`dist/${COMMIT}/`, ROOT);

function loadReleased() {
  if (!existsSync(new URL("shared/build/kernel.workerd.js", FOLDER))) {
    mkdirSync(FOLDER, { recursive: true });
    const run = (cwd, program, ...args) => execFileSync(program, args, { cwd, stdio: "inherit" });
    const archive = fileURLToPath(new URL("source.tar", FOLDER));
    run(ROOT, "git", "archive", "--output", archive, COMMIT, "shared", "package.json");
    run(FOLDER, "tar", "-xf", "source.tar");
    run(FOLDER, process.execPath, "shared/kernel/build.ts");
  }
  return import(new URL("shared/src/index.ts", FOLDER).href);
}

const WORK = [
  { call: "policy", preset: "cce-2013", floor: 2.5, runs: 21, warmUps: 8 },
  { call: "policy", preset: "step-vans", floor: 3.5, runs: 5, warmUps: 1 },
  { call: "compare", preset: "step-vans", floor: 3.5, runs: 3, warmUps: 1 },
  { call: "tornado", preset: "cce-2013", floor: 5, runs: 3, warmUps: 1 },
  { call: "breakEvens", preset: "cce-2013", floor: 5, runs: 3, warmUps: 1 },
];

export async function againstReleased() {
  const libraries = [await loadReleased(), current];
  for (const { call, preset, floor, runs, warmUps } of WORK) {
    const tasks = libraries.map((library) => () => library[call]({ scenario: { preset } }));
    const [before, now] = inTurns(tasks, runs, warmUps);
    report(`${call}, ${preset}: 0.1.0, now`, `${short(before)} ms, ${short(now)} ms`);
    check("  speed-up", before / now, { atLeast: floor });
  }
}

export async function tables() {
  const released = await loadReleased();
  const known = released.presets().map(({ id }) => id);
  for (const { id } of current.presets()) {
    const sizeIn = (library) => library.solve({ scenario: { preset: id } }).bytes.length;
    const size = sizeIn(current);
    report(id, `${short(size / 1e6)} MB`);
    if (known.includes(id))
      check("  smaller than in 0.1.0", sizeIn(released) / size, { atLeast: 3 });
  }
}
