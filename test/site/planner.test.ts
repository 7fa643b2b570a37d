import { inflateSync } from "node:zlib";
import { read, utils } from "@e965/xlsx";
import { expect, test } from "vitest";
import { defaultSettings, readInventory, vehiclesOfGroups } from "#fleetmix/inventory";
import { readLink } from "../../site/src/calculator/link.ts";
import { axeViolations, overflow, serveSite } from "../support/site.ts";
import { enter, errorOf, field, openSection } from "./calculator-support.ts";
import { browse } from "./calculator-tabs.ts";
import {
  button,
  choose,
  inNode,
  planned,
  reviewed,
  rowsOf,
  saved,
  seePlan,
} from "./planner-support.ts";

const site = await serveSite();
const open = await browse(site);
const SETTINGS = defaultSettings("us", "2030-01");
const HOSTILE = "=1+1<img src=x>";
const LIST = [
  "Unit,Year,Description,Driver",
  ...Array.from({ length: 18 }, (_, i) => `ZQ${100 + i},${2017 + (i % 12)},Cargo van,Driver ${i}`),
  `${HOSTILE},2012,Runabout,`,
  "ZQ201,2026,Runabout,",
  "ZQ300,2011,Utility trailer,",
].join("\n");

async function openList(list = LIST, options = {}) {
  const page = await open("planner/", options);
  await choose(page, "Choose a file", "depot.csv", list);
  await reviewed(page);
  await enter(page, "start.year", "2030");
  return page;
}

async function openGroups(options = {}) {
  const page = await open("planner/", options);
  await button(page, "Type a few groups").click();
  await enter(page, "start.year", "2030");
  await enter(page, "groups.0.count", "24");
  return page;
}
const VANS = vehiclesOfGroups(
  [{ class: "van", fuel: "diesel", count: 24, ageFrom: 1, ageTo: 10 }],
  SETTINGS,
);

test("a list is mended by description, planned as the library plans it, and taken away", async () => {
  const page = await openList(LIST, { permissions: ["clipboard-read", "clipboard-write"] });
  expect(await reviewed(page)).toBe("20 vehicles, from 21 rows");
  expect(await page.locator(".review").innerText()).toMatch(
    /Left out: 1 \(a trailer\).*the class of 2 vehicles/s,
  );
  await page.getByLabel("Class of Runabout").selectOption("van");
  await page.getByLabel("Fuel of Runabout").selectOption("electric");
  await page.getByText("Every row").click();
  await page.getByLabel("Filter rows").selectOption("a trailer");
  expect((await rowsOf(page, "rows")).map(([line]) => line)).toEqual(["22"]);
  expect(await axeViolations(page)).toEqual([]);

  await seePlan(page);
  await enter(page, "budget.amount", "150k");
  const corrections = { Runabout: { class: "van", fuel: "electric" } } as const;
  const { vehicles } = await readInventory(LIST, { start: "2030-01", corrections });
  const { answer, shown } = await inNode(vehicles, SETTINGS, { budget: 150_000 });
  expect(await planned(page)).toEqual(shown);
  await page.getByLabel("Search vehicles").fill("img");
  const { retireYear } = answer.vehicles.find(({ id }) => id === HOSTILE);
  expect((await rowsOf(page, "vehicles"))[0].slice(0, 2)).toEqual([
    HOSTILE,
    `${2030 + retireYear}`,
  ]);
  await page.getByText("The lowest level budget").waitFor({ timeout: 100_000 });
  expect(await axeViolations(page)).toEqual([]);

  const workbook = read(await saved(page, "Download the workbook"));
  expect(utils.sheet_to_csv(workbook.Sheets.Vehicles)).toContain("ZQ117");
  await page.getByRole("tab", { name: "Groups" }).click();
  const href = await page
    .getByRole("link", { name: "Open in the calculator" })
    .getAttribute("href");
  const { request, faults } = readLink(href.slice(1));
  expect([request.state.fleet, faults]).toMatchObject([{ gasoline: 18, bev: 2 }, []]);

  await button(page, "Copy link").click();
  await page.getByText("Copied.").waitFor();
  const { hash } = new URL(await page.evaluate(() => navigator.clipboard.readText()));
  const carried = inflateSync(Buffer.from(hash.slice("#link=".length), "base64url")).toString();
  expect(carried).toContain("150000");
  expect(carried).not.toMatch(/ZQ\d|Runabout|Driver|depot\.csv/);
  const recipient = await open(`planner/${hash}`);
  expect(await planned(recipient)).toEqual(shown);
  await recipient.close();

  const file = await saved(page, "Save");
  expect(JSON.parse(file.toString())).toMatchObject({ format: "fleetmix-plan", version: 1 });
  await page.reload();
  expect(await planned(page)).toEqual(shown);
  await button(page, "Clear").click();
  expect(await page.evaluate(() => localStorage.length)).toBe(0);
  await choose(page, "Load a saved plan", "plan.json", file);
  expect(await planned(page)).toEqual(shown);
  await page.getByRole("link", { name: "Review" }).click();
  expect(await page.getByLabel("Fuel of Runabout").inputValue()).toBe("electric");
  await page.goBack();
  expect(await planned(page)).toEqual(shown);
});

