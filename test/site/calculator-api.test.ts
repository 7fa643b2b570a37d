/** The page, as the Worker serves it, against that Worker's API. */
import { expect, test } from "vitest";
import { orderSentence } from "#fleetmix/report";
import { requestFromQuery } from "../../shared/src/scenario/query.ts";

import { startWorker } from "../support/worker.ts";
import {
  copied,
  enter,
  errorOf,
  exact,
  field,
  headline,
  openSection,
  ready,
} from "./calculator-support.ts";
import { browse } from "./calculator-tabs.ts";

const visit = await browse(await startWorker());

async function open(query = "") {
  const page = await visit(query);
  await ready(page);
  return page;
}

/** Asks the API what the copied curl asks, and expects what the page shows. */
async function expectAgreement(page) {
  const shown = await exact(page);
  const [, url] = /^curl '([^']+)'$/.exec(await copied(page, "Copy curl"));
  const body = await (await fetch(url)).json();
  const { scenario } = requestFromQuery(new URL(url).searchParams);
  expect(shown).toMatchObject({ hash: body.scenarioHash, headline: orderSentence(scenario, body) });
  expect(shown.cost / body.expectedCost).toBeCloseTo(1, 7);
  return { body, scenario };
}

test("the base case and a typed scenario agree, and the copied link reopens the same", async () => {
  const page = await open();
  await expectAgreement(page);
  await enter(page, "peakDemand", "44");
  await enter(page, "fleet.diesel", "30");
  await openSection(page, "Hybrid");
  await enter(page, "technologies.hev.fuelPerMonth", "7,5");
  const { body, scenario } = await expectAgreement(page);
  expect(scenario.technologies[1].fuelPerMonth).toBe(200);
  expect(scenario.demand.monthly.slice(5, 8)).toEqual([36.95, 44, 43.35]);
  await page.goto(await copied(page, "Copy link"));
  expect((await exact(page)).hash).toBe(body.scenarioHash);
});

test("a horizon and uncertain demand", async () => {
  const page = await open();
  await openSection(page, "Discount and horizon");
  await enter(page, "horizonMonths", "8");
  await openSection(page, "Demand");
  await enter(page, "demand.noise", "10");
  await enter(page, "demand", "70");
  const { body, scenario } = await expectAgreement(page);
  expect(scenario).toMatchObject({ horizonMonths: 8, demand: { noise: 0.1 } });
  expect(body.dispatch.demand).toBe(70);
  expect(await page.locator("#answer").innerText()).toContain("Present value, 8 months");
});

test("a technology that may arrive, and what waiting is worth", async () => {
  const page = await open();
  await openSection(page, "Hybrid");
  await page.getByRole("checkbox", { name: "Hybrid: Not on sale yet" }).check();
  const { body } = await expectAgreement(page);
  expect(body.waiting.optionValue).toBeGreaterThan(0);
  expect(await page.locator("#answer").innerText()).toMatch(/wait for hybrids is worth \$[1-9]/);
  await field(page, "arrived").check();
  expect((await exact(page)).headline).toMatch(/^Buy \d+ hybrids/);
  await field(page, "arrived").uncheck();
  await openSection(page, "Diesel");
  await page.getByRole("button", { name: "Remove Diesel" }).click();
  expect((await exact(page)).headline).toBe("Buy nothing this month, and rent instead");
});

test("a worn condition and a worn fleet", async () => {
  const page = await open("?technologies=diesel");
  await openSection(page, "Diesel");
  await page.getByRole("checkbox", { name: "Diesel: Costs more to run once worn" }).check();
  await enter(page, "wornFleet.diesel", "600");
  const { body } = await expectAgreement(page);
  expect(body.wornOrder.diesel).toBeLessThan(0);
  expect(await headline(page)).toMatch(/sell \d+ worn diesels/i);
});

test("a third technology agrees, and the map shows any two", async () => {
  // A short horizon keeps the three-technology solves cheap.
  const page = await open("?horizonMonths=3");
  await page.getByRole("button", { name: "Add: Electric" }).click();
  const { scenario } = await expectAgreement(page);
  expect(scenario.technologies[2]).toMatchObject({ id: "bev", fuelPerMonth: 0 });
  await page.getByLabel("Map: Across").selectOption("hev");
  await page.getByLabel("Map: Up").selectOption("bev");
  await page.getByText(/held as planned: \d+ diesels?/).waitFor();
  expect(await page.locator(".map-handle").getAttribute("aria-label")).toMatch(
    /hybrids and 0 electric/,
  );
});

test("a long solve shows progress and can be cancelled; four types is the limit", async () => {
  const page = await open();
  const before = await exact(page);
  for (const kind of ["Electric", "New model"]) {
    await page.getByRole("button", { name: `Add: ${kind}` }).evaluate((add) => add.click());
  }
  // Pressed as soon as it shows beside the draft, however fast the machine.
  await page.waitForFunction(() => {
    const { status } = document.getElementById("answer").dataset;
    if (status === "coarse") document.querySelector(".activity progress[value] + button")?.click();
    return status === "stopped";
  });
  expect(await page.getByRole("button", { name: /^Add:/ }).count()).toBe(0);
  expect(await page.locator(".summary-tools").innerText()).toMatch(
    /Stopped at a draft.*Solve again/s,
  );
  for (const name of ["New model", "Electric"]) {
    await page.getByRole("button", { name: `Remove ${name}` }).evaluate((remove) => remove.click());
  }
  expect(await exact(page)).toMatchObject({ headline: before.headline, cost: before.cost });
});

test("past the bound on work, the page names the inputs to reduce, and recovers", async () => {
  const worn = ["ratePerYear=0.1", "otherCostPerMonth=900", "salvageValue=9"];
  const fourth = worn.map((part) => `&technologies.diesel.worn.${part}`).join("");
  const page = await visit(`?preset=step-vans&horizonMonths=600&demand.noise=0.1${fourth}`);
  expect(await errorOf(page, "horizonMonths")).toMatch(
    /shorten “Fleet is sold after” to \d+ months/,
  );
  expect(await headline(page)).toBe("No plan yet");
  await enter(page, "horizonMonths", "1");
  await expectAgreement(page);
});
