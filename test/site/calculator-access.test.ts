import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { axeViolations, overflow, SITE_ROOT, serveSite } from "../support/site.ts";
import { enter, exact, field, headline, ready } from "./calculator-support.ts";
import { browse, inNode } from "./calculator-tabs.ts";

const PHONE = { viewport: { width: 360, height: 740 } };
const site = await serveSite();
const open = await browse(site);

test("without JavaScript, the HTML holds the answer, its caveat and the charts' tables", async () => {
  const page = await open("", { javaScriptEnabled: false });
  expect(await headline(page)).toBe(inNode("").headline);
  const text = await page.locator("main").innerText();
  expect(text).toMatch(/Expected total cost\s+\$31\.5 million/);
  expect(text).toMatch(/Cost per year\s+\$2\.3\d million/);
  expect(text).toContain("outlook dates from 2012");
  expect(await page.locator("figure table:visible").count()).toBe(4);
});

test("the first load, with the Web Worker and the charts, is at most 200 KB gzipped", async () => {
  site.served.length = 0;
  const page = await open();
  await ready(page);
  await page.locator(".map-handle").waitFor();
  await page.waitForLoadState("networkidle");
  const code = [...new Set(site.served.filter((path) => /\.(js|wasm)$/.test(path)))];
  expect(code.join()).toMatch(/worker/);
  const bytes = code.reduce(
    (sum, path) => sum + gzipSync(readFileSync(join(SITE_ROOT, path))).length,
    0,
  );
  expect(bytes).toBeLessThanOrEqual(200_000);
});

test("the keyboard alone reaches the inputs, their help, the map and its table", async () => {
  const page = await open();
  await ready(page);
  const tabTo = async (target) => {
    for (let presses = 0; presses < 60; presses++) {
      await page.keyboard.press("Tab");
      if (await target.evaluate((element) => element === document.activeElement)) return;
    }
    throw new Error(`Tab never reached ${target}`);
  };
  await tabTo(page.getByRole("button", { name: "Help on Diesels you own" }));
  await page.keyboard.press("Enter");
  expect(await page.getByText("In your fleet today").first().isVisible()).toBe(true);
  await page.keyboard.press("Tab");
  await page.keyboard.type("60");
  await page.keyboard.press("Tab");
  await page.keyboard.press("ArrowRight");
  await tabTo(page.locator("summary", { hasText: "Credits and taxes" }));
  await page.keyboard.press("Enter");
  await tabTo(field(page, "purchaseCredit"));
  await page.keyboard.type("10");
  await tabTo(page.locator(".map-handle"));
  for (const key of ["Shift+ArrowUp", "ArrowUp", "ArrowLeft", "ArrowLeft"])
    await page.keyboard.press(key);
  expect(await exact(page)).toMatchObject(
    inNode("fleet.diesel=59&fleet.hev=11&purchaseCredit=0.1"),
  );
  await tabTo(page.getByRole("button", { name: "Table", exact: true }).first());
  await page.keyboard.press("Enter");
  expect(await page.getByRole("columnheader", { name: /buy diesels up to/ }).isVisible()).toBe(
    true,
  );
});

test("on a phone the start and the answer come first, and the answer stays in view while inputs change", async () => {
  const long = "W".repeat(80);
  const page = await open("", { ...PHONE, colorScheme: "dark" });
  await ready(page);
  for (const text of ["How many?", "Open the planner", "This plan saves", "Cost per year"]) {
    expect((await page.getByText(text).first().boundingBox()).y, text).toBeLessThan(700);
  }
  await page
    .locator(".sidebar details")
    .evaluateAll((all) => all.map((one) => one.setAttribute("open", "")));
  await enter(page, "rental.feePerMonth", "2000");
  const { headline: sentence } = await exact(page);
  const bar = page.locator(".answer-bar");
  expect(await bar.innerText()).toContain(sentence);
  expect((await bar.boundingBox()).y).toBe(0);
  expect(await axeViolations(page)).toEqual([]);
  expect(await overflow(page)).toBe(0);
  await enter(page, "technologies.hev.name", long);
  await exact(page);
  expect(await overflow(page)).toBe(0);
});

test("in the light scheme, with errors and tables showing, axe finds nothing", async () => {
  const page = await open("?price=cheap&fleet.diesel=140");
  await exact(page);
  await enter(page, "fleet.hev", "-1");
  for (const button of await page
    .locator(".charts")
    .getByRole("button", { name: "Table", exact: true })
    .all()) {
    await button.evaluate((element) => element.click());
  }
  expect(await axeViolations(page)).toEqual([]);
});

test("the printed report holds the answer and its assumptions, and no control", async () => {
  const page = await open("?fuelPrice.tax=0.5", { colorScheme: "dark" });
  const { headline: sentence, hash } = await exact(page);
  await page.emulateMedia({ media: "print" });
  const text = await page.locator("main").innerText();
  expect(text).toContain(sentence);
  expect(text).toMatch(/Extra fuel tax\s+\$0\.50\/gal/);
  expect(text).toContain(hash);
  expect(await page.locator(":is(input, select, .button):visible").count()).toBe(0);
  expect(await page.evaluate(() => getComputedStyle(document.body).backgroundColor)).toBe(
    "rgb(255, 255, 255)",
  );
});

test("an unknown address gets a page that leads back", async () => {
  const page = await open("no-such-page", PHONE, [expect.stringContaining("404")]);
  expect(await page.getByRole("link", { name: "Open the calculator" }).getAttribute("href")).toBe(
    "/",
  );
  expect(await axeViolations(page)).toEqual([]);
});
