/** The page keeps what was typed, changes nothing else, and never passes off an old answer. */
import { expect, test } from "vitest";
import { axeViolations, serveSite } from "../support/site.ts";
import { copied, enter, errorOf, exact, field, openSection, ready } from "./calculator-support.ts";
import { browse, inNode } from "./calculator-tabs.ts";

const site = await serveSite();
const open = await browse(site);

const PHONE = { viewport: { width: 390, height: 800 }, hasTouch: true, isMobile: true };
const VANS = "?preset=parcel-vans&fleet.diesel=24";
const PRICE = "technologies.diesel.purchasePrice";
const shown = (page, name) => field(page, name).inputValue();
const linked = (page, name) => expect.poll(() => new URL(page.url()).searchParams.get(name));
const button = (page, name) => page.getByRole("button", { name, exact: true });
const around = (page, name) => page.locator(".field", { has: field(page, name) });
const status = (page, value) => page.locator(`#answer[data-status="${value}"]`).waitFor();

test("on a phone, scrolling and tapping change nothing, sliding does, and Back keeps it", async () => {
  const page = await open(VANS, PHONE);
  const before = await exact(page);
  const session = await page.context().newCDPSession(page);
  const slider = page.getByRole("slider", { name: "Diesel vans you own, slider" });
  const swipe = async (across, down) => {
    await slider.evaluate((element) => element.scrollIntoView({ block: "center" }));
    const { x, y, width, height } = await slider.boundingBox();
    const touch = (type, part) =>
      session.send("Input.dispatchTouchEvent", {
        type,
        touchPoints:
          part === undefined
            ? []
            : [{ x: x + width / 2 + part * across, y: y + height / 2 + part * down }],
      });
    await touch("touchStart", 0);
    for (const part of across || down ? [0.1, 0.3, 0.6, 1, 1] : []) await touch("touchMove", part);
    await touch("touchEnd");
  };
  await page.getByRole("link", { name: "Change", exact: true }).tap();
  await swipe(0, 0);
  await swipe(3, -150);
  await page.locator(".map-frame").tap({ position: { x: 200, y: 100 } });
  expect(await exact(page)).toMatchObject({ cost: before.cost });
  expect([await shown(page, "fleet.diesel"), await slider.inputValue()]).toEqual(["24", "24"]);

  await swipe(60, 2);
  const slid = await shown(page, "fleet.diesel");
  expect(Number(slid)).toBeGreaterThan(100);
  await page.goBack();
  await linked(page, "fleet.diesel").toBe(slid);
  expect(await page.evaluate(() => scrollY)).toBeLessThan(100);
  await button(page, "Undo").tap();
  expect(await shown(page, "fleet.diesel")).toBe("24");
});

test("a number is read by its field, whatever stood there, and an unclear one is asked about", async () => {
  const page = await open(VANS);
  await openSection(page, "Diesel van");
  await openSection(page, "Rental");
  for (const [name, first, second, value] of [
    [PRICE, "60", "60,000", "60,000"],
    [PRICE, "6", "$61,000", "61,000"],
    [PRICE, "6", "62k", "62,000"],
    ["rental.feePerMonth", "2", "1,450", "1,450"],
  ]) {
    await enter(page, name, first);
    await enter(page, name, second);
    expect(await shown(page, name)).toBe(value);
    expect(await around(page, name).innerText()).toContain(`Read as $${value}`);
  }
  await linked(page, "rental.feePerMonth").toBe("1450");
  await enter(page, "price", "3,859");
  await status(page, "invalid");
  expect(await errorOf(page, "price")).toBe("Which do you mean?");
  expect(await axeViolations(page, ".sidebar")).toEqual([]);
  await button(page, "$3.859/gal").click();
  await linked(page, "price").toBe("3.859");
});

