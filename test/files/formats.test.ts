import { gzipSync, zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { MAX_FILE_BYTES, readSeries } from "#fleetmix/files";
import {
  comma,
  dateCell,
  encode,
  expectRead,
  lines,
  MONTHS,
  monthName,
  refusal,
  utf8,
  WEEKS,
  workbook,
} from "../calibrate/support.ts";

const ROWS = [["Date", "Diesel €"], ...MONTHS.map(({ iso, v }) => [iso, v])];
const joined = (separator, cell = String) =>
  lines(ROWS.map((row) => row.map(cell).join(separator)));
const CSV = joined(",");
const utf16 = (text) => Buffer.from(text, "utf16le");

test.each([
  ["a byte-order mark", utf8(`\ufeff${CSV}`)],
  ["UTF-16", utf16(`\ufeff${joined("\t")}`)],
  ["UTF-16, big-endian", utf16(`\ufeff${CSV}`).swap16()],
  ["UTF-16 with no mark", utf16(CSV)],
  [
    "UTF-32",
    new Uint8Array(Uint32Array.from([...`\ufeff${CSV}`], (char) => char.codePointAt(0)).buffer),
  ],
  ["Windows-1252", encode(joined(";", comma), "windows-1252")],
  ["Windows line ends", CSV.replaceAll("\n", "\r\n")],
  ["old Mac line ends", CSV.replaceAll("\n", "\r")],
  ["a sep= line", `sep=^\n${joined("^")}`],
  ["bars", joined("|")],
  ["decimal commas in quotes", joined(",", (cell) => `"${comma(cell)}"`)],
  ["spaces before quotes", joined(", ", (cell) => `"${cell}"`)],
  ["separators at the end, and empty rows", CSV.replaceAll("\n", ",,\n,,,\n\n")],
  ["a stray quote in a title", `"Prices, as of today\n${CSV}`],
  ["each line in one quoted cell", lines(ROWS.map((row) => `"${row}"`))],
  ["gzip", gzipSync(utf8(CSV))],
  [
    "a zip with notes",
    zipSync({
      "notes.csv": utf8("Title,Prices\nRelease,2022-01-01\n"),
      "data/values.csv": utf8(CSV),
    }),
  ],
  ["a workbook with each line in one cell", workbook({ A: ROWS.map((row) => [row.join(";")]) })],
])("%s", async (_, input) => {
  expect((await expectRead(input)).name).toBe("Diesel €");
});

test.each([
  ["windows-1252", "fr", "Gazole à la pompe"],
  ["macintosh", "fr", "Gazole à la pompe"],
  ["windows-1250", "cs", "Motorová nafta, Kč"],
  ["windows-1250", "pl", "Olej napędowy, zł"],
  ["windows-1254", "tr", "Motorin fiyatı"],
  ["windows-1251", "ru", "Дизельное топливо"],
  ["koi8-r", "ru", "Дизельное топливо"],
  ["windows-1253", "el", "Πετρέλαιο κίνησης"],
  ["gbk", "zh-u-nu-latn", "柴油价格"],
  ["euc-kr", "ko", "자동차용 경유"],
])("%s in %s", async (label, locale, heading) => {
  const name = (m) => monthName(m, locale, label === "gbk" ? "short" : "long");
  const text = lines(
    `;${heading}`,
    MONTHS.map(({ y, m, v }) => `${y} ${name(m)};${comma(v)}`),
  );
  expect((await expectRead(encode(text, label))).name).toBe(heading);
});

test("an encoding can be named", async () => {
  const bytes = encode(CSV.replace("Diesel €", "Łódź"), "iso-8859-2");
  expect((await expectRead(bytes, MONTHS, { encoding: "iso-8859-2" })).name).toBe("Łódź");
  expect(
    (await refusal(readSeries(bytes, "fuel-price", { encoding: "klingon" }))).errors[0].path,
  ).toBe("encoding");
});

test("lines are counted as an editor counts them", async () => {
  const series = await readSeries(
    '\nDate,"Price\nper litre"\n\n2020-01-01,1.2\n2020-02-01,?!\n2020-03-01,1.3\n',
    "fuel-price",
  );
  expect(series.leftOut[0].examples).toEqual([{ where: "line 6, column B", text: "?!" }]);
});

describe("workbooks", () => {
  const sheets = (shift = 0) => ({
    Notes: [["About"], ["Published", dateCell(44600)]],
    Data: [
      [],
      [null, "Date", "Diesel"],
      ...WEEKS.map(({ serial, v }) => [null, dateCell(serial - shift, "m/d/yy"), v]),
    ],
  });

  test.each(["xlsx", "xlsb", "biff8", "biff5", "ods", "xlml"])(
    "%s, on a later sheet",
    async (bookType) => {
      expect((await expectRead(workbook(sheets(), { bookType }), WEEKS)).source).toBe(
        'sheet "Data", column C',
      );
    },
  );

  test.each(["xlsx", "biff8"])("%s counting from 1904", (bookType) =>
    expectRead(workbook(sheets(1462), { bookType, date1904: true }), WEEKS),
  );

  test("HTML saved as .xls keeps its day-first dates and decimal commas", () => {
    const rows = WEEKS.map(
      ({ y, mm, dd, v }) => `<tr><td>${dd}/${mm}/${y}</td><td><b>${comma(v)}</b>&nbsp;</td></tr>`,
    );
    return expectRead(
      utf8(
        `<html><body><table><tr><td>Menu</td></tr></table><TABLE border=1><tr><th>Fecha</th><th>Gas&oacute;leo</th></tr>${rows.join("\n")}</TABLE></body></html>`,
      ),
      WEEKS,
    );
  });

  test.each(["xlsx", "biff8"])("%s cut short is called damaged", async (bookType) => {
    const error = await refusal(
      readSeries(workbook(sheets(), { bookType }).subarray(0, 1500), "fuel-price"),
    );
    expect(error).toMatchObject({ code: "unreadable", message: expect.stringMatching(/damaged/) });
  });
});

describe("limits", () => {
  const tooLarge = async (input, message) =>
    expect(await refusal(readSeries(input, "demand"))).toMatchObject({
      code: "too-large",
      message: expect.stringMatching(message),
    });
  const filler = new Uint8Array(MAX_FILE_BYTES + 1);
  const swollen = zipSync({ "xl/worksheets/sheet1.xml": filler }, { level: 1 });

  test("a file over 20 MB", () => tooLarge(filler, /20 MB/));
  test("over 500,000 rows", () =>
    tooLarge(`Date,Cases\n${"2020-01-01,1\n".repeat(500_001)}`, /500,000 rows/));
  test("a workbook that unpacks to over 20 MB", () => tooLarge(swollen, /unpacks/));
  test("gzip that does", () => tooLarge(gzipSync(filler, { level: 1 }), /unpacks/));

  test("a workbook that understates its size", () => {
    const bytes = Buffer.from(swollen);
    bytes.writeUInt32LE(100, 22);
    bytes.writeUInt32LE(100, bytes.lastIndexOf("PK\x01\x02", undefined, "latin1") + 24);
    return tooLarge(bytes, /unpacks/);
  });

  test("a cell repeated a billion times", () => {
    const content =
      '<table:table-row table:number-rows-repeated="1000000"><table:table-cell table:number-columns-repeated="1000" office:value="1"/></table:table-row>';
    return tooLarge(zipSync({ "content.xml": utf8(content) }), /cells/);
  });

  test("a table that is both very wide and very long", () =>
    tooLarge(`${"1,".repeat(6000)}1\n${"2020-01-01,1\n".repeat(6000)}`, /cells/));

  test("500,000 rows are read", async () => {
    const rows = Array.from({ length: 500_000 }, (_, i) => `${WEEKS[i % 60].iso},${i % 97}`);
    expect((await readSeries(`Date,Cases\n${rows.join("\n")}`, "demand")).points).toHaveLength(
      500_000,
    );
  });
});
