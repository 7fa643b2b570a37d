import { afterAll, expect, test } from "vitest";
import { calibrateDemand, calibrateFuelPrice } from "#fleetmix/calibrate";
import { comma, dateCell, lines, monthsFrom, normals, workbook } from "../calibrate/support.ts";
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

const PATIENT = { timeout: 30_000 };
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
  const box = (name) => flow.getByRole("textbox", { name });
  const apply = flow.getByRole("button", { name: /^Plan with this/ });
  const canApply = (wanted) => expect.poll(() => apply.isEnabled(), PATIENT).toBe(wanted);
  const dialog = page.locator("dialog[open]");
  const drop = async (text) => {
    const dataTransfer = await page.evaluateHandle((content) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([content], "dropped.csv"));
      return transfer;
    }, text);
    await dialog.getByRole("heading", { level: 2 }).dispatchEvent("drop", { dataTransfer });
  };
  return { ...opened, before, loaded, open, flow, press, stat, box, apply, canApply, dialog, drop };
}

async function savedScenario(page) {
  await exact(page);
  return JSON.parse(await downloaded(page, /^Save/)).scenario;
}

test("prices: a workbook from the file chooser, then a file in euros, and nothing is sent", async () => {
  const {
    page,
    faults,
    close,
    before,
    loaded,
    open,
    flow,
    press,
    stat,
    box,
    apply,
    canApply,
    dialog,
    drop,
  } = await openPanel();
  expect(loaded.filter((name) => /ImportPanel.*\.js|workbook/.test(name))).toEqual([]);
  const requests = [];
  page.context().on("request", (request) => requests.push(request));

  const [chooser] = await Promise.all([
    page.waitForEvent("filechooser"),
    flow.getByText("Choose a file").click(),
  ]);
  await chooser.setFiles({ name: "prices.xlsx", mimeType: "", buffer: Buffer.from(PRICES) });
  await press("Diesel South");
  expect(await stat("Values")).toBe("144");
  await flow.getByLabel("First month").selectOption("2012-01");
  await canApply(false);
  await box("One £ is worth").fill("1,25");
  await box("One £ is worth").press("Enter");
  await flow.getByLabel("Switch the whole scenario").uncheck();

  // Another series keeps the months, the rate and the switch.
  await flow.getByLabel(/^Series/).selectOption("<b>Diesel</b> North, pence/litre");
  await flow.getByText("143 of 144 rows are used. Left out: 1 (no value).").waitFor();
  const { fuelPrice } = await calibrateFuelPrice(PRICES, { series: "North", from: "2012-01" });
  await expect.poll(() => stat("Reversion"), PATIENT).toBe(fuelPrice.reversion.toFixed(2));
  expect(await flow.getByLabel("First month").inputValue()).toBe("2012-01");
  expect(await box("One £ is worth").inputValue()).toBe("1.25");
  expect(await flow.getByLabel("Switch the whole scenario").isChecked()).toBe(false);
  await flow.getByLabel("Switch the whole scenario").check();
  await flow.getByLabel(/^Yes: /).check();
  await canApply(true);
  expect(await box("Your own long-run price").locator("..").innerText()).toBe("pence a litre");

  // A refused rate turns Apply off. Escape restores the rate, and leaves the dialog open.
  await box("One £ is worth").fill("-3");
  await canApply(false);
  await box("One £ is worth").press("Escape");
  await canApply(true);

  // The back-test keeps to the chosen months and the user's own long-run price.
  await box("Your own long-run price").fill("160");
  await box("Your own long-run price").press("Enter");
  await press("Replay the strategies");
  await flow.getByText(/From December 2016 to December 2021.*£1\.60/).waitFor({ timeout: 60_000 });
  expect(await flow.getByLabel("Start in").locator("option").first().innerText()).toBe("Jan 2012");
  expect(await axeViolations(page)).toEqual([]);

  await apply.click();
  await page
    .getByText(/long-run price is £1.60 a litre/)
    .first()
    .waitFor();
  const scenario = await savedScenario(page);
  expect(scenario.fuelPrice).toMatchObject({
    longRun: 1.6,
    volatility: expect.closeTo(fuelPrice.volatility, 3),
  });
  expect(scenario.display).toMatchObject({
    currency: "£",
    fuelUnit: "litre",
    economyUnit: "mpg-imperial",
  });
  expect(await page.locator("body").textContent()).not.toContain("$8.50");

  // The scenario is in pounds now, so the rate must not be applied again.
  await open();
  await flow.getByLabel(`means £${(HISTORY.at(-1).pence / 100).toFixed(2)}`).waitFor();
  // Back shows the scenario that it returns to, before anything can be applied to that.
  await page.goBack();
  await dialog.waitFor({ state: "hidden" });
  expect((await exact(page)).hash).toBe(before.hash);

  // A file that names no currency is not taken for dollars.
  await open();
  await drop(
    lines(
      "Mese;Prezzo",
      HISTORY.map(({ iso, pence }) => `${iso};${comma((pence * 10).toFixed(2))}`),
    ),
  );
  await flow.getByText("dropped.csv").waitFor();
  await flow.getByLabel("The file’s prices are").selectOption("For 1,000 litres (a cubic metre)");
  await flow.getByText("The file names no currency").waitFor();
  await flow.getByLabel("Their currency").selectOption("€");
  await box("One € is worth").fill("1.1");
  await flow.getByLabel(`means €${(HISTORY.at(-1).pence / 100).toFixed(2)} a litre`).check();
  await apply.click();
  expect((await savedScenario(page)).display).toMatchObject({
    currency: "€",
    distanceUnit: "km",
    economyUnit: "l-per-100km",
  });

  expect(
    requests.filter((request) => request.method() !== "GET" || new URL(request.url()).search),
  ).toEqual([]);
  expect(faults).toEqual([]);
  await close();
});

