import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { launchBrowser } from "./browser.ts";

const ENTRY = `
  import { answer, solve } from "../../shared/src/policy/index.ts";
  import { resolveRequest } from "../../shared/src/scenario/resolve.ts";
  import { solvers } from "./solvers.ts";
  globalThis.solveRequest = ([given, solver]) => {
    const request = resolveRequest(given);
    const start = performance.now();
    const table = (solvers[solver] ?? solve)(request);
    return { ms: performance.now() - start, answer: answer(table, request) };
  };`;

/** The product's solve, or one of `solvers` by name, in a blank Chromium page. */
export async function solverInBrowser() {
  const { outputFiles } = await build({
    stdin: { contents: ENTRY, resolveDir: fileURLToPath(new URL(".", import.meta.url)) },
    bundle: true,
    write: false,
  });
  const browser = await launchBrowser();
  const page = await browser.newPage();
  await page.addScriptTag({ content: outputFiles[0].text });
  return {
    version: browser.version(),
    solve: (request, solver = undefined) =>
      page.evaluate((given) => globalThis.solveRequest(given), [request, solver]),
    close: () => browser.close(),
  };
}