test("an abandoned or refused edit, and Escape, restore the value from before it", async () => {
  const page = await open(VANS);
  const { cost } = await exact(page);
  const own = field(page, "fleet.diesel");
  await own.press("End");
  await own.press("Backspace");
  await linked(page, "fleet.diesel").toBe("2");
  await own.press("Backspace");
  await own.blur();
  expect([await own.inputValue(), (await exact(page)).cost]).toEqual(["24", cost]);
  await own.fill("30");
  await linked(page, "fleet.diesel").toBe("30");
  await own.press("Escape");
  expect([await own.inputValue(), (await exact(page)).cost]).toEqual(["24", cost]);
  expect(await button(page, "Undo").isDisabled()).toBe(true);

  await openSection(page, "Discount and horizon");
  const rate = field(page, "discountRate");
  await rate.fill("7");
  await linked(page, "discountRate").toBe("0.07");
  await rate.press("5");
  await rate.blur();
  await linked(page, "discountRate").toBe(null);
  expect(await errorOf(page, "discountRate")).toBe("Must be at most 50%.");
  expect(await page.locator("#answer.stale").count()).toBe(1);
  await button(page, "Keep 7.5% a year").click();
  expect((await exact(page)).cost).toBe(cost);

  await own.fill("31");
  await own.press("Control+z");
  expect(await own.inputValue()).toBe("24");
  await own.press("Control+y");
  await exact(page);
});

test("free fuel is refused, likely slips are questioned, and this month's demand ends with it", async () => {
  const page = await open(`${VANS}&demand=50`);
  const economy = "technologies.diesel.fuelPerMonth";
  for (const title of ["Diesel van", "Electricity and CO₂", "Demand"])
    await openSection(page, title);
  await enter(page, economy, "0");
  expect(await errorOf(page, economy)).toMatch(/^Must be above 0/);
  await enter(page, economy, "");
  expect(await shown(page, economy)).toBe("13.9");
  await enter(page, "fuelPrice.longRun", "145");
  expect(await around(page, "fuelPrice.longRun").innerText()).toMatch(/41 times today’s.*pence/);
  await button(page, "Undo").click();
  await enter(page, "electricityPrice", "25");
  expect(await around(page, "electricityPrice").innerText()).toMatch(/cents or pence/);
  await exact(page);
  expect(await page.locator("#answer").innerText()).toMatch(/At \$25\.00, a kWh/);
  await field(page, "month").selectOption("3");
  expect(await shown(page, "demand")).toBe("");
});

test("conflicting and half-typed inputs outlive a reload, and a visit to Learn", async () => {
  const page = await open(VANS);
  await page.route("**/learn/", (route) => route.fulfill({ path: "dist/site/404.html" }));
  await openSection(page, "Diesel van");
  await enter(page, PRICE, "100");
  await enter(page, "peakDemand", "lots");
  await field(page, "fleet.bev").fill("7");
  const typed = async () => {
    await status(page, "invalid");
    return Promise.all([PRICE, "peakDemand", "fleet.bev"].map((name) => shown(page, name)));
  };
  await page.reload();
  expect(await typed()).toEqual(["100", "lots", "7"]);
  await page.getByRole("link", { name: "Learn", exact: true }).click();
  await page.getByRole("link", { name: "Calculator", exact: true }).click();
  expect(await typed()).toEqual(["100", "lots", "7"]);
  expect(new URL(page.url()).hash).toBe("");

  await page.goto(site.url);
  expect(await exact(page)).toMatchObject(inNode(""));
  await page.goBack();
  expect(await typed()).toEqual(["100", "lots", "7"]);
});

test("units are named, Back undoes a conversion, and another example keeps the user's facts", async () => {
  const page = await open(VANS);
  const before = await exact(page);
  expect(await page.locator(".sidebar summary").first().innerText()).toMatch(
    /Units\s+\$ · miles · US gallons · US mpg/,
  );
  await openSection(page, "Units");
  await openSection(page, "Diesel van");
  const economy = "technologies.diesel.fuelPerMonth";
  await enter(page, "display.currency", "£");
  await field(page, "display.fuelUnit").selectOption("litre");
  expect(await shown(page, economy)).toBe("16.69");
  expect(await around(page, economy).innerText()).toContain("UK mpg");
  const converted = await exact(page);
  expect(converted.headline).toBe(before.headline);
  expect(converted.cost / before.cost).toBeCloseTo(1, 4);

  await field(page, "exchangeRate").fill("0.8");
  await button(page, "Convert amounts at this rate").click();
  expect(await shown(page, PRICE)).toBe("40,000");
  await page.goBack();
  await expect.poll(() => shown(page, PRICE)).toBe("50,000");
  await page.goForward();
  await expect.poll(() => shown(page, PRICE)).toBe("40,000");

  await enter(page, "price", "1.45");
  await field(page, "preset").selectOption("school-buses-2026");
  await exact(page);
  expect(await page.locator(".situation").innerText()).toMatch(/24 diesel.* £1\.45 a litre/);
  await linked(page, PRICE).toBe("88000");
  expect(await shown(page, "peakDemand")).toBe("24");

  const empty = { name: "empty.json", mimeType: "application/json", buffer: Buffer.from("{}") };
  await page.getByLabel("Load", { exact: true }).setInputFiles(empty);
  await page.getByText("It holds no scenario and no fleet.").waitFor();
  expect(await shown(page, "fleet.diesel")).toBe("24");
});

