import { readFileSync } from "node:fs";
import Papa from "papaparse";
import { afterAll, expect, test } from "vitest";
import { compare } from "#fleetmix/analysis";
import { scenarioHash } from "../../shared/src/scenario/hash.ts";
import { base } from "../analysis/support.ts";
import { launchBrowser } from "../support/browser.ts";
import { axeViolations, openPage, overflow, serveSite } from "../support/site.ts";

const [browser, site] = await Promise.all([launchBrowser(), serveSite()]);
afterAll(() => Promise.all([browser.close(), site.close()]));

async function openAnalyses(query = "", options = {}) {
  const opened = await openPage(browser, `${site.url}/?${query}`, options);
  const { page } = opened;
  page.setDefaultTimeout(90_000);
  await page.getByRole("heading", { name: "Explore further" }).scrollIntoViewIfNeeded();
  const panel = page.locator(".analyses");
  return {
    ...opened,
    panel,
    choose: (name) => panel.getByRole("tab", { name }).click(),
    async finding(pattern) {
      const heading = panel.locator("[data-status=done] :not(.stale) > .finding h3");
      return heading.filter({ hasText: pattern }).textContent();
    },
    async csv(title) {
      const download = page.waitForEvent("download");
      await panel.getByRole("button", { name: `Download CSV: ${title}` }).click();
      const text = readFileSync(await (await download).path(), "utf8").replace(/^\ufeff/, "");
      return Papa.parse(text, { dynamicTyping: true, skipEmptyLines: true }).data;
    },
  };
}

const PHONE = { viewport: { width: 360, height: 740 }, colorScheme: "dark" };

/** Each tab leads with its finding, fits the screen and passes axe. */
async function expectFindings({ page, choose, finding }, findings) {
  for (const [tab, pattern] of findings) {
    await choose(tab);
    expect(await finding(/./)).toMatch(pattern);
    expect(await overflow(page), tab).toBe(0);
    expect(await axeViolations(page, "#explore"), tab).toEqual([]);
  }
}

test("the base case's strategies, years ahead and wrong outlook, on a phone and on paper", async () => {
  const opened = await openAnalyses("", PHONE);
  const { page, panel, faults, close } = opened;
  await expectFindings(opened, [
    [
      "Strategies",
      /saves \$[78]\d\d,000 over the usual NPV rule, and \$4\d\d,000 over buying only hybrids/,
    ],
    ["Years ahead", /In 10 years, expect to hold about \d\d hybrids and \d\d diesels/],
    ["Wrong outlook", /If fuel heads for \$4\.25 instead of \$8\.50, your plan costs/],
  ]);
  await page.emulateMedia({ media: "print" });
  expect(await panel.locator("button:visible, input:visible").count()).toBe(0);
  expect(await panel.locator("h3").isVisible()).toBe(true);
  expect(faults).toEqual([]);
  await close();
});

test("the analyses that solve many times, from today's fleet and from none", async () => {
  // One known fuel price makes each solve quick.
  const certain = [
    "price",
    ..."reference longRun min max".split(" ").map((key) => `fuelPrice.${key}`),
  ]
    .map((name) => `${name}=8`)
    .join("&");
  const opened = await openAnalyses(`${certain}&month=1&fleet.diesel=20&fleet.hev=60#vary`, PHONE);
  const { panel, finding, faults, close } = opened;
  await expectFindings(opened, [["Vary an input", /best move barely changes as yearly wear/]]);
  await panel.getByLabel("Starting from").selectOption({ label: "No vehicles, in July" });
  await finding(/wear goes from 3% to 11%, hybrids fall from \d+ to \d+ and diesels rise/);
  await expectFindings(opened, [
    ["Break-evens", /Buy hybrids within a year, unless their price is above \$\d{3},\d{3}/],
    ["What matters", /sways the mix most/],
  ]);
  expect(faults).toEqual([]);
  await close();
});

test("a download has the library's figures and their scenario, and a name stays text", async () => {
  const query = `technologies=hev&technologies.hev.name=${encodeURIComponent("=1+1<b>x</b>")}`;
  const { panel, finding, csv, close } = await openAnalyses(query);
  await finding(/NPV rule/);
  const rows = await csv("Each strategy’s fleet today");
  expect(rows).toContainEqual(["# scenarioHash", scenarioHash(base(query))]);
  const [headings, ...strategies] = rows.slice(-4);
  expect(headings[1]).toMatch(/^'=1\+1<b>x<\/b>/);
  for (const [i, { expectedCost }] of compare(base(query)).strategies.entries()) {
    expect(strategies[i][headings.indexOf("Expected cost")]).toBeCloseTo(expectedCost, 0);
  }
  expect(await panel.locator("b").count()).toBe(0);
  await close();
});

test("a sweep shows points as several workers finish them, stops on request and explains a bad range", async () => {
  const { page, panel, finding, close } = await openAnalyses("#vary=tax");
  await panel.getByLabel("Points").fill("41");
  await panel.getByRole("heading", { name: /Fuel tax: \d+ of 41 values so far/ }).waitFor();
  // The calculator has one of its own.
  expect(page.workers().length).toBeGreaterThanOrEqual(3);
  await panel.getByRole("button", { name: "Cancel" }).click();
  await panel.getByRole("button", { name: "Run again" }).waitFor();
  await expect.poll(() => page.workers().length, { timeout: 30_000 }).toBe(1);
  expect(await panel.locator("h3").textContent()).toMatch(/of 41 values so far/);

  await panel.getByLabel("Points").fill("2");
  await finding(/fuel tax goes from \$0 to \$2\.00, hybrids rise/);
  await panel.getByText(/The tax costs the fleet \$[\d,]+ for each tonne/).waitFor();

  await panel.getByLabel("Input to vary").selectOption({ label: "Purchase credit" });
  expect(new URL(page.url()).hash).toBe("#vary=purchaseCredit");
  await panel.getByLabel("To", { exact: true }).fill("150");
  await page.keyboard.press("Enter");
  expect(await panel.getByRole("alert").textContent()).toBe("Must be from 0% to 100%.");
  await close();
});

test("a pinned scenario outlives a new link, is compared with it, and swaps back", async () => {
  const { page, panel, finding, csv, close } = await openAnalyses("#pin");
  await panel.getByRole("button", { name: "Pin this scenario" }).click();
  await page.goto(`${site.url}/?fuelPrice.longRun=3.56#pin`);
  expect(await finding(/goes from/)).toMatch(
    /from \d\d hybrids and \d\d diesels to 8\d diesels.*less/,
  );
  const rows = await csv("What changed");
  expect(rows.slice(-2)).toEqual([
    ["Input", "Pinned", "Now"],
    ["Long-run fuel price", "$8.50", "$3.56"],
  ]);
  expect(JSON.parse(rows.find(([name]) => name === "# pinned")[1])).toEqual(base());
  await panel.getByRole("button", { name: "Swap the two" }).click();
  await finding(/from 8\d diesels to .* more/);
  await expect.poll(() => page.url()).not.toContain("longRun");
  await close();
});
