import { afterAll, expect, test } from "vitest";
import { calibrateDemand, calibrateFuelPrice } from "#fleetmix/calibrate";
import { dateCell, lines, monthsFrom, normals, workbook } from "../calibrate/support.ts";
import { launchBrowser } from "../support/browser.ts";
import { axeViolations, openPage, serveSite } from "../support/site.ts";
import { downloaded, exact, ready } from "./calculator-support.ts";

const normal = normals(3);
let log = 0;
const HISTORY = monthsFrom(2010, 144).map((row) => {
  log += -0.1 * log + 0.04 * normal();
  return {
    ...row,
    pence: Number((140 * Math.exp(log)).toFixed(2)),
    cases: Math.round(1000 * (row.m === 12 ? 2 : 1) * (1 + 0.05 * normal())),
  };
});
const PRICES = workbook({
  Notes: [["Made up"]],
  Data: [
    ["Month", "<b>Diesel</b> North, pence/litre", "Diesel South, pence/litre"],
    ...HISTORY.map(({ serial, pence, i }) => [
      dateCell(serial),
      i === 7 ? "n/a" : pence,
      pence + 9,
    ]),
  ],
});

const [browser, site] = await Promise.all([launchBrowser(), serveSite()]);
afterAll(() => Promise.all([browser.close(), site.close()]));

async function openPanel(options = {}) {
  const opened = await openPage(browser, site.url, options);
  const { page } = opened;
  const before = await ready(page);
  const open = () => page.getByRole("button", { name: /own price or demand file/ }).click();
  const loaded = await page.evaluate(() =>
    performance.getEntriesByType("resource").map(({ name }) => name),
  );
  await open();
  const flow = page.locator(".import-flow:not([hidden])");
  const press = (name) => flow.getByRole("button", { name }).click();
  const stat = (label) =>
    flow.locator(".stats > div", { hasText: label }).locator(".stat-value").innerText();
  return { ...opened, before, loaded, open, flow, press, stat };
}

async function savedScenario(page) {
  await exact(page);
  return JSON.parse(await downloaded(page, /^Save/)).scenario;
}

test("a price workbook becomes the outlook, is replayed, and never leaves the browser", async () => {
  const { page, faults, close, before, loaded, open, flow, press, stat } = await openPanel();
  expect(loaded.filter((name) => /ImportPanel.*\.js|workbook/.test(name))).toEqual([]);
  const requests = [];
  page.context().on("request", (request) => requests.push(request));

  await flow
    .locator("input[type=file]")
    .setInputFiles({ name: "prices.xlsx", mimeType: "", buffer: Buffer.from(PRICES) });
  await press("<b>Diesel</b> North");
  expect(await stat("Values")).toBe("143");
  await flow.getByText("Rows left out").click();
  await flow.getByText('Sheet "Data", line 9, column B: “n/a”').waitFor();

  await flow.getByLabel("First month").selectOption("2012-01");
  const { fuelPrice } = await calibrateFuelPrice(PRICES, { series: "North", from: "2012-01" });
  await expect.poll(() => stat("Reversion")).toBe(fuelPrice.reversion.toFixed(2));
  expect(await flow.getByText(/^95% interval: [\d.%]+ to /).count()).toBe(3);

  expect(await flow.getByRole("button", { name: "Plan with this outlook" }).isDisabled()).toBe(
    true,
  );
  await flow.getByRole("textbox", { name: "One £ is worth" }).fill("1,25");
  await flow.getByRole("textbox", { name: "One £ is worth" }).press("Enter");
  await flow.getByLabel("Switch the whole scenario").check();
  await flow.getByLabel(/^Yes: /).check();
  await press("Replay the strategies");
  await flow.getByText("From Jan 2016 to Dec 2021").waitFor({ timeout: 100_000 });
  const costs = await flow
    .getByRole("row", { name: /^Only diesels/ })
    .first()
    .innerText();
  expect(costs).toMatch(/£[\d,]{7,}/);
  expect(await axeViolations(page)).toEqual([]);

  await press("Plan with this outlook");
  const scenario = await savedScenario(page);
  expect(scenario.fuelPrice.longRun).toBeCloseTo(fuelPrice.longRun / 100, 2);
  expect(scenario.fuelPrice.volatility).toBeCloseTo(fuelPrice.volatility, 3);
  expect((await exact(page)).hash).not.toBe(before.hash);

  // The scenario is in pounds now, so the rate must not be applied again.
  await open();
  await flow.getByLabel(`means £${(HISTORY.at(-1).pence / 100).toFixed(2)}`).waitFor();

  const sent = requests.filter(
    (request) => request.method() !== "GET" || new URL(request.url()).search,
  );
  expect(sent).toEqual([]);
  expect(faults).toEqual([]);
  await close();
});

test("on a dark phone: a refusal, a question, and deliveries that set the demand", async () => {
  const { page, faults, close, flow, press, stat } = await openPanel({
    viewport: { width: 360, height: 740 },
    colorScheme: "dark",
  });
  const closeLines = await page.getByRole("button", { name: "Close" }).evaluate((button) => {
    const text = new Range();
    text.selectNodeContents(button);
    return text.getClientRects().length;
  });
  expect(closeLines).toBe(1);
  await page.getByRole("tab", { name: "Demand" }).click();
  const paste = async (text) => {
    await flow.getByLabel("Or paste cells").fill(text);
    await press("Read these cells");
  };
  await paste("Month\tCases\nsoon\t5\nlater\t6");
  expect(await flow.getByRole("alert").innerText()).toMatch(
    /Line 2, column A: "soon" is not a date/,
  );
  await press("Change the cells");
  expect(await flow.getByLabel("Or paste cells").inputValue()).toContain("soon");
  await paste("01/02/2020\t5\n03/07/2020\t6\n09/04/2021\t7");
  await press("Month first");
  await flow.getByText("2 Jan 2020").waitFor();

  const text = lines(
    "Month,Cases",
    HISTORY.map(({ iso, cases }) => `${iso},${cases}`),
  );
  const dataTransfer = await page.evaluateHandle((content) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([content], "deliveries.csv"));
    return transfer;
  }, text);
  await flow.locator(".import-target").dispatchEvent("drop", { dataTransfer });
  expect(await stat("Busiest")).toBe("December");
  await flow.getByLabel("What you know").selectOption("load");
  await flow.getByLabel("One vehicle’s load", { exact: true }).fill("25");
  await flow.getByLabel("One vehicle’s load", { exact: true }).press("Enter");
  await flow.getByText("Vehicles needed each month").first().waitFor();
  expect(await axeViolations(page)).toEqual([]);
  expect(
    await page.locator("dialog[open]").evaluate((one) => one.scrollWidth - one.clientWidth),
  ).toBe(0);

  await press("Plan with this demand");
  const { demand } = await calibrateDemand(text, { loadPerVehicle: 25 });
  expect(demand.noise).toBeCloseTo(0.05, 1);
  expect((await savedScenario(page)).demand).toMatchObject(demand);
  expect(faults).toEqual([]);
  await close();
});
