import { mean } from "d3-array";
import { expect, test } from "vitest";
import { compare } from "#fleetmix/analysis";
import { requestFromQuery, scenarioHash } from "#fleetmix/scenario";
import { axeViolations, overflow, serveSite } from "../support/site.ts";
import { analysesOn, CERTAIN, PHONE } from "./analyses-support.ts";
import { copied, enter, exact, field, ready } from "./calculator-support.ts";
import { browse } from "./calculator-tabs.ts";

const site = await serveSite();
const open = await browse(site);
const requestOf = (query) => requestFromQuery(new URLSearchParams(query));

test("the first visit's analyses come from the build and shift nothing, on a phone and on paper", async () => {
  const page = await open("", PHONE);
  const { panel, choose, finding } = analysesOn(page);
  await ready(page);
  const workers = page.workers().length;
  await page.evaluate(() => {
    window.shifts = [];
    const note = (list) => window.shifts.push(...list.getEntries().map(({ value }) => value));
    new PerformanceObserver(note).observe({ type: "layout-shift" });
    const watch = () => document.querySelector("#explore progress") && window.shifts.push("wait");
    new MutationObserver(watch).observe(document.body, { childList: true, subtree: true });
    document.querySelector("#explore").scrollIntoView();
  });
  await finding();
  await panel.locator("canvas[style]").first().waitFor();
  expect(await page.evaluate(() => window.shifts)).toEqual([]);
  for (const [tab, pattern] of [
    [
      "Strategies",
      /saves \$[78]\d\d,000 over the usual NPV rule, and \$4\d\d,000 over buying only hybrids/,
    ],
    ["Years ahead", /In 10 years, expect to hold about \d\d hybrids and \d\d diesels/],
    ["Vary an input", /wear goes from 3% to 11%, hybrids fall from \d+ to \d+ and diesels rise/],
    ["Break-evens", /Buy hybrids this month, unless fuel is heading below/],
    ["What matters", /sways the mix most/],
    ["Past prices", /“Only diesels” would have cost .* less than the optimal policy/],
    ["Wrong outlook", /If fuel heads for \$4\.25 instead of \$8\.50/],
  ]) {
    await choose(tab);
    expect(await finding()).toMatch(pattern);
    expect(await overflow(page), tab).toBe(0);
    expect(await axeViolations(page, "#explore"), tab).toEqual([]);
  }
  expect(page.workers()).toHaveLength(workers);
  await page.emulateMedia({ media: "print" });
  expect(await panel.locator("button:visible, input:visible").count()).toBe(0);
  expect(await panel.locator("h3").isVisible()).toBe(true);

  await page.emulateMedia({ media: "screen" });
  await page.goto(`${site.url}/?preset=vans-2026#strategies`);
  expect(await finding()).toMatch(/vans|NPV rule/);
  expect(page.workers().length).toBeLessThanOrEqual(workers);
});

test("a tap or a swipe on the policy map changes nothing, and dragging its dot moves the fleet", async () => {
  const page = await open("?fleet.diesel=24", { ...PHONE, hasTouch: true, isMobile: true });
  await exact(page);
  const touch = await page.context().newCDPSession(page);
  const stroke = async (target, ...moves) => {
    await target.evaluate((element) => element.scrollIntoView({ block: "center" }));
    const { x, y, width, height } = await target.boundingBox();
    const at = ([across, down]) => [{ x: x + width / 2 + across, y: y + height / 2 + down }];
    const send = (type, touchPoints) =>
      touch.send("Input.dispatchTouchEvent", { type, touchPoints });
    await send("touchStart", at([0, 0]));
    for (const move of moves) await send("touchMove", at(move));
    await send("touchEnd", []);
    await exact(page);
    return Number(await field(page, "fleet.diesel").inputValue());
  };
  const [plot, dot] = [page.locator(".map-frame"), page.locator(".map-handle")];
  expect(await stroke(plot)).toBe(24);
  expect(await stroke(dot, [3, 0])).toBe(24);
  expect(await stroke(dot, [30, 0], [60, 0])).toBeGreaterThan(45);
  const moved = await stroke(plot);
  expect(await stroke(plot, [0, -30], [2, -80])).toBe(moved);
});