test("demand, on a dark phone: a real paste, a question, and a log whose reading is overruled", async () => {
  const { page, faults, close, flow, press, stat, box, apply, canApply, dialog, drop } =
    await openPanel({
      viewport: { width: 360, height: 740 },
      colorScheme: "dark",
      permissions: ["clipboard-read", "clipboard-write"],
    });
  const paste = async (text) => {
    await page.evaluate((content) => navigator.clipboard.writeText(content), text);
    await box("Or paste cells").press("ControlOrMeta+a");
    await box("Or paste cells").press("ControlOrMeta+v");
    await box("Or paste cells").press("Escape");
    await press("Read these cells");
  };
  await paste("Month\tDiesel\nsoon\t5\nlater\t6");
  expect(await flow.getByRole("alert").innerText()).toMatch(
    /Line 2, column A: "soon" is not a date/,
  );
  await press("Change the cells");
  expect(await box("Or paste cells").inputValue()).toContain("soon");
  await paste("01/02/2020\t5\n03/07/2020\t6\n09/04/2021\t7");
  await press("Month first");
  await flow.getByText("2 Jan 2020").waitFor();

  const log = lines(
    "Ordered,Delivered,Status,Cases",
    HISTORY.slice(0, 48).flatMap(({ y, mm, cases, i }) => [
      `${y - 1}-${mm}-20,${y}-${mm}-10,Done,${cases}`,
      ...(i % 4 ? [] : [`${y - 1}-${mm}-21,${y}-${mm}-11,${i % 8 ? "Cancelled" : "Returned"},300`]),
    ]),
  );
  await drop(log);
  await flow.getByText("This looks like deliveries").waitFor();
  expect(await apply.count()).toBe(0);
  await press("Read it as demand");
  await flow.getByText("54 of 60 rows are used.").waitFor();
  await flow.getByText("Choose rows by Status").click();
  await flow.getByLabel("Returned (6)").click();
  await flow.getByText("48 of 60 rows are used.").waitFor();
  await flow.getByLabel("Use row 4", { exact: true }).click();
  await flow.getByText("47 of 60 rows are used.").waitFor();
  await flow.getByLabel("Role of Ordered").selectOption("date");
  await flow.getByText("20 Jan 2009").waitFor();
  expect(await stat("Busiest")).toBe("December");

  await flow.getByLabel("What you know").selectOption("load");
  await box("One vehicle’s load").fill("25");
  await canApply(true);
  await box("One vehicle’s load").fill("0");
  await box("One vehicle’s load").press("Enter");
  await canApply(false);
  await box("One vehicle’s load").fill("50");
  await canApply(true);
  expect(await axeViolations(page)).toEqual([]);
  expect(await dialog.evaluate((one) => one.scrollWidth - one.clientWidth)).toBe(0);
  await apply.scrollIntoViewIfNeeded();
  const { y, height } = await dialog.getByRole("button", { name: "Close" }).boundingBox();
  expect([y > 0, height < 50]).toEqual([true, true]);

  await apply.click();
  await page.getByText("Demand no longer moves with the fuel price").first().waitFor();
  const { demand } = await calibrateDemand(log, {
    columns: { date: "Ordered" },
    only: { Status: "Done" },
    skipRows: [4],
    loadPerVehicle: 50,
  });
  expect((await savedScenario(page)).demand).toEqual({ ...demand, perPriceUnit: 0 });
  expect(faults).toEqual([]);
  await close();
});