test("while the solve is running, cancelled or refused, nothing can be downloaded or pinned", async () => {
  const page = await open("?fleet.diesel=90#pin");
  await exact(page);
  const pin = page.locator(".explore").getByRole("button", { name: /^Pin/ });
  await pin.waitFor();
  expect(await copied(page, "Copy link")).toBe(`${site.url}/?fleet.diesel=90#pin`);
  const offered = async () => [
    await page.locator(".details.stale").count(),
    await page.locator("button:enabled", { hasText: /^(Download CSV|Print|Pin this)/ }).count(),
  ];
  // The worker never hears of the next job, so it stays unanswered however fast the machine is.
  await page.evaluate(() => {
    const send = Worker.prototype.postMessage;
    Worker.prototype.postMessage = () => {};
    addEventListener("hear", () => Object.assign(Worker.prototype, { postMessage: send }));
  });
  await enter(page, "fuelPrice.longRun", "9");
  await page.locator(".details.stale").waitFor();
  expect(await offered()).toEqual([1, 0]);
  await button(page, "Cancel").first().click();
  await status(page, "stopped");
  expect(await offered()).toEqual([1, 0]);
  await page.evaluate(() => dispatchEvent(new Event("hear")));
  await button(page, "Solve again").first().click();
  await exact(page);
  expect(await offered()).toEqual([0, expect.toSatisfy((count) => count > 3)]);
  await enter(page, "price", "99");
  await status(page, "invalid");
  expect(await offered()).toEqual([1, 0]);
});

test("the words are about the vehicles held, and about the outlook in use", async () => {
  const page = await open("?preset=parcel-vans&fleet.diesel=90");
  await exact(page);
  expect(await page.locator(".standfirst").innerText()).toMatch(
    /the diesel vans work \d+% of the time\./,
  );
  expect(await page.locator(".standfirst").innerText()).not.toMatch(/electric vans (work|\d)/);

  await page.goto(site.url);
  await ready(page);
  expect(await page.locator(".caveat").innerText()).toContain("$8.50");
  await enter(page, "fuelPrice.longRun", "4");
  await exact(page);
  expect(await page.locator("#calculator").textContent()).not.toContain("$8.50");
});

test("a first visit starts from the visitor's own fleet, country and date", async () => {
  const page = await open("", { locale: "de-DE" });
  await ready(page);
  await page.clock.setFixedTime("2027-12-10");
  expect(await page.locator(".saving").innerText()).toMatch(
    /saves \$14\d,000 a year \(5\.\d%\) over buying only diesels/,
  );
  await button(page, "Start").click();
  expect(await errorOf(page, "start.count")).toBe("Enter how many you own.");
  await enter(page, "start.count", "24");
  await page.locator(".situation", { hasText: "December" }).waitFor();
  expect(await page.locator(".situation").innerText()).toBe(
    "In December 2027, with 24 diesel vans and fuel at €1.60 a litre",
  );
  expect(await shown(page, "peakDemand")).toBe("24");
  expect(await exact(page)).toMatchObject(inNode(new URL(page.url()).search));

  await enter(page, "price", "1,759");
  expect(await shown(page, "fuelPrice.longRun")).toBe("1.759");
  await enter(page, "fuelPrice.longRun", "2");
  await enter(page, "price", "1,8");
  expect(await shown(page, "fuelPrice.longRun")).toBe("2.00");

  await page.goto(`${site.url}/${VANS}&price=5`);
  expect(await shown(page, "fuelPrice.longRun")).toBe("3.56");
  await button(page, "Scale demand to my fleet").click();
  expect(await shown(page, "peakDemand")).toBe("24");
});
