import { chmodSync, existsSync, mkdirSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { execute, linkFolder, PATH_FOLDERS, ROOT, scratch, withPath } from "../support/command.ts";
import { type RunningWorker, startWorker } from "../support/worker.ts";
import { stepsOf } from "./examples.ts";
import { jsonMismatches, textMismatches } from "./matching.ts";

const PAGES = ["README.md", ...readdirSync(join(ROOT, "docs")).map((name) => `docs/${name}`)];
const LOCAL = /http:\/\/(127\.0\.0\.1|localhost):8787/g;
/** The shell examples are for a POSIX shell, which Windows lacks. */
const RUNNERS = process.platform === "win32" ? ["js"] : ["js", "sh"];
const { folder, write } = scratch();
let worker: RunningWorker;

beforeAll(async () => {
  mkdirSync(join(folder, "node_modules"));
  linkFolder(ROOT, join(folder, "node_modules/fleetmix"));
  const main = join(ROOT, "dist/lib/cli/main.js");
  chmodSync(write("bin/fleetmix", `#!/bin/sh\nexec "${process.execPath}" "${main}" "$@"\n`), 0o755);
  write("strict/.curlrc", "fail\n");
  worker = await startWorker();
});
afterAll(() => worker?.close());

function runExample(page, { runner, code, line, output }) {
  // An example may call the test's own Worker and nothing else.
  expect(code.replace(LOCAL, "")).not.toMatch(/https?:\/\//);
  const text = code.replace(LOCAL, worker.url).replace(/npm run -s fleetmix --/g, "fleetmix");
  const script = write(`${page}/line-${line}.${runner === "js" ? "mjs" : "sh"}`, text);
  const env = {
    ...withPath([join(folder, "bin"), ...PATH_FOLDERS]),
    FORCE_COLOR: "0",
    no_proxy: "*",
    // With no output to compare, an HTTP error must fail the example.
    CURL_HOME: join(folder, output ? "." : "strict"),
  };
  const options = { cwd: dirname(script), env, input: "" };
  return runner === "js"
    ? execute(process.execPath, [script], options)
    : execute("bash", ["-euo", "pipefail", script], options);
}

describe.each(PAGES.filter((page) => page.endsWith(".md")))("%s", (page) => {
  const markdown = readFileSync(join(ROOT, page), "utf8");
  const steps = stepsOf(markdown);

  test.each(steps.filter(({ runner }) => RUNNERS.includes(runner)))(
    "the example at line $line",
    async (step) => {
      const files = steps.filter(({ file, line }) => file && line < step.line);
      for (const { file, code } of files) write(`${page}/${file}`, code);
      const { code, stdout, stderr } = await runExample(page, step);
      expect(code !== 0, `exit ${code}\n${stderr}`).toBe(step.fails);
      if (!step.output) return;
      const { language, code: shown } = step.output;
      const mismatches =
        language === "json"
          ? jsonMismatches(JSON.parse(shown), JSON.parse(stdout))
          : textMismatches(shown, stdout + stderr);
      expect(mismatches, `It printed:\n${stdout.slice(0, 3000)}${stderr}`).toEqual([]);
    },
  );

  test("its links to other files lead somewhere", () => {
    const links = [...markdown.matchAll(/\]\((?![a-z]+:|[#/])([^)#\s]+)/g)].map(([, path]) => path);
    expect(links.filter((path) => !existsSync(join(ROOT, dirname(page), path)))).toEqual([]);
  });
});
