/** `npm run build:lib`: the package's JavaScript and types, into `dist/lib`. */
import { execFileSync } from "node:child_process";
import { globSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, posix, relative, sep } from "node:path";

const root = join(import.meta.dirname, "..");
const lib = join(root, "dist/lib");

rmSync(lib, { recursive: true, force: true });
const tsc = join(root, "node_modules/typescript/bin/tsc");
execFileSync(process.execPath, [tsc, "-p", "shared/tsconfig.lib.json"], {
  cwd: root,
  stdio: "inherit",
});

// `#fleetmix/…` names the source, which the package leaves out.
for (const name of globSync("**/*.{js,ts}", { cwd: lib })) {
  const path = join(lib, name);
  const up = relative(dirname(path), lib).replaceAll(sep, posix.sep) || ".";
  const text = readFileSync(path, "utf8");
  writeFileSync(path, text.replace(/"#fleetmix\/(\w+)"/g, `"${up}/$1/index.js"`));
}
