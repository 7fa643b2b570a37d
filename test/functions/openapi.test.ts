import { describe, expect, test } from "vitest";
import { shortened } from "../../functions/build/openapi/examples.ts";
import { PRESETS } from "../../shared/src/scenario/presets/index.ts";
import { queryFromRequest, requestFromQuery } from "../../shared/src/scenario/query.ts";
import { launchBrowser } from "../support/browser.ts";
import { axeViolations, openPage, overflow } from "../support/site.ts";
import { newRequest, useApi } from "./support/api.ts";
import { document, expectDocumented, faultsOf, resolved } from "./support/document.ts";

const api = useApi();
const paths = Object.keys(document.paths);
const json = (holder) => holder.content["application/json"];

test("/openapi.json describes each route of the Worker, and no other", async () => {
  expect((await api.get("/openapi.json")).json).toEqual(document);
  const [{ message }] = (await api.get("/nowhere")).json.errors;
  const served = /one of: (.*?)\. /.exec(message)[1].split(", ");
  expect(served.sort()).toEqual(paths.toSorted());
  for (const path of paths) {
    const { headers } = await api.call(path, { method: "PUT" });
    const methods = headers
      .get("allow")
      .toLowerCase()
      .match(/get|post/g);
    expect(Object.keys(document.paths[path]), path).toEqual(methods);
  }
});

test("every reference leads somewhere", () => {
  const references = [...JSON.stringify(document).matchAll(/"\$ref":"([^"]*)"/g)];
  expect(references.length).toBeGreaterThan(100);
  for (const [, $ref] of references) expect(resolved({ $ref }), $ref).not.toEqual({ $ref });
});

test.each(paths.filter((path) => path !== "/plan"))(
  "%s answers its examples as the document says",
  async (path) => {
    const { get, post } = document.paths[path];
    const { example } = json(get.responses[200]);
    // With no reply to compare, an example's many solves may as well be quick ones.
    const quick = post && !example ? newRequest() : undefined;
    const got = await api.get(get["x-example"] + (quick ? `&${queryFromRequest(quick)}` : ""));
    expect(got.status).toBe(200);
    expectDocumented("get", path, got);
    if (example) expect(shortened(got.json)).toEqual(shortened(example));
    if (!post) return;

    const body = json(post.requestBody);
    expect(faultsOf(body.schema, body.example)).toBe("");
    const posted = await api.post(path, { ...body.example, ...quick });
    expectDocumented("post", path, posted);
    expect(posted.text).toBe(got.text);
    expectDocumented("post", path, await api.post(path, { nonsense: 1 }));
  },
);

test("/plan answers its example as the document says", async () => {
  const { schema, example } = json(document.paths["/plan"].post.requestBody);
  expect(faultsOf(schema, example)).toBe("");
  const include = { limitCosts: true, budgets: [3e6], outlooks: true };
  const reply = await api.post("/plan", { ...example, include });
  expect(reply.status).toBe(200);
  expectDocumented("post", "/plan", reply);
  expectDocumented("post", "/plan", await api.post("/plan", {}));
});

test("the request's schema refuses what the route refuses", () => {
  const { schema } = json(document.paths["/policy"].post.requestBody);
  for (const { scenario, state } of PRESETS) expect(faultsOf(schema, { scenario, state })).toBe("");
  expect(faultsOf(schema, { state: { month: 13 } })).toContain("<= 12");
  expect(faultsOf(schema, { scenario: { discount: 0.1 } })).toContain("additional");
});

test("each name in a calculator link is a described parameter", () => {
  const parameters = document.paths["/policy"].get.parameters.map(resolved);
  const patterns = parameters.flatMap(({ name, schema }) =>
    Object.keys(schema.patternProperties ?? { [`^${name}$`]: true }),
  );
  const dated = requestFromQuery(new URLSearchParams("year=2027&changes=carbonPrice:9@2030-01"));
  const names = [...PRESETS, newRequest({ horizonMonths: 9 }), dated].flatMap((request) => [
    ...queryFromRequest(request).keys(),
  ]);
  expect(names).toContain("technologies.bev.purchasePrice");
  expect(names.filter((name) => !patterns.some((one) => new RegExp(one).test(name)))).toEqual([]);
});

describe("in a browser, under the Worker's own headers", () => {
  test("the reference lists each route, and sends its examples", async () => {
    await using browser = await launchBrowser();
    const viewport = { width: 360, height: 740 };
    const { page, faults } = await openPage(browser, `${api.url()}/api/`, { viewport });
    expect(await page.locator(".api-path").allTextContents()).toEqual(paths);
    expect(await page.locator("#start pre").first().textContent()).toContain(api.url());

    expect(await page.locator("main").textContent()).not.toMatch(/undefined|NaN/);
    const deadLinks = await page
      .locator('a[href^="#"]')
      .evaluateAll((links) =>
        links.map(({ hash }) => hash).filter((hash) => !window.document.querySelector(hash)),
      );
    expect(deadLinks).toEqual([]);

    const policy = page.locator("#getAnswer");
    await policy.getByRole("textbox").fill("fleet.diesel=400");
    await policy.getByRole("button").click();
    await policy.getByText("Status 200, Policy-Source: precomputed").waitFor();
    const shown = JSON.parse(await policy.locator(".api-reply pre").innerText());
    expect(shown).toEqual((await api.get("/policy?fleet.diesel=400")).json);

    expect(faults).toEqual([]);
    expect(await overflow(page)).toBe(0);
    expect(await axeViolations(page)).toEqual([]);

    await policy.getByRole("textbox").fill("<img>=1");
    await policy.getByRole("button").click();
    await policy.getByText("Status 400").waitFor();
    expect(await policy.locator(".api-reply pre").innerText()).toContain("<img>");
  });
});
