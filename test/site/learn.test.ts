import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import Papa from "papaparse";
import { expect, test } from "vitest";
import { scenarioHash } from "../../shared/src/scenario/hash.ts";
import { readHash } from "../../site/src/analyses/place.ts";
import { readLink } from "../../site/src/calculator/link.ts";
import { RESUME } from "../../site/src/calculator/resume.ts";
import { ARTICLES, pathOf } from "../../site/src/learn/contents.ts";
import { axeViolations, overflow, SITE_ROOT, serveSite } from "../support/site.ts";
import { analysesOn } from "./analyses-support.ts";
import { exact } from "./calculator-support.ts";
import { browse, inNode } from "./calculator-tabs.ts";

const site = await serveSite();
const browseTo = await browse(site);
const PATHS = ["/learn/", ...ARTICLES.map(({ slug }) => pathOf(slug))];
const FAULTY_FIGURE = /NaN|undefined|null|Infinity|\[object/;

async function open(path, options = {}) {
  const page = await browseTo(path.slice(1), options);
  await page.waitForFunction(
    () =>
      !document.querySelector("astro-island[ssr]") &&
      [...document.querySelectorAll("canvas")].every(({ style }) => style.width),
  );
  return page;
}

test("without JavaScript each page has its finding, a table for each figure, and sound links", async () => {
  const page = await browseTo("learn/", { javaScriptEnabled: false });
  const index = await page.locator("main").innerText();
  for (const { slug, title } of ARTICLES) {
    await page.goto(site.url + pathOf(slug));
    expect(await page.locator("h1").innerText()).toBe(title);
    expect(index).toContain(await page.locator(".article-lede").innerText());
    expect(await page.locator("main").innerText()).not.toMatch(FAULTY_FIGURE);
    const figures = await page.locator("figure").count();
    expect(figures).toBeGreaterThanOrEqual(2);
    expect(await page.locator("figure table:visible").count()).toBe(figures);
    expect(await page.locator(":is(button, input, canvas):visible").count()).toBe(0);
    expect((await page.locator("math").count()) > 0).toBe(slug === "method");
    const html = readFileSync(join(SITE_ROOT, pathOf(slug), "index.html"), "utf8");
    for (const [, href] of html.matchAll(/<a [^>]*href="(\/[^"]*)"/g)) {
      const { pathname, search, hash } = new URL(href.replaceAll(/&(amp|#38);/g, "&"), site.url);
      expect(existsSync(join(SITE_ROOT, pathname, "index.html")), href).toBe(true);
      expect(readLink(search).faults).toEqual([]);
      if (hash && hash !== RESUME) expect(readHash(hash)).toBeDefined();
    }
  }
});

/** Moves each figure's control through all its positions, and returns what each one shows. */
function playEveryFigure(page) {
  return page
    .locator("figure:has(.explorer-controls):not(:has(.map))")
    .evaluateAll(async (figures) => {
      const played = [];
      for (const figure of figures) {
        const slider = figure.querySelector("input");
        const buttons = figure.querySelectorAll(".explorer-controls button");
        const frames = [];
        for (let i = 0; i < (slider ? Number(slider.max) + 1 : buttons.length); i++) {
          if (slider) Object.assign(slider, { value: i }).dispatchEvent(new Event("input"));
          else buttons[i].click();
          await new Promise((resolve) => setTimeout(resolve));
          const { search } = figure.querySelector(".figure-note a");
          frames.push({ text: figure.querySelector(".shown").textContent, search });
        }
        played.push(frames);
      }
      return played;
    });
}

test.each(PATHS)("%s works on a phone in the dark and a desktop in the light", async (path) => {
  const page = await open(path, { viewport: { width: 360, height: 740 }, colorScheme: "dark" });
  expect(await axeViolations(page)).toEqual([]);
  const played = await playEveryFigure(page);
  expect(played.length > 0).toBe(path !== "/learn/");
  for (const frames of played) {
    expect(new Set(frames.map(({ text }) => text)).size).toBe(frames.length);
    for (const { text, search } of frames) {
      expect(text).not.toMatch(FAULTY_FIGURE);
      expect(readLink(search).faults).toEqual([]);
    }
  }
  expect(await overflow(page)).toBe(0);

  await page.setViewportSize({ width: 1280, height: 800 });
  await page.emulateMedia({ colorScheme: "light" });
  expect(await axeViolations(page)).toEqual([]);
});

test("a slider moves by keyboard, and the CSV and the calculator follow it", async () => {
  const page = await open(pathOf("what-moves-the-answer"));
  const figure = page.locator("figure").first();
  const picture = () => figure.locator("canvas").evaluate((canvas) => canvas.toDataURL());
  const before = await picture();
  await figure.getByRole("slider").press("ArrowRight");
  await expect.poll(picture).not.toBe(before);
  const [, hybrids, diesels] = /Buy (\d+) hybrids and (\d+) diesels/.exec(await figure.innerText());

  const link = figure.getByRole("link", { name: "Open in the calculator" });
  const { request } = readLink(await link.evaluate(({ search }) => search));
  expect(request.scenario.technologies.map(({ wearPerYear }) => wearPerYear)).toEqual([0.09, 0.09]);

  const saved = page.waitForEvent("download");
  await figure.getByRole("button", { name: /Download CSV/ }).click();
  const rows = Papa.parse(readFileSync(await (await saved).path(), "utf8")).data;
  expect(rows).toContainEqual(["# scenarioHash", scenarioHash(request)]);
  expect(rows.find(([wear]) => wear === "9").slice(1, 3)).toEqual([hybrids, diesels]);

  await link.click();
  const { headline } = await exact(page);
  expect(headline).toContain(`${hybrids} hybrids`);
  expect(headline).toContain(`${diesels} diesels`);
});

test("the map fetches the solver only once it is moved, and then agrees with Node", async () => {
  site.served.length = 0;
  const page = await open(pathOf("policy"));
  expect(site.served.join()).not.toMatch(/worker/);
  const map = page.locator("figure").first();
  await map.getByRole("slider", { name: /Month/ }).press("ArrowLeft");
  await map.getByRole("slider", { name: /Fuel price/ }).fill("8");
  await map.locator(".map-handle").press("Shift+ArrowRight");
  const query = "month=6&price=8&fleet.diesel=30&fleet.hev=10";
  const reading = () => map.locator(".reading-line").innerText();
  await expect.poll(reading, { timeout: 60_000 }).toBe(`${inNode(query).headline}.`);
  expect(await map.getByRole("link").getAttribute("href")).toBe(`/?${query}`);
  expect(site.served.join()).toMatch(/worker/);
});

test("links that carry an analysis's options land on their figure", async () => {
  const figure = (page, title) => page.locator("figure", { hasText: title });
  const pickFrame = async (page, title, label) => {
    await figure(page, title).getByRole("button", { name: label }).click();
    const reading = await figure(page, title).locator(".reading-line").innerText();
    await figure(page, title).getByRole("link").click();
    return reading;
  };
  const page = await open(pathOf("hindsight"));
  const { panel, finding } = analysesOn(page);
  const [, loss] = /getting cheap costs \$([\d,]+)/.exec(await page.locator("main").innerText());
  await page.getByRole("link", { name: "make this test" }).click();
  const [, shown] = /heads for \$3\.56.* costs \$([\d,]+)/.exec(await finding());
  const amount = (text) => Number(text.replaceAll(",", ""));
  expect(amount(shown) / amount(loss)).toBeCloseTo(1, 1);
  await panel.getByText(/\$8\.50.*\(yours, safest\)/).waitFor();

  await page.goBack();
  await page.locator("astro-island[ssr]").first().waitFor({ state: "detached" });
  const replayed = await pickFrame(page, "On the prices that came", "NPV rule");
  await finding(/“Only diesels” would have cost .* less/);
  const row = await panel
    .getByRole("row", { name: /^NPV rule/ })
    .first()
    .innerText();
  expect(replayed).toContain(`$${(amount(/\$([\d,]+)/.exec(row)[1]) / 1e6).toFixed(2)} million`);
  expect(await panel.getByLabel("Strategy", { exact: true }).inputValue()).toBe("npv-rule");

  await page.goto(site.url + pathOf("mixed-fleet"));
  await page.locator("astro-island[ssr]").first().waitFor({ state: "detached" });
  const first = page.locator("figure").first();
  await first.getByRole("button", { name: "Only diesels" }).click();
  await first.getByRole("button", { name: "Table" }).click();
  const table = await first.locator("table").innerText();
  await first.getByRole("link").click();
  const year = figure(page, "The first year’s work");
  await year.getByRole("button", { name: "Table" }).click();
  expect(await year.locator("table").innerText()).toBe(table);
});
