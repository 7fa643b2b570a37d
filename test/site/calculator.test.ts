import { expect, test } from "vitest";
import { axeViolations, serveSite } from "../support/site.ts";
import {
  copied,
  downloaded,
  enter,
  errorOf,
  exact,
  field,
  headline,
  openSection,
  ready,
} from "./calculator-support.ts";
import { browse, inNode } from "./calculator-tabs.ts";

const site = await serveSite();
const open = await browse(site);

const slider = (page, label) => page.getByRole("slider", { name: `${label}, slider` });
const queryOf = (page) => Object.fromEntries(new URL(page.url()).searchParams);

test("a change of state is answered without a solve, and the address holds only the changes", async () => {
  const page = await open();
  const { solves } = await ready(page);
  await field(page, "month").selectOption("3");
  await enter(page, "price", "3,85");
  await enter(page, "fleet.diesel", "95");
  expect(await exact(page)).toEqual({ ...inNode("month=3&price=3.85&fleet.diesel=95"), solves });
  await expect
    .poll(() => queryOf(page))
    .toEqual({ month: "3", price: "3.85", "fleet.diesel": "95" });
});

test("a burst of slider moves skips stale work and ends on the exact answer", async () => {
  const page = await open();
  const before = await ready(page);
  await slider(page, "Long-run fuel price").evaluate((input) => {
    for (let cents = 849; cents >= 750; cents--) {
      input.value = String(cents / 100);
      input.dispatchEvent(new Event("input", { bubbles: true }));
    }
  });
  const after = await exact(page);
  expect(after).toMatchObject(inNode("fuelPrice.longRun=7.5"));
  // The first move, then a draft and the exact answer for the last.
  expect(after.solves - before.solves).toBeLessThanOrEqual(3);
});

test("the fleet follows a drag on the map", async () => {
  const page = await open();
  const { solves } = await ready(page);
  await page.locator(".map-handle").hover();
  const plot = await page.locator(".map-frame").boundingBox();
  await page.mouse.down();
  await page.mouse.move(plot.x + plot.width * 0.8, plot.y + plot.height * 0.9, { steps: 4 });
  await page.mouse.up();
  // Both axes end at 150.
  expect(await exact(page)).toEqual({ ...inNode("fleet.diesel=120&fleet.hev=15"), solves });
});

test("bad input is explained beside its field, and the last answer stays", async () => {
  const page = await open();
  const before = await ready(page);
  await enter(page, "fleet.hev", "lots");
  expect(await errorOf(page, "fleet.hev")).toMatch(/Enter a number/);
  await openSection(page, "Hybrid");
  await enter(page, "technologies.hev.wearPerYear", "700");
  expect(await errorOf(page, "technologies.hev.wearPerYear")).toBe("Must be at most 100%.");
  await page.getByRole("button", { name: "Keep 7% a year" }).click();
  await field(page, "fleet.hev").press("Escape");
  await enter(page, "technologies.hev.purchasePrice", "30,000");
  expect(await errorOf(page, "technologies.hev.salvageValue")).toMatch(
    /at most the purchase price/,
  );
  expect(await page.locator("#answer.stale h1").innerText()).toBe(before.headline);
  expect(await page.locator(".summary .notice:visible").innerText()).toContain(
    "Hybrid: resale value",
  );
  expect(await axeViolations(page)).toEqual([]);
  await openSection(page, "Hybrid");
  await page.getByRole("button", { name: "Go to the input to fix" }).last().click();
  await page.locator('[name="technologies.hev.salvageValue"]:focus').waitFor();
  await enter(page, "technologies.hev.purchasePrice", "94k");
  expect(await exact(page)).toEqual(before);
});

test("a link with a bad parameter says so and keeps the rest; Back undoes a reset", async () => {
  const page = await open("?month=3&price=cheap&fleet.diesel=95");
  const linked = inNode("month=3&fleet.diesel=95");
  expect(await exact(page)).toMatchObject(linked);
  expect(await page.getByRole("alert").innerText()).toMatch(
    /price=cheap was left out\. Must be a number/,
  );
  await page.getByRole("button", { name: "Reset" }).click();
  expect(await exact(page)).toMatchObject(inNode(""));
  expect(queryOf(page)).toEqual({});
  await page.goBack();
  await expect.poll(() => headline(page)).toBe(linked.headline);
});

test("a saved scenario loads whole, and a broken file changes nothing", async () => {
  const query = "preset=parcel-vans&fleet.diesel=70&rental.feePerMonth=2500";
  const page = await open(`?${query}`);
  const before = await exact(page);
  expect(await page.locator(".preset").textContent()).toMatch(/Illustrative.*AltFleet/s);
  const saved = await downloaded(page, "Save");
  await field(page, "preset").selectOption("cce-2013");
  const other = await exact(page);
  const load = (text) =>
    page.getByLabel("Load", { exact: true }).setInputFiles({
      name: "depot.json",
      mimeType: "application/json",
      buffer: Buffer.from(text),
    });
  await load(saved.slice(0, 200));
  expect(await page.getByRole("alert").innerText()).toMatch(
    /depot.json could not be loaded.*line/is,
  );
  expect(await exact(page)).toMatchObject({ hash: other.hash, cost: other.cost });
  await load(`\ufeff${saved}`);
  await expect.poll(() => new URL(page.url()).search).toBe(`?${query}`);
  expect(await exact(page)).toMatchObject({ hash: before.hash, cost: before.cost });
});

test("an example is answered from the build while its solve is still to come", async () => {
  const page = await open();
  await ready(page);
  await page.context().route(/worker-.*\.js$/, () => {});
  await page.goto(`${site.url}/?preset=parcel-vans`);
  expect(await exact(page)).toEqual({ ...inNode("preset=parcel-vans"), solves: 0 });
});

test("edits are marked where they are folded away, until a reset", async () => {
  const page = await open("?rental.feePerMonth=2000");
  await exact(page);
  expect(await page.locator("summary:has(.edited) > :first-child").allInnerTexts()).toEqual([
    "Rental",
  ]);
  await page.getByRole("button", { name: "Reset" }).click();
  expect(await page.locator(".edited").count()).toBe(0);
});

test("a name from a link stays text in the page and in a CSV", async () => {
  const name = '=1+1<img src="x">';
  const page = await open(`?${new URLSearchParams({ "technologies.hev.name": name })}`);
  expect((await exact(page)).headline).toContain(name);
  expect(await page.locator("main img").count()).toBe(0);
  const csv = await downloaded(page, "Download CSV: Which vehicles do the work");
  expect(csv).toContain(`"'=1+1<img src=""x"">"`);
  expect(csv).toMatch(/# solverVersion,\d+/);
});

test("a copy is confirmed until an input changes, and a refused one is shown instead", async () => {
  const page = await open();
  await ready(page);
  await page.clock.install();
  const said = page.locator(".share [role=status]");
  await copied(page, "Copy link");
  await page.clock.fastForward(60_000);
  expect(await said.innerText()).toBe("Copied the link");
  await field(page, "month").selectOption("3");
  await expect.poll(() => said.innerText()).toBe("");
  await page.evaluate(() => {
    navigator.clipboard.writeText = () => Promise.reject(new Error("Not allowed"));
  });
  await page.getByRole("button", { name: "Copy link" }).click();
  expect(await page.locator(".uncopied").innerText()).toBe(`${site.url}/?month=3`);
});
