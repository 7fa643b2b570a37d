import { expect, test } from "vitest";
import { axeViolations, overflow, serveSite } from "../support/site.ts";
import { enter, errorOf, exact, field, openSection } from "./calculator-support.ts";
import { browse, inNode } from "./calculator-tabs.ts";

const site = await serveSite();
const open = await browse(site);

test("a large grant, its end and a growing demand are typed in plain words, and go in the link", async () => {
  const start = "preset=vans-2026&year=2027";
  const page = await open(`?${start}`, { viewport: { width: 360, height: 740 } });
  await openSection(page, "Electric van");
  await enter(page, "technologies.bev.grant", "45k");
  await exact(page);
  expect(await page.locator("#answer").innerText()).toMatch(
    /resale value is cut from \$?24,180 to \$?17,000/,
  );

  const add = async (what) => {
    await field(page, "newChange").selectOption(what);
    await page.getByRole("button", { name: "Add this change" }).click();
  };
  await add("technologies.bev.grant");
  await field(page, "changes.0.at").selectOption("March");
  await add("growth");
  await enter(page, "changes.1.value", "10");
  await field(page, "changes.1.at.year").selectOption("2029");
  const sentences = [
    "The grant for electric vans ends in March 2028: February 2028 is the last month at $45,000.",
    "Demand grows 10% a year from January 2027 until January 2029, 21% in all.",
  ];
  expect(await page.locator(".changes summary > :first-child").allInnerTexts()).toEqual(sentences);
  const query = `${start}&technologies.bev.grant=45000&changes=technologies.bev.grant:0@2028-03,demand.scale:1.1@2027-01..2028-01,demand.scale:1.21@2028-01..2029-01`;
  expect(await exact(page)).toMatchObject(inNode(query));
  await expect.poll(() => new URL(page.url()).search).toBe(`?${query}`);
  expect(await page.locator("#answer li").allInnerTexts()).toEqual(sentences.toReversed());

  await enter(page, "changes.0.value", "70,000");
  expect(await errorOf(page, "changes.0.value")).toMatch(/negative net price/);
  expect(await axeViolations(page, ".sidebar")).toEqual([]);
  expect(await overflow(page)).toBe(0);
  await page.getByRole("button", { name: "Remove this change" }).first().click();
  expect(await page.locator(".changes summary > :first-child").allInnerTexts()).toEqual([
    sentences[1],
  ]);
});