test("limits in plain words reach the plan, a miss offers its remedy, and two plans compare", async () => {
  const page = await openGroups();
  await seePlan(page);
  await enter(page, "budget.amount", "40,000");
  await planned(page);
  await button(page, "Pin to compare").click();
  await field(page, "fleet").check();
  await field(page, "fleet.year").selectOption("2040");
  const zeroEmissionFleetShare = [...Array(10).fill(null), 0.5];
  const limits = { budget: 40_000, zeroEmissionFleetShare };
  const { answer, shown } = await inNode(VANS, { ...SETTINGS, years: 11 }, limits);
  expect(await planned(page)).toEqual(shown);
  expect(await page.locator(".summary .notice").first().innerText()).toMatch(
    /cannot all be met.*missed in 2040/s,
  );
  const comparison = await page.locator(".comparison").innerText();
  expect(comparison).toMatch(/Zero-emission fleet\s+No limit\s+50% by 2040/);
  expect(comparison).toContain("their sums do not compare");
  expect(comparison).not.toContain("40,000 a year");

  await page.locator(".summary").getByRole("button", { name: "Plan with that budget" }).click();
  await planned(page);
  expect(await field(page, "budget.amount").inputValue()).toBe(
    answer.remedy.budget.toLocaleString("en-US"),
  );
  expect(await page.locator(".summary").innerText()).toContain("Every limit is met");
  await button(page, "Undo").click();
  expect(await planned(page)).toEqual(shown);

  await field(page, "budget").uncheck();
  await enter(page, "fleet.share", "100");
  await planned(page);
  await button(page, "Let electric vehicles do it all").click();
  await planned(page);
  await page.getByText("100% of the fleet is zero-emission in 2040").first().waitFor();
});

test("a refused or cancelled edit dims the plan and stops its downloads, and no text is lost", async () => {
  const page = await openGroups();
  await seePlan(page);
  await enter(page, "budget.amount", "200000");
  const before = await planned(page);
  const isUsable = async () => [
    (await page.locator(".stale").count()) === 0,
    ...(await Promise.all(
      ["Download the workbook", "Print", "Save", "Pin to compare"].map((name) =>
        button(page, name).isEnabled(),
      ),
    )),
  ];
  await openSection(page, "Vans");
  await enter(page, "edits.van.bev.price", "dear");
  expect(await isUsable()).toEqual(Array(5).fill(false));
  await page.reload();
  expect(await field(page, "edits.van.bev.price").inputValue()).toBe("dear");
  await field(page, "edits.van.bev.price").press("Escape");
  expect(await planned(page)).toEqual(before);
  expect(await isUsable()).toEqual(Array(5).fill(true));

  await enter(page, "edits.van.bev.grant", "900k");
  expect(await errorOf(page, "edits.van.bev.grant")).toMatch(
    /at most the electric vehicle's price/,
  );
  await enter(page, "edits.van.bev.grant", "5000");
  const edited = { ...SETTINGS, edits: { van: { "bev.grant": 5000 } } };
  const { shown } = await inNode(VANS, edited, { budget: 200_000 });
  expect(await planned(page)).toEqual(shown);
  expect(await page.locator(".assumption.own input").count()).toBe(1);

  // With the solver held back, the page stays at work until it is cancelled.
  await page.context().route("**/highs*.wasm", () => {});
  await page.reload();
  await button(page, "Cancel").click();
  expect(await page.locator("h1").innerText()).toBe("No plan yet");
  await page.context().unrouteAll();
  await button(page, "Solve again").click();
  expect(await planned(page)).toEqual(shown);

  await openSection(page, "Units");
  await field(page, "country").selectOption("gb");
  expect(await field(page, "budget.amount").inputValue()).toBe("150,000");
  await planned(page);
  expect(await page.locator(".details").innerText()).not.toContain("$");
});

