import { readFileSync } from "node:fs";
import Papa from "papaparse";

export const PHONE = { viewport: { width: 360, height: 740 }, colorScheme: "dark" };

/** One known fuel price makes each solve quick. */
export const CERTAIN = [
  "price",
  ..."reference longRun min max".split(" ").map((key) => `fuelPrice.${key}`),
]
  .map((name) => `${name}=8`)
  .join("&");

/** The analyses on a page, or the back-test in its import dialog. */
export function analysesOn(page, selector = ".analyses") {
  page.setDefaultTimeout(90_000);
  const panel = page.locator(selector);
  const download = (title) => panel.getByRole("button", { name: `Download CSV: ${title}` });
  return {
    panel,
    download,
    choose: (name) => panel.getByRole("tab", { name }).click(),
    finding: (pattern = /./) =>
      panel
        .locator("[data-status=done] :not(.stale) > .finding h3")
        .filter({ hasText: pattern })
        .textContent(),
    /** The leading lines by name, and each row as an object. */
    async csv(title) {
      const saved = page.waitForEvent("download");
      await download(title).click();
      const text = readFileSync(await (await saved).path(), "utf8").replace(/^\ufeff/, "");
      const lines = Papa.parse(text, { dynamicTyping: true, skipEmptyLines: true }).data;
      const isNote = ([first]) => `${first}`.startsWith("# ");
      const [headings, ...rows] = lines.filter((line) => !isNote(line));
      return {
        notes: Object.fromEntries(lines.filter(isNote).map(([name, one]) => [name.slice(2), one])),
        headings,
        rows: rows.map((row) => Object.fromEntries(row.map((cell, i) => [headings[i], cell]))),
      };
    },
  };
}
