/** A plain list under its headings: roles, the user's word on them, and a decision for each row. */
import { expect, test } from "vitest";
import {
  cellsOf,
  findList,
  headingsByRole,
  isUsed,
  leaveOut,
  openFile,
  previewOf,
} from "#fleetmix/files";
import { lines, refusal, workbook } from "../calibrate/support.ts";

const headed =
  (words) =>
  ({ heading }) =>
    Number(words.test(heading));
const ROLES = [
  { name: "id", label: "Id", fit: headed(/^unit/) },
  {
    name: "year",
    label: "Year",
    fit: ({ heading }) => (heading === "year" ? 2 : Number(/year/.test(heading))),
  },
  { name: "kind", label: "Kind", several: true, fit: headed(/make|body/) },
];
const LIST = lines(
  "Depot vehicles",
  "Unit,Replacement year,Year,Make,Body,State",
  "007,2030,2018,Ford,Box van,Active",
  "008,2031,2019,Iveco,Tipper,Sold",
  "Northern depot",
  "Unit,Replacement year,Year,Make,Body,State",
  "009,2031,2019,Ford,Box van,Active",
  "010,2032,2020,Ford,,Active",
  "011,2032,2020,Ford,Box van,Active",
  "Total,5",
);
const read = async (input, options) => findList(await openFile(input), ROLES, options);
const used = (list, role) => list.rows.filter(isUsed).map(cellsOf(list, role));

test("each role goes to the column that fits it best, and every row is accounted for", async () => {
  const list = await read(LIST);
  expect(headingsByRole(list)).toEqual({ id: "Unit", year: "Year", kind: "Make" });
  expect(used(list, "id")).toEqual(["007", "008", "009", "010", "011"]);
  expect(used(list, "kind").slice(2, 4)).toEqual(["Ford Box van", "Ford"]);
  expect(list.rows.filter((row) => !isUsed(row))).toMatchObject([
    { line: 5, reason: "a title or a note" },
    { line: 6, reason: "the headings again" },
    { line: 10, reason: "a total" },
  ]);
});

test("the user overrules roles, labels and rows", async () => {
  const list = await read(LIST, {
    columns: { year: "B", id: "", ignored: "make" },
    except: { State: "sold" },
    skipRows: [7],
    useRows: [8],
  });
  for (const row of list.rows) if (row.line >= 8) leaveOut(row, "the caller's reason");
  expect(headingsByRole(list)).toEqual({ year: "Replacement year", kind: "Body" });
  expect(used(list, "year")).toEqual(["2030", "2032"]);
  const { total, used: count, leftOut, columns } = structuredClone(previewOf(list));
  expect([total, count, leftOut.reduce((sum, one) => sum + one.count, 0)]).toEqual([8, 2, 6]);
  expect(columns[5].labels[0]).toEqual({ text: "Active", rows: 4, used: 2, ruledOut: false });
});

test.each([
  [{ columns: { year: "Built" } }, /No column is called "Built". The file has "Unit", /],
  [{ columns: { age: "Year" } }, /"age" is not a role/],
  [{ columns: { year: ["B", "C"] } }, /one column/],
  [{ columns: { year: "C", id: "Year" } }, /both year and id/],
  [{ only: { State: "Activ" } }, /No row has "Activ" under "State"/],
  [{ skipRows: [99] }, /"99" is not a row/],
])("%j is refused", async (options, message) => {
  expect((await refusal(read(LIST, options))).message).toMatch(message);
});

test.each([
  ["no numbers", "Make;Body\nFord Transit;Box van\nIveco Daily;Tipper\n", 2],
  ["spaces before numbers", "Make,Body\nFord 350,Van 2019\nFord 250,Van 2020\n", 2],
  ["no headings", "007,2018,Ford\n008,2019,Iveco\n009,2019,MAN\n", 3],
  ["one column of codes", "1FTBW3XM5HKA00001\n1FTBW3XM5JKA00002\n", 2],
  ["headings in another language", "Tunnus\tVuosi\n101\t2018\n102\t2019\n", 2],
])("a list with %s", async (_, text, rows) => {
  const list = await read(text);
  expect(list.rows.filter(isUsed)).toHaveLength(rows);
  expect(list.columns).toHaveLength(text.split("\n")[0].split(/[,;\t]/).length);
});

test("of several sheets the fullest list is read, and the other is named", async () => {
  const sheet = (count) => [
    ["Unit", "Year"],
    ...Array.from({ length: count }, (_, i) => [i, 2010 + i]),
  ];
  const bytes = workbook({ Notes: [["Made up"]], Sold: sheet(2), Active: sheet(5) });
  expect((await read(bytes)).warnings).toEqual(['Read the sheet "Active", and not "Sold".']);
  expect((await read(bytes, { sheet: "sold" })).rows).toHaveLength(2);
});