test("the open analysis and its options survive Copy link, a reload and a change of input", async () => {
  const page = await open(`?${CERTAIN}&month=1&fleet.diesel=20&fleet.hev=60#vary`);
  const { panel, choose, finding } = analysesOn(page);
  await finding(/best move barely changes as yearly wear/);
  await panel.getByLabel("Starting from").selectOption({ label: "No vehicles, in July" });
  await panel.getByLabel("To", { exact: true }).fill("9");
  await page.keyboard.press("Enter");
  const swept = await finding(/wear goes from 3% to 9%, hybrids fall/);
  await page.reload();
  expect(await finding()).toBe(swept);

  await choose("Years ahead");
  await panel.getByLabel("Strategy").selectOption("only-diesel");
  await panel.getByLabel("Look ahead").selectOption("5");
  await choose("Break-evens");
  expect(await finding()).toMatch(/Buy hybrids within a year, unless their price is above/);
  await choose("Years ahead");
  await enter(page, "fleet.hev", "0");
  const ahead = await finding(/^In 5 years, expect to hold about \d+ diesels,/);
  const other = await open((await copied(page, "Copy link")).slice(site.url.length + 1));
  expect(await analysesOn(other).finding()).toBe(ahead);

  // An option that cannot be used takes its default.
  await page.evaluate(() => location.assign("#years-ahead&years=1e9&strategy=only-horse&seed=-1"));
  await finding(/^In 10 years, expect to hold about \d+ hybrids/);
});

test("a pin outlives a new link, travels in its own, and swaps back with its example's name", async () => {
  const page = await open("#pin");
  const { panel, finding, csv } = analysesOn(page);
  await panel.getByRole("button", { name: "Pin this scenario" }).click();
  await page.goto(`${site.url}/?fuelPrice.longRun=3.56#pin`);
  const compared = await finding(/from \d\d hybrids and \d\d diesels to 8\d diesels.*less/);
  const { rows, notes } = await csv("What changed");
  expect(rows).toEqual([{ Input: "Long-run fuel price", Pinned: "$8.50", Now: "$3.56" }]);
  expect(JSON.parse(notes.pinned)).toEqual(requestOf(""));
  const other = await open((await copied(page, "Copy link")).slice(site.url.length + 1));
  expect(await analysesOn(other).finding()).toBe(compared);

  await page.goto(`${site.url}/?preset=parcel-vans#pin`);
  const swap = panel.getByRole("button", { name: "Swap the two" });
  const example = () => page.locator(".example-line").textContent();
  await swap.click();
  await expect.poll(example).toMatch(/^Example: Coca-Cola/);
  expect(new URL(page.url()).search).toBe("");
  await swap.click();
  await expect.poll(example).toMatch(/^Example: Parcel vans/);
  expect(new URL(page.url()).search).toBe("?preset=parcel-vans");
});

test("while the answer is being solved, cancelled or refused, nothing downloads or pins", async () => {
  const page = await open("#strategies");
  const { panel, choose, finding, download } = analysesOn(page);
  await ready(page);
  await finding();
  const expectOff = async (status) => {
    await page.locator(`#answer[data-status=${status}]`).waitFor({ state: "attached" });
    await choose("Strategies");
    await page.locator(".stale .analyses").waitFor();
    expect(await page.getByRole("button", { name: /^Download CSV/, disabled: false }).count()).toBe(
      0,
    );
    await choose("Pin and compare");
    expect(await panel.getByRole("button", { name: "Pin this scenario" }).isDisabled()).toBe(true);
  };
  // The worker never hears of this solve, so it lasts until it is cancelled.
  await page.evaluate(() => {
    const { postMessage } = Worker.prototype;
    Worker.prototype.postMessage = () => {};
    window.reconnect = () => Object.assign(Worker.prototype, { postMessage }) && undefined;
  });
  await enter(page, "fuelPrice.longRun", "9");
  await expectOff("solving");
  await page.getByRole("button", { name: "Cancel" }).first().click();
  await expectOff("stopped");
  await page.evaluate(() => window.reconnect());
  await enter(page, "fleet.diesel", "many");
  await expectOff("invalid");
  await field(page, "fleet.diesel").press("Escape");
  await enter(page, "fuelPrice.longRun", "8.5");
  await choose("Strategies");
  await expect.poll(() => download("Each strategy’s").isEnabled(), { timeout: 60_000 }).toBe(true);
});

