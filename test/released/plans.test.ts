/** The plans that users saved or linked to with each release. */
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { assumptionsOf } from "#fleetmix/inventory";
import { loadPlan } from "#fleetmix/plan";
import { plan } from "../../shared/src/plan.ts";
import { workOfLink } from "../../site/src/planner/state/link.ts";
import { workOfSaved } from "../../site/src/planner/state/work.ts";

const FIXTURES = join(import.meta.dirname, "fixtures");
const read = (version, name) => readFileSync(join(FIXTURES, version, name), "utf8");
const versions = readdirSync(FIXTURES).filter((one) =>
  existsSync(join(FIXTURES, one, "plans.json")),
);

describe.each(versions)("version %s", (version) => {
  const records = JSON.parse(read(version, "plans.json"));

  test.each(records)("$file opens whole, and is planned alike", async ({ file, cost, gap }) => {
    const saved = JSON.parse(read(version, file));
    expect(loadPlan(read(version, file)).request).toMatchObject(saved.request);
    const now = await plan(saved);
    expect(Math.abs(now.cost / cost - 1)).toBeLessThanOrEqual(Math.max(gap, now.gap) + 1e-6);
  });

  test.each(records.filter(({ link }) => link))(
    "$file and its link bring back the page's work",
    async ({ file, link }) => {
      const { page } = JSON.parse(read(version, file));
      expect(workOfSaved(loadPlan(read(version, file)), file)).toMatchObject(page);
      expect(await workOfLink(link)).toMatchObject(page);
      // An edit whose key is no longer known would be dropped in silence.
      for (const [scope, edits] of Object.entries(page.settings.edits)) {
        const known = assumptionsOf(scope, page.settings).map(({ key }) => key);
        expect(known).toEqual(expect.arrayContaining(Object.keys(edits)));
      }
    },
  );
});
