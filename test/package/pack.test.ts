import { join } from "node:path";
import { utils, write as writeWorkbook } from "@e965/xlsx";
import { build } from "esbuild";
import { beforeAll, expect, test } from "vitest";
import { createTestHarness } from "wrangler";
import { priceHistory } from "../cli/support.ts";
import { launchBrowser } from "../support/browser.ts";
import { linkFolder, ROOT, scratch, succeed } from "../support/command.ts";
import {
  copySource,
  env,
  expectBaseCase,
  expectItRuns,
  expectOnlyRunTimeDependencies,
  install,
} from "./consumer.ts";

const { folder, write } = scratch();
const app = join(folder, "app");

beforeAll(async () => {
  const source = join(folder, "source");
  copySource(source);
  linkFolder(join(ROOT, "node_modules"), join(source, "node_modules"));
  const packed = await succeed("npm", ["pack", "--silent"], { cwd: source, env });
  write("app/package.json", { private: true, type: "module" });
  await install(app, join(source, packed.trim().split("\n").at(-1)));
});

test("it installs from npm pack with only what it needs, and runs", async () => {
  expectOnlyRunTimeDependencies(app);
  await expectItRuns(app);
});

test("the installed command reads a workbook", async () => {
  const book = utils.book_new(utils.json_to_sheet(priceHistory()), "Prices");
  write("app/prices.xlsx", writeWorkbook(book, { type: "buffer", bookType: "xlsx" }));
  const args = ["calibrate", "fuel-price", "prices.xlsx", "--json"];
  const printed = await succeed(join(app, "node_modules/.bin/fleetmix"), args, { cwd: app, env });
  expect(JSON.parse(printed).observations).toBe(120);
});

test("its types accept right calls and refuse wrong ones", async () => {
  write(
    "app/typed.ts",
    `import { type Answer, policy, sweep } from "fleetmix";
     import { calibrateDemand } from "fleetmix/calibrate";
     import { plan } from "fleetmix/plan";
     export const gap: number = (await plan({ start: "2027-01", groups: [] })).gap;
     const answer: Answer = policy({ scenario: { preset: "buses", fuelPrice: { tax: 1 } } });
     export const figures: number[] = [answer.order.hev, ...(await calibrateDemand("")).seasonalIndex];
     // @ts-expect-error: a misspelt field
     policy({ state: { mnth: 1 } });
     // @ts-expect-error: no input
     sweep({}, { points: 3 });`,
  );
  const flags = "--strict --noEmit --module nodenext --target es2022 typed.ts".split(" ");
  const tsc = join(ROOT, "node_modules/typescript/bin/tsc");
  expect(await succeed(process.execPath, [tsc, ...flags], { cwd: app })).toBe("");
});

test("a bundle runs in a browser, and carries no file reader", async () => {
  const contents = `import { policy } from "fleetmix"; globalThis.answer = policy();`;
  const { outputFiles, metafile } = await build({
    stdin: { contents, resolveDir: app },
    bundle: true,
    write: false,
    metafile: true,
  });
  const carried = Object.keys(Object.values(metafile.outputs)[0].inputs);
  expect(carried.filter((path) => /\/zod\//.test(path))).not.toEqual([]);
  expect(carried.filter((path) => /xlsx|papaparse|chardet|commander|highs/.test(path))).toEqual([]);
  const browser = await launchBrowser();
  try {
    const page = await browser.newPage();
    await page.addScriptTag({ content: outputFiles[0].text });
    expectBaseCase(await page.evaluate("answer"));
  } finally {
    await browser.close();
  }
});

test("it runs in someone else's Worker, file reading included", async () => {
  write(
    "app/worker.js",
    `import { policy } from "fleetmix";
     import { calibrateDemand } from "fleetmix/calibrate";
     export default {
       fetch: async (request) =>
         Response.json({ answer: policy(), fit: await calibrateDemand(await request.text()) }),
     };`,
  );
  const config = { name: "theirs", main: "worker.js", compatibility_date: "2026-12-01" };
  const harness = createTestHarness({ root: app, workers: [{ config }] });
  try {
    const { url } = await harness.listen();
    const body = "1\n1\n1\n1\n1\n1\n3\n3\n3\n3\n3\n3\n";
    const { answer, fit } = await (await fetch(url, { method: "POST", body })).json();
    expectBaseCase(answer);
    expect(fit.seasonalIndex[6]).toBeCloseTo(1.5);
  } finally {
    await harness.close();
  }
});
