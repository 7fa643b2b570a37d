import { expect, test } from "vitest";
import { tableDepots } from "../../shared/src/cli/input/depot-table.ts";
import { lines, utf8 } from "../calibrate/support.ts";

test("a stray row of text in a table of depots is refused, or named", async () => {
  const text = lines(
    "depot,fleet.diesel",
    "Northern region,",
    "Leeds,40",
    "Total,",
    "Source: the fleet office",
  );
  const [title, depot, ...notes] = await tableDepots(utf8(text), "depots.csv", {}, []);
  expect(title.warning).toMatch(/"Northern region" stands alone/);
  expect([depot.warning, depot.request().state.fleet.diesel]).toEqual([undefined, 40]);
  expect(notes).toHaveLength(2);
  for (const note of notes) expect(note.request).toThrow(/reads as a note or a total/);
});
