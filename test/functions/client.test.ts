/** A client made from the document by openapi-typescript and openapi-fetch, both at their defaults. */
import { copyFileSync } from "node:fs";
import { join } from "node:path";
import generateTypes, { astToString } from "openapi-typescript";
import { expect, test } from "vitest";
import { linkFolder, ROOT, scratch, succeed } from "../support/command.ts";
import { useApi } from "./support/api.ts";
import { callEveryRoute } from "./support/client.ts";
import { document } from "./support/document.ts";

const api = useApi();
const { folder, write } = scratch();

test("its calls compile", async () => {
  write("api.d.ts", astToString(await generateTypes(document)));
  copyFileSync(join(import.meta.dirname, "support/client.ts"), join(folder, "client.ts"));
  linkFolder(join(ROOT, "node_modules"), join(folder, "node_modules"));
  const flags = "--strict --noEmit --skipLibCheck --module esnext --target es2022".split(" ");
  const tsc = join(ROOT, "node_modules/typescript/bin/tsc");
  expect(await succeed(process.execPath, [tsc, ...flags, "client.ts"], { cwd: folder })).toBe("");
});

test("it calls every route, and its lists and ids arrive", async () => {
  const { replies, called } = await callEveryRoute(api.url());
  for (const { response, error } of Object.values(replies)) expect(error, response.url).toBeFalsy();
  const described = Object.entries(document.paths).flatMap(([path, item]) =>
    Object.keys(item).map((method) => `${method.toUpperCase()} ${path}`),
  );
  expect([...new Set(called)].sort()).toEqual(described.sort());

  const { policy, limits, sweep, outlooks, longRuns } = replies;
  expect(policy.data.state.fleet).toEqual({ diesel: 7, hev: 0 });
  expect(policy.data.dispatch.demand).toBe(30);
  expect(limits.data.limits[0].curves.map(({ id }) => id)).toEqual(["hev", "diesel"]);
  expect(sweep.data.points.map(({ value }) => value)).toEqual([0, 1]);
  expect(outlooks.data.outlooks.map(({ longRun }) => longRun)).toEqual([6, 4]);
  expect(longRuns.data.outlooks.map(({ longRun }) => longRun)).toEqual([6, 4, 5]);
});
