import { expect, test } from "vitest";
import { monthsFrom, normals } from "../calibrate/support.ts";
import { serveSite } from "../support/site.ts";
import { analysesOn } from "./analyses-support.ts";
import { exact } from "./calculator-support.ts";
import { browse } from "./calculator-tabs.ts";

const open = await browse(await serveSite());

/** Five cheap years, then twelve around $5. */
const normal = normals(5);
let log = 0;
const HISTORY = monthsFrom(2000, 17 * 12).map(({ iso, i }) => {
  log += -0.15 * log + 0.05 * normal();
  return `${iso},${((i < 60 ? 1.2 : 5) * Math.exp(log)).toFixed(3)}`;
});

test("the back-test keeps to the chosen months and the user's long-run price, with one verdict", async () => {
  const replay = async (rows, firstMonth) => {
    const page = await open("?technologies.hev.purchasePrice=90000");
    await exact(page);
    await page.getByRole("button", { name: /own price or demand file/ }).click();
    const dialog = analysesOn(page, "dialog");
    const { panel } = dialog;
    const buffer = Buffer.from(["Month,Diesel ($ per gallon)", ...rows].join("\n"));
    await panel
      .locator("input[type=file]")
      .first()
      .setInputFiles({ name: "p.csv", mimeType: "", buffer });
    if (firstMonth) await panel.getByLabel("First month").selectOption(firstMonth);
    await panel.getByLabel(/^Yes: /).check();
    await panel.getByRole("button", { name: "Replay the strategies" }).click();
    await panel.getByLabel("Start in").selectOption("2012-06");
    await panel.getByText("From June 2012 to December 2016").waitFor();
    return dialog;
  };
  const costs = async ({ finding, csv }) => [
    await finding(),
    (await csv("What each strategy")).rows,
  ];
  const cut = await costs(await replay(HISTORY.slice(60)));
  const chosen = await replay(HISTORY, "2005-01");
  expect(await costs(chosen)).toEqual(cut);

  const { panel, finding, csv } = chosen;
  await panel.getByRole("textbox", { name: "Your own long-run price" }).fill("9");
  await panel.getByRole("textbox", { name: "Your own long-run price" }).press("Enter");
  await panel.getByText("The policies expect a long-run price of $9.00").waitFor();
  const [, ...rivals] = (await csv("What each strategy")).rows;
  const best = rivals.toSorted((a, b) => a["Realised cost"] - b["Realised cost"])[0];
  expect(best["Against the optimal policy"]).toBeLessThan(0);
  expect(await finding()).toMatch(new RegExp(`“${best.Strategy}” would have cost .* less`));
  expect(await panel.locator("figure").last().innerText()).toMatch(
    /The verdict sells each final fleet.*If kept/s,
  );
});