test("what cannot be opened is named and changes nothing, and unknown columns can be chosen", async () => {
  const page = await open("planner/");
  const rows = [2019, 2021, 2024].map((year, i) => `A${i}\t${year}\tpakettiauto`);
  await page.getByLabel("Or paste cells").fill(["Tunnus\tVuosimalli\tLaji", ...rows].join("\n"));
  await button(page, "Read these cells").click();
  await page.getByLabel("Role of Laji").selectOption("class");
  await page.getByLabel(/^Class of pakettiauto/).selectOption("van");
  const fuel = () => page.getByLabel("Fuel of pakettiauto").inputValue();
  await expect.poll(fuel).toBe("gasoline");
  await field(page, "country").selectOption("eu");
  await expect.poll(fuel).toBe("diesel");
  const before = await seePlan(page);
  const tooLong = `Unit,Year,Type\n${Array.from({ length: 20_001 }, (_, i) => `${i},2020,Van\n`).join("")}`;
  for (const [name, content, cause] of [
    ["empty.json", "{}", /start/],
    ["later.json", '{"format":"fleetmix-plan","version":2}', /A later fleetmix/],
    ["long.csv", tooLong, /the limit is 20,000 rows/],
  ] as const) {
    await choose(page, "Load", name, content);
    const alert = page.getByRole("alert").filter({ hasText: name });
    expect(await alert.innerText({ timeout: 100_000 })).toMatch(cause);
  }
  await page.evaluate(() => location.assign("#link=eJyrVkrLSU0t"));
  await page.getByText("cut short or damaged").waitFor();
  expect(await planned(page)).toEqual(before);

  const dataTransfer = await page.evaluateHandle((list) => {
    const data = new DataTransfer();
    data.items.add(new File([list], "dropped.csv"));
    return data;
  }, LIST);
  await page.dispatchEvent("h1", "drop", { dataTransfer });
  expect(await reviewed(page)).toBe("20 vehicles, from 21 rows");
  await page.getByRole("link", { name: "Your fleet" }).click();
  await button(page, "Open the example").click();
  expect(await reviewed(page)).toMatch(/^\d{3} vehicles/);
  await button(page, "Undo").click();
  await button(page, "Undo").click();
  expect(await seePlan(page)).toEqual(before);
});

test("a long list is searched, sorted and filtered, a page at a time", async () => {
  const rows = Array.from({ length: 2000 }, (_, i) => `V${i + 1},${2016 + (i % 14)},Cargo van`);
  const page = await openList(["Unit,Year,Description", ...rows].join("\n"));
  await seePlan(page);
  const ids = async () => (await rowsOf(page, "vehicles")).map(([id]) => id);
  await button(page, "Vehicle").click();
  await button(page, "Vehicle").click();
  expect(await ids()).toEqual(Array.from({ length: 15 }, (_, i) => `V${2000 - i}`));
  await button(page, "Next page of vehicles").click();
  expect((await ids())[0]).toBe("V1985");
  await page.getByLabel("Search vehicles").fill("v123 cargo");
  expect(await ids()).toHaveLength(11);
  await page.getByLabel("Search vehicles").fill("");
  await page.getByLabel("Filter vehicles").selectOption("2033");
  expect(new Set((await rowsOf(page, "vehicles")).map(([, year]) => year))).toEqual(
    new Set(["2033"]),
  );
});

test("it works on a dark phone and by keyboard, loads HiGHS only for a plan, and prints short", async () => {
  site.served.length = 0;
  const page = await open("planner/", {
    viewport: { width: 360, height: 740 },
    colorScheme: "dark",
  });
  const isSound = async () =>
    expect([await overflow(page), await axeViolations(page)]).toEqual([0, []]);
  const press = async (name: string) => {
    const isThere = () =>
      page.evaluate((text) => document.activeElement?.textContent === text, name);
    for (let tabs = 0; tabs < 40 && !(await isThere()); tabs++) await page.keyboard.press("Tab");
    await page.keyboard.press("Enter");
  };
  await isSound();
  expect(site.served.join()).not.toContain("highs");
  await press("Type a few groups");
  await field(page, "groups.0.count").waitFor();
  await isSound();
  await press("See the plan");
  await planned(page);
  await openSection(page, "Vans");
  await isSound();

  await page.emulateMedia({ media: "print" });
  expect(await page.locator("main").innerText()).toMatch(
    /Budget: \$[\d,]+ a year.*Electric: Price\s+\$62,000\*/s,
  );
  const pages = (await page.pdf()).toString("latin1").match(/\/Type\s*\/Page\b/g);
  expect(pages.length).toBeLessThanOrEqual(4);
});