test("a cancelled sweep stops its workers and says that it is partial, and a bad range is explained", async () => {
  const page = await open("#vary=tax&points=41");
  const { panel, finding, csv } = analysesOn(page);
  await panel.getByRole("heading", { name: /\d+ of 41 values so far/ }).waitFor();
  // The calculator has one of its own.
  expect(page.workers().length).toBeGreaterThanOrEqual(3);
  await panel.getByRole("button", { name: "Cancel" }).click();
  await panel.getByRole("button", { name: "Run again" }).waitFor();
  await expect.poll(() => page.workers().length, { timeout: 30_000 }).toBe(1);
  const { notes, rows } = await csv("The best fleet");
  expect(notes.partial).toBe(`Stopped after ${rows.length} of 41 values`);

  await panel.getByLabel("Points").fill("2");
  await page.keyboard.press("Enter");
  expect(await finding()).toMatch(
    /^Over the next 10 years, a fuel tax of \$2\.00 avoids [\d,]+ tonnes/,
  );
  expect(await panel.locator("figure").first().textContent()).toMatch(
    /Public money spent.*No other measure/,
  );
  expect((await csv("The best fleet")).notes.partial).toBeUndefined();
  await panel.getByText(/^In the long run the fuel tax costs the fleet/).waitFor();

  await panel.getByLabel("Input to vary").selectOption("purchaseCredit");
  expect(new URL(page.url()).hash).toBe("#vary=purchaseCredit");
  await panel.getByLabel("To", { exact: true }).fill("150");
  await page.keyboard.press("Enter");
  expect(await panel.getByRole("alert").textContent()).toContain("Must be from 0% to 100%.");
});

test("a download has the library's figures under true headings, and a name stays text", async () => {
  const query = `${CERTAIN}&technologies.hev.name=${encodeURIComponent("=1+1<b>x</b>")}`;
  const page = await open(`?${query}#strategies`);
  const { panel, finding, csv } = analysesOn(page);
  await finding();
  const { notes, headings, rows } = await csv("Each strategy’s fleet today");
  expect(notes.scenarioHash).toBe(scenarioHash(requestOf(query)));
  expect(headings.filter((heading) => heading.startsWith("'=1+1<b>x</b>"))).toHaveLength(1);
  expect(rows).toMatchObject(
    compare(requestOf(query)).strategies.map(({ expectedCost, extraShare }) => ({
      "Expected cost": expect.closeTo(expectedCost, 0),
      "Extra, %": expect.closeTo(100 * extraShare, 4),
    })),
  );
  expect(await panel.locator("b").count()).toBe(0);
});

test("on a horizon the years' headline agrees with their table, and no month is lost", async () => {
  const page = await open("?horizonMonths=60#years-ahead");
  const { finding, csv } = analysesOn(page);
  const [, years, millions] = /^In (\d) years.*\$([\d.]+) million a year/.exec(await finding());
  const { headings, rows } = await csv("Cash needed each year");
  const statistics = ["median", "5th percentile", "95th percentile"];
  expect(headings).toEqual(["Year", ...statistics.map((one) => `Cash needed in $, ${one}`)]);
  expect(mean(rows.slice(0, years), (row) => row[headings[1]]) / 1e6).toBeCloseTo(
    Number(millions),
    1,
  );

  await page.goto(`${site.url}/?horizonMonths=54&${CERTAIN}#years-ahead`);
  await finding();
  const cut = await csv("Cash needed each year");
  expect(cut.rows.map(({ Year }) => Year)).toEqual([1, 2, 3, 4, "5 (6 months)"]);
});

test("dated changes stand on the chart of the years ahead, whose tables have calendar dates", async () => {
  const changes =
    "technologies.hev.grant:0@2028-01,demand.scale:1.4@2029-01..2035-01,carbonPrice:50@2045-01";
  const page = await open(
    `?${CERTAIN}&year=2027&technologies.hev.grant=20000&changes=${changes}#years-ahead`,
    PHONE,
  );
  const { panel, choose, finding, csv } = analysesOn(page);
  await finding();
  // The carbon price comes after the years that are shown.
  expect(await panel.locator(".events li").allTextContents()).toEqual([
    expect.stringMatching(/grant for hybrids ends in January 2028/),
    expect.stringMatching(/^Demand grows by 40% between January 2029 and January 2035/),
  ]);
  const { rows } = await csv("The fleet, month by month");
  expect([0, 6, 119].map((i) => rows[i].Month)).toEqual(["2027-07", "2028-01", "2037-06"]);
  expect((await csv("Cash needed each year")).rows[0].Year).toBe("2027–28");
  expect(await overflow(page)).toBe(0);

  // A request with no year can still try a measure that ends.
  await page.goto(`${site.url}/?${CERTAIN}#vary=grant&points=2`);
  await choose("Vary an input");
  const lasting = await finding(/^Over the next 10 years, a grant of/);
  await panel.getByLabel("It is gone from").selectOption({ index: 2 });
  await panel.getByText(/The grant is gone from January \d{4}/).waitFor();
  expect(await finding()).not.toBe(lasting);
});
