/** The main journeys in a stock Firefox, over WebDriver BiDi. */
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import puppeteer from "puppeteer-core";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { calibrateFuelPrice } from "#fleetmix/calibrate";
import { BROWSERS, findBrowser, firefoxPath } from "../support/browser.ts";
import { serveSite } from "../support/site.ts";
import { inNode } from "./calculator-tabs.ts";

const PRICES = [
  "Month,Diesel ($ per gallon)",
  ...Array.from({ length: 96 }, (_, i) => {
    const month = `${2015 + Math.floor(i / 12)}-${`${(i % 12) + 1}`.padStart(2, "0")}`;
    return `${month},${(3.5 + 0.5 * Math.sin(i / 3) + 0.2 * Math.sin(i * i)).toFixed(3)}`;
  }),
].join("\n");
const SLOWLY = { timeout: 100_000 };

// One visit, in which each journey goes on from the last.
describe.skipIf(!findBrowser(BROWSERS.firefox))("in Firefox", () => {
  const folder = mkdtempSync(join(tmpdir(), "fleetmix-firefox-"));
  const faults = [];
  let [site, browser, page] = [];

  beforeAll(async () => {
    site = await serveSite();
    browser = await puppeteer.launch({
      browser: "firefox",
      executablePath: firefoxPath(),
      defaultViewport: { width: 1360, height: 900 },
      extraPrefsFirefox: {
        "network.dns.disabled": true,
        "network.proxy.type": 0,
        "dom.events.testing.asyncClipboard": true,
        "browser.download.folderList": 2,
        "browser.download.dir": folder,
        "browser.download.alwaysOpenPanel": false,
        "print.always_print_silent": true,
        print_printer: "Mozilla Save to PDF",
        "print.printer_Mozilla_Save_to_PDF.print_to_file": true,
        "print.printer_Mozilla_Save_to_PDF.print_to_filename": join(folder, "printed.pdf"),
      },
    });
    [page] = await browser.pages();
    page.setDefaultTimeout(SLOWLY.timeout);
    page.on("pageerror", (error) => faults.push(String(error)));
    page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  });
  afterAll(async () => {
    await Promise.all([browser?.close(), site?.close()]);
    rmSync(folder, { recursive: true });
    expect(faults).toEqual([]);
  });

  const press = (text) => page.locator(`:is(button, label)::-p-text(${text})`).click();
  const textOf = (selector) => page.$eval(selector, (one) => one.textContent).catch(() => "");
  const saved = (ending) =>
    readdirSync(folder)
      .filter((name) => name.endsWith(ending))
      .map((name) => readFileSync(join(folder, name), "latin1"))
      .join();

  async function expectAnswer(query) {
    const { hash, cost, headline } = inNode(query);
    await page.waitForSelector(`#answer[data-status=exact][data-hash="${hash}"]`);
    await expect.poll(() => textOf("h1"), SLOWLY).toBe(headline);
    expect(await page.$eval("#answer", ({ dataset }) => Number(dataset.cost))).toEqual(cost);
  }

  /** On a fresh page with no analysis to scroll to, so that the button holds still under the click. */
  async function openDialog() {
    await page.goto(`${site.url}/favicon.svg`);
    await page.goto(`${site.url}/?fuelPrice.longRun=7`);
    await expectAnswer("fuelPrice.longRun=7");
    await press("own price or demand file");
  }

  async function withControl(key) {
    const modifier = process.platform === "darwin" ? "Meta" : "Control";
    await page.keyboard.down(modifier);
    await page.keyboard.press(key);
    await page.keyboard.up(modifier);
  }

  test("a typed fleet gets Node's answer, and its link brings that and the analysis back", async () => {
    await page.goto(`${site.url}/?fuelPrice.longRun=7`);
    await expectAnswer("fuelPrice.longRun=7");
    await page.focus('[name="fleet.diesel"]');
    await withControl("a");
    await page.keyboard.type("24\n");
    await expectAnswer("fuelPrice.longRun=7&fleet.diesel=24");
    await page.$eval("#explore", (section) => section.scrollIntoView());
    await press("Years ahead");
    await press("Copy link");
    await page.waitForSelector("::-p-text(Copied the link)");
    const link = await page.evaluate(() => navigator.clipboard.readText());
    await page.goto(`${site.url}/favicon.svg`);
    await page.goto(link);
    await expectAnswer("fuelPrice.longRun=7&fleet.diesel=24");
    await expect.poll(() => textOf(".analyses .finding h3"), SLOWLY).toMatch(/expect to hold/);
  });

  test("a figure downloads, and the page prints with its charts drawn", async () => {
    await page.locator('[aria-label="Download CSV: Cash needed each year"]').click();
    await expect.poll(() => saved(".csv"), SLOWLY).toMatch(/\r\n10,[\d.]+,/);
    expect(saved(".csv")).toContain(inNode("fuelPrice.longRun=7").hash);
    await press("Print");
    await expect.poll(() => saved(".pdf"), SLOWLY).toMatch(/%%EOF/);
    const charts = await page.$$eval("canvas", (all) => all.length);
    expect(saved(".pdf").match(/\/Subtype\s*\/Image/g).length).toBeGreaterThanOrEqual(charts);
  });

  test("prices come from the file chooser and from a paste, and become the outlook", async () => {
    const { fuelPrice } = await calibrateFuelPrice(PRICES);
    const fitted = new RegExp(`Reversion a year${fuelPrice.reversion.toFixed(2)}`);
    const path = join(folder, "prices.txt");
    writeFileSync(path, PRICES);
    await openDialog();
    const [chooser] = await Promise.all([page.waitForFileChooser(), press("Choose a file")]);
    await chooser.accept([path]);
    await expect.poll(() => textOf("dialog"), SLOWLY).toMatch(fitted);

    await openDialog();
    await page.evaluate((text) => navigator.clipboard.writeText(text), PRICES);
    await page.locator("dialog textarea").click();
    await withControl("v");
    await press("Read these cells");
    await expect.poll(() => textOf("dialog"), SLOWLY).toMatch(fitted);
    await press("Yes: ");
    await press("Plan with this outlook");
    const longRun = () =>
      page.evaluate(() => Number(new URLSearchParams(location.search).get("fuelPrice.longRun")));
    await expect.poll(longRun, SLOWLY).toBeCloseTo(fuelPrice.longRun, 1);
    await expectAnswer(await page.evaluate(() => location.search));
  });
});
