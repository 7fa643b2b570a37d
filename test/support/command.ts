import { spawn } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll } from "vitest";

export const ROOT = fileURLToPath(new URL("../../", import.meta.url));

/** Windows lets anyone make a junction, but not a symbolic link. Elsewhere the two are the same. */
export const linkFolder = (target, path) => symlinkSync(target, path, "junction");

/** This environment with another PATH, which Windows may spell `Path`. */
export function withPath(folders, env = process.env) {
  const others = Object.entries(env).filter(([name]) => name.toUpperCase() !== "PATH");
  return { ...Object.fromEntries(others), PATH: folders.join(delimiter) };
}

export const PATH_FOLDERS = process.env.PATH.split(delimiter);

/** A temporary folder for one test file, and a function that writes a file into it. */
export function scratch() {
  const folder = mkdtempSync(join(tmpdir(), "fleetmix-"));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  const write = (name, content) => {
    const path = join(folder, name);
    const isData = typeof content === "string" || content instanceof Uint8Array;
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, isData ? content : JSON.stringify(content));
    return path;
  };
  return { folder, write };
}

/** On Windows, npm and the commands that it installs are batch files, which only a shell runs. */
function start(program, args, options) {
  if (process.platform !== "win32" || !/(^npm|fleetmix)$/.test(program)) {
    return spawn(program, args, options);
  }
  const quoted = [program, ...args].map((word) => (/^[\w.-]+$/.test(word) ? word : `"${word}"`));
  return spawn(quoted.join(" "), { ...options, shell: true });
}

/** Runs a program to its end. With no `input`, its standard input stays open, as a terminal's does. */
export function execute(program, args, { input, ...options } = {}) {
  return new Promise((resolve, reject) => {
    const child = start(program, args, options);
    const printed = { stdout: "", stderr: "" };
    for (const name of ["stdout", "stderr"]) {
      child[name].setEncoding("utf8").on("data", (text) => {
        printed[name] += text;
      });
    }
    if (input !== undefined) child.stdin.end(input);
    child.on("error", reject).on("close", (code) => resolve({ code, ...printed }));
  });
}

/** The same, but a failure throws. Returns what it printed. */
export async function succeed(program, args, options) {
  const { code, stdout, stderr } = await execute(program, args, options);
  if (code !== 0)
    throw new Error(`${program} ${args.join(" ")}: exit ${code}\n${stdout}\n${stderr}`);
  return stdout;
}
