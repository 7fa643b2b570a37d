import { readFileSync } from "node:fs";
import type { Page } from "playwright-core";
import { expect } from "vitest";
import { planRequest } from "#fleetmix/inventory";
import { plan } from "../../shared/src/plan.ts";

export const button = (page: Page, name: string) => page.getByRole("button", { name, exact: true });

/** Waits for the final plan for the present inputs. */
export async function planned(page: Page) {
  const answer = page.locator('#plan-answer[data-status="exact"]');
  await answer.waitFor({ timeout: 100_000 });
  const { cost, hash } = await answer.evaluate((element) => ({ ...element.dataset }));
  return { cost: Number(cost), hash };
}

export const reviewed = (page: Page) =>
  page.locator('h1[data-status="exact"]').innerText({ timeout: 100_000 });

export async function seePlan(page: Page) {
  await page.getByRole("link", { name: "See the plan" }).first().click();
  return planned(page);
}

/** Through the browser's own file chooser. */
export async function choose(page: Page, label: string, name: string, content: string | Buffer) {
  const chooser = page.waitForEvent("filechooser");
  await page.getByText(label, { exact: true }).click();
  await (await chooser).setFiles({ name, mimeType: "", buffer: Buffer.from(content) });
}

export async function saved(page: Page, name: string) {
  const [file] = await Promise.all([page.waitForEvent("download"), button(page, name).click()]);
  return readFileSync(await file.path());
}

/** The rows on show in a long table, as text. */
export const rowsOf = (page: Page, label: string) =>
  page
    .getByRole("group", { name: `Table of ${label}` })
    .locator("tbody tr")
    .evaluateAll((rows) => rows.map((row) => [...row.children].map((cell) => cell.textContent)));

/** The same plan by the library in Node, and what `planned` must then give. */
export async function inNode(vehicles, settings, limits) {
  const answer = await plan({ ...planRequest(vehicles, settings), limits });
  return { answer, shown: { cost: expect.closeTo(answer.cost, 0), hash: answer.planHash } };
}
