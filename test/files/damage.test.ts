/** A damaged archive or workbook gives the right result or a refusal, and a workbook's hidden parts are named. */
import { utils, write } from "@e965/xlsx";
import * as fc from "fast-check";
import { gzipSync, strFromU8, unzipSync, zipSync } from "fflate";
import { expect, test } from "vitest";
import { readSeries } from "#fleetmix/files";
import { FleetmixError } from "#fleetmix/scenario";
import {
  expectRead,
  lines,
  MONTHS,
  pointsOf,
  refusal,
  utf8,
  workbook,
} from "../calibrate/support.ts";

const RUNS = Number(process.env.FUZZ_RUNS ?? 40);
const ROWS = [["Date", "Diesel"], ...MONTHS.map(({ iso, v }) => [iso, v])];
const CSV = utf8(lines(ROWS.map(String)));
const SHEET = "xl/worksheets/sheet1.xml";
const book = (bookType) => workbook({ Data: ROWS }, { bookType });

function edited(bookType, part, edit) {
  const parts = unzipSync(book(bookType));
  return zipSync({ ...parts, [part]: edit(parts[part]) });
}
const inXml = (edit) => (bytes) => utf8(edit(strFromU8(bytes)));

function withSheet(change, bookType) {
  const sheet = utils.aoa_to_sheet(ROWS);
  change(sheet);
  return new Uint8Array(write(utils.book_new(sheet), { type: "array", bookType }));
}

async function rightOrRefused(bytes) {
  const read = await readSeries(bytes, "fuel-price").catch((error) => error);
  if (!(read instanceof FleetmixError)) expect(read.points ?? read).toEqual(pointsOf(MONTHS));
}
const seeded = (damage) =>
  fc.assert(
    fc.asyncProperty(fc.noBias(fc.nat()), (at) => rightOrRefused(damage(at))),
    { seed: 14, numRuns: RUNS, endOnFailure: true },
  );
const cutShort = (bytes, at) => bytes.subarray(0, at % bytes.length);
const flipped = (bytes, at) =>
  bytes.with((at >> 3) % bytes.length, bytes[(at >> 3) % bytes.length] ^ (1 << (at & 7)));

test.each([
  ["gzip", gzipSync(CSV)],
  ["zip", zipSync({ "prices.csv": CSV })],
  ["zip, stored", zipSync({ "prices.csv": CSV }, { level: 0 })],
  ...["xlsx", "xlsb", "ods"].map((bookType) => [bookType, book(bookType)]),
])("%s with a bit changed, or its end cut off", async (_, bytes) => {
  await expectRead(bytes);
  await seeded((at) => (at % 4 ? flipped(bytes, at >> 2) : cutShort(bytes, at >> 2)));
});

// The old format has no checksum, so a changed digit cannot be found.
test("xls with its end cut off", () => {
  const bytes = book("biff8");
  return seeded((at) => cutShort(bytes, at));
});

test.each([
  ["xlsx", SHEET],
  ["xlsb", "xl/worksheets/sheet1.bin"],
  ["ods", "content.xml"],
])("%s packed around a sheet that was cut short", async (bookType, part) => {
  const bytes = edited(bookType, part, (whole) =>
    whole.subarray(0, Math.floor(0.9 * whole.length)),
  );
  expect((await refusal(readSeries(bytes, "fuel-price"))).message).toMatch(/damaged/);
});

test("gzip in several members", () =>
  expectRead(
    Uint8Array.from(
      [CSV.subarray(0, 200), CSV.subarray(200)].flatMap((some) => [...gzipSync(some)]),
    ),
  ));

test("a link over the whole sheet costs nothing", async () => {
  const link = '<hyperlinks><hyperlink ref="A1:XFD1048576" location="Data!A1"/></hyperlinks>';
  await expectRead(
    edited(
      "xlsx",
      SHEET,
      inXml((xml) => xml.replace("</sheetData>", `$&${link}`)),
    ),
  );
  const parts = unzipSync(
    withSheet((sheet) => Object.assign(sheet.A1, { l: { Target: "#A2" } }), "xlsb"),
  );
  const sheet = Buffer.from(parts["xl/worksheets/sheet1.bin"]);
  // After the record's type and length come its first and last rows, then its columns.
  const range = sheet.lastIndexOf(Buffer.from([0xee, 0x03])) + 3;
  sheet.writeUInt32LE(1_048_575, range + 4);
  sheet.writeUInt32LE(16_383, range + 12);
  await expectRead(zipSync({ ...parts, "xl/worksheets/sheet1.bin": sheet }));
});

test.each([
  ...["xlsx", "xlsb", "xlml"].map((bookType) => [
    bookType,
    withSheet(
      (sheet) => Object.assign(sheet, { "!rows": [undefined, undefined, { hidden: true }] }),
      bookType,
    ),
  ]),
  [
    "ods",
    edited(
      "ods",
      "content.xml",
      inXml((xml) => {
        let row = 0;
        return xml.replace(/<table:table-row\b/g, (tag) =>
          ++row === 3 ? `${tag} table:visibility="filter"` : tag,
        );
      }),
    ),
  ],
])("hidden rows in %s are named, and can be skipped", async (_, bytes) => {
  expect((await expectRead(bytes)).warnings).toEqual([
    expect.stringMatching(/1 hidden row .*line 3\b/),
  ]);
  expect((await expectRead(bytes, MONTHS.toSpliced(1, 1), { skipHidden: true })).warnings).toEqual(
    [],
  );
});

test.each(["", "<v/>", "<v>0</v>"])(
  "formulas saved with %j for a value are named",
  async (value) => {
    const bytes = edited(
      "xlsx",
      SHEET,
      inXml((xml) => xml.replace(/<v>[\d.]+<\/v>/g, `<f>Z1*1.2</f>${value}`)),
    );
    expect((await refusal(readSeries(bytes, "fuel-price"))).message).toMatch(
      /formulas in column B have no saved values/,
    );
  },
);
