/** Fleets' own logs, each saved in several ways: the right values, and a word on whatever could change them. */
import { utils, write } from "@e965/xlsx";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { calibrateDemand, calibrateFuelPrice } from "#fleetmix/calibrate";
import { inspectSeries, openFile, previewOf, readSeries } from "#fleetmix/files";
import {
  comma,
  daysFrom,
  encode,
  lines,
  monthName,
  MONTHS as PLAIN,
  refusal,
  workbook,
} from "../calibrate/support.ts";

const MONTHS = PLAIN.map((row) => ({
  ...row,
  load: Math.round(500 - 150 * Math.cos((Math.PI * row.m) / 6) + ((row.i * 7) % 11)),
  litres: 40 + ((row.i * 17) % 31),
  day: `${row.y}-${row.mm}-14`,
}));
const billOf = ({ v, litres }) => Number((v * litres).toFixed(2));
const LOADS = MONTHS.map(({ load }) => load);
const PRICES = MONTHS.map(({ v }) => v);

const continental = (cell) =>
  typeof cell === "number" ? comma(cell) : cell.replace(/^(\d{4})-(\d\d)-(\d\d)$/, "$3.$2.$1");
const SAVED = {
  CSV: (rows) => lines(rows.map((cells) => cells.join())),
  "Windows text under a title": (rows) =>
    encode(
      lines(
        "Export;;",
        rows.map((cells) => cells.map(continental).join(";")),
      ).replaceAll("\n", "\r\n"),
      "windows-1252",
    ),
  "a workbook, newest first": ([headings, ...rows]) =>
    workbook({ Log: [headings, ...rows.toReversed()] }),
};
const table = (headings, cells, rows = MONTHS) => [
  headings.split(";"),
  ...rows.flatMap((row) => {
    const made = cells(row);
    return Array.isArray(made[0]) ? made : [made];
  }),
];
const fiscal = (start, cells) => (row) =>
  cells(row, row.y + Number(row.m >= start), ((row.m - start + 12) % 12) + 1);
const withExtra =
  (status, other) =>
  ({ day, load, i }) => [
    [day, `SO${100 + i}`, status, load],
    ...(i % 3 ? [] : [[day.replace(/14$/, "20"), `SO${500 + i}`, other, 77 + i]]),
  ];

/** Name, table, the warnings that it must give and no others, and options. */
const PRICE_LOGS = [
  [
    "fills of nearly one size",
    table("Date;Gallons;Price", (r) => [
      r.day,
      200 + 9 * (r.i % 2),
      Number((r.v * (200 + 9 * (r.i % 2))).toFixed(2)),
    ]),
    /read as the bill/,
  ],
  [
    "a volume headed with its fuel",
    table("Date;Diesel;Cost", (r) => [r.day, r.litres, billOf(r)]),
    /"Cost" rises and falls with "Diesel"/,
  ],
  [
    "a bill headed Price",
    table("Date;Gallons;Price", (r) => [r.day, r.litres, billOf(r)]),
    /"Price" rises and falls with "Gallons"/,
  ],
  [
    "a bill headed with its fuel",
    table("Datum;Diesel;Menge", (r) => [r.day, billOf(r), r.litres]),
    /read as the bill/,
  ],
  ["litres as (L)", table("Fecha;Importe;Combustible (L)", (r) => [r.day, billOf(r), r.litres])],
  [
    "a volume under an unknown word",
    table("Pvm;Määrä;Hinta", (r) => [r.day, r.litres, billOf(r)]),
    /"Määrä"/,
  ],
  [
    "no known word at all",
    table("Pvm;Määrä;Maksu", (r) => [r.day, r.litres, billOf(r)]),
    undefined,
    { columns: { bill: "Maksu", quantity: "B" } },
  ],
  [
    "two fuels' bills",
    table("Month;Petrol litres;Petrol cost;Diesel litres;Diesel cost", (r) => [
      r.iso,
      90 - r.litres,
      (90 - r.litres) * 2,
      r.litres,
      billOf(r),
    ]),
    /^Read "Diesel cost per Diesel litres"/,
  ],
  [
    "a true price beside litres",
    table("Date;Litres;Diesel (€)", (r) => [r.day, r.litres, r.v]),
    /^Read "Diesel \(€\)"/,
  ],
  [
    "forecasts marked in the date",
    [
      ...table("Mois;Gazole", (r) => [`${r.y}-${r.mm}`, r.v]),
      ["2022-01 (prévision)", 2],
      ["2022-02 (prévision)", 2.1],
    ],
    /2 rows with a mark as a forecast/,
  ],
  [
    "forecasts marked by a label",
    [...table("Monat;Diesel;Art", (r) => [r.iso, r.v, "Ist"]), ["2022-01-01", 2, "Prognose"]],
    /"Prognose"/,
  ],
  [
    "another currency",
    [...table("Date;Price;Currency", (r) => [r.day, r.v, "EUR"]), ["2021-12-20", 7.1, "PLN"]],
    /EUR \(36 rows\) and PLN \(1 row\)/,
  ],
  [
    "steady volumes headed with their fuel",
    table("Mes;Diésel (litros);Diésel (€)", (r) => [r.day, 5000, 5000 * r.v]),
  ],
  [
    "a true price beside steady volumes",
    table("Month;Litres;Price ($)", (r) => [r.day, 500 + (r.i % 3), r.v]),
    /^Read "Price \(\$\)"/,
  ],
  [
    "consumption and spending",
    table("Monat;Verbrauch;Rechnungsbetrag", (r) => [r.day, 100 * r.litres, 100 * billOf(r)]),
  ],
  [
    "a price between its volume and its bill",
    table("Data;Diesel litros;Valor unitário;Valor total", (r) => [
      r.day,
      r.litres,
      r.v,
      billOf(r),
    ]),
  ],
  ["a unit after a slash", table("Date;Diesel", (r) => [r.day, `$${r.v}/gal`])],
  ["several lorries", table("Data;Placa;Diesel", (r) => [r.day, `LKW ${r.i % 3}`, r.v])],
  [
    "one price in another currency than the heading's",
    [...table("Datum;Preis (€/l)", (r) => [r.day, r.v]), ["2021-12-28", "2 CHF"]],
    /€ \(36 rows\) and CHF \(1 row\)/,
  ],
  [
    "a last year mistyped",
    [...table("Date;Diesel", (r) => [r.day, r.v]), ["2031-12-28", 1.9]],
    /far from all the others.*2031/,
  ],
];
const DEMAND_LOGS = [
  [
    "a status headed with its customer",
    table("Date;Commande;Statut client;Palettes", withExtra("Livré", "Annulé")),
    /12 rows with a mark as cancelled/,
  ],
  [
    "an order as long before its delivery as a period",
    table("Emissão;Entrega;Paletes", (r) => [daysFrom(r.day, 2, -28)[1].iso, r.day, r.load]),
    /"Entrega".*"Emissão"/,
  ],
  [
    "tonnes among the heading's kilos",
    table("Datum;Menge (kg)", (r) => [r.day, r.i % 7 ? r.load : `${r.load / 1000} t`]),
    /kg \(30 rows\) and t \(6 rows\)/,
  ],
  [
    "a column of crosses",
    table("Datum;Auftrag;Storno;Paletten", withExtra("", "x")),
    /12 rows with a mark as cancelled/,
  ],
  [
    "a column of ones",
    table("Date;Order;Void;Pallets", withExtra(0, 1)),
    /12 rows with a mark as cancelled/,
  ],
  ["customers", table("Date;Customer;Pallets", (r) => [r.day, `Shop ${"ABC"[r.i % 3]}`, r.load])],
  [
    "nothing wrong",
    table("Date;Weekday;Order;Pallets", (r) => [
      r.day,
      new Date(r.day).toLocaleDateString("en", { weekday: "long", timeZone: "UTC" }),
      `SO${r.i}`,
      r.load,
    ]),
  ],
  [
    "cancelled orders",
    table("Datum;Auftrag;Status;Paletten", withExtra("geliefert", "storniert")),
    /12 rows with a mark as cancelled.*"storniert"/,
  ],
  [
    "a status only where cancelled",
    table("Fecha;Pedido;Estado;Cantidad", withExtra("", "Anulado")),
    /"Anulado"/,
  ],
  [
    "a status filtered by the user",
    table("Pvm;Tilaus;Tila;Lavat", withExtra("Valmis", "Peruttu")),
    undefined,
    { only: { tila: "valmis" } },
  ],
  [
    "an order date after the load",
    table("Bestellt;Paletten;Geliefert am", (r) => [`${r.y - 1}-${r.mm}-20`, r.load, r.day]),
    undefined,
    { columns: { date: "Geliefert am" } },
  ],
  [
    "two dates",
    table("Date de commande;Colis;Date de livraison", (r) => [
      `${r.y - 1}-${r.mm}-20`,
      r.load,
      r.day,
    ]),
    /"Date de livraison".*"Date de commande"/,
  ],
  [
    "kilos and tonnes",
    table("Datum;Menge;ME", (r) =>
      r.i % 7 === 3 ? [r.day, r.load / 1000, "Tonnen"] : [r.day, r.load, "KG"],
    ),
    /KG \(31 rows\) and Tonnen \(5 rows\)/,
  ],
  [
    "units beside the values",
    table("Date;Weight", (r) => [r.day, r.i === 3 ? `${r.load / 1000} t` : `${r.load} kg`]),
    /converted to kg/,
  ],
  ["issues from stock", table("Date;Qty", (r) => [r.day, -r.load]), /minus sign/],
  [
    "fiscal months",
    table(
      "Geschäftsjahr;Periode;Kisten",
      fiscal(7, (r, year, month) => [year, month, r.load]),
    ),
    /start in July.*it ends/,
    { fiscalYearStart: "Juli" },
  ],
  [
    "fiscal years named by their end",
    table(
      "FY;Month;Riders",
      fiscal(10, (r, year) => [`FY${year - 2000}`, monthName(r.m), r.load]),
    ),
    /start in October.*2019-01/,
  ],
  [
    "April years named by their end",
    table(
      "Fiscal year;Month;Riders",
      fiscal(4, (r, year) => [year, monthName(r.m), r.load]),
    ),
    undefined,
    { fiscalYearNamedBy: "end" },
  ],
  [
    "fiscal months in one column",
    table(
      "Fiscal period;Cases",
      fiscal(4, (r, year, month) => [`${year - 1}-P${month}`, r.load]),
    ),
    undefined,
    { fiscalYearStart: 4, fiscalYearNamedBy: "start" },
  ],
];

describe.each(Object.entries(SAVED))("%s", (_, save) => {
  async function expectLog(purpose, values, rows, warning, options) {
    const { series, refusal, table } = inspectSeries(await openFile(save(rows)), purpose, options);
    if (refusal) throw refusal;
    expect(series.points.map(({ date, value }) => [date.slice(0, 7), value])).toEqual(
      MONTHS.map(({ iso }, i) => [iso.slice(0, 7), expect.closeTo(values[i], 3)]),
    );
    expect(series.warnings).toEqual(warning ? [expect.stringMatching(warning)] : []);
    const { used, total, leftOut } = previewOf(table());
    expect([used, total, used + leftOut.reduce((sum, { count }) => sum + count, 0)]).toEqual([
      36,
      rows.length - 1,
      total,
    ]);
  }
  test.each(PRICE_LOGS)("prices with %s", (_, ...[rows, warning, options]) =>
    expectLog("fuel-price", PRICES, rows, warning, options),
  );
  test.each(DEMAND_LOGS)("demand with %s", (_, ...[rows, warning, options]) =>
    expectLog("demand", LOADS, rows, warning, options),
  );
});

const csv = (...args) => SAVED.CSV(table(...args));
const values = async (...args) => (await readSeries(...args)).points.map(({ value }) => value);
const monthly = async (...args) => (await calibrateDemand(...args)).months;

describe("what cannot be settled is named", () => {
  test("a bill and a volume under unknown words are offered as a price", async () => {
    const text = csv("Datum;Getankt;Betaald", (r) => [r.day, r.litres, billOf(r)]);
    expect((await refusal(readSeries(text, "fuel-price"))).choices).toContain(
      "Betaald per Getankt",
    );
  });

  test.each([
    [
      "a status in numbers",
      csv("Date;Order;Status;Pallets", withExtra(10, 90)),
      /"Status" has "10" \(36\) and "90" \(12\)/,
    ],
    [
      "a status in numbers, in Spanish",
      csv("Fecha;Pedido;Estado;Cajas", withExtra(1, 9)),
      /"Estado" has "1" \(36\) and "9" \(12\)/,
    ],
    [
      "a status in capitals that agencies use as flags",
      csv("Date;Order;Status;Pallets", withExtra("P", "R")),
      /"P" \(36\) and "R" \(12\)/,
    ],
    [
      "a flag on the first row and some others",
      csv("Date;Retoure;Pallets", (r) => [r.day, r.i % 9 ? "" : "x", r.load]),
      /"Retoure" has nothing \(32\) and "x" \(4\)/,
    ],
    [
      "a cancellation told in a note",
      csv("Date;Note;Pallets", (r) => [
        r.day,
        r.i === 9 ? "rang and then cancelled it" : "",
        r.load,
      ]),
      /"Note" has "rang and then cancelled it" \(1\)/,
    ],
    [
      "a cancellation in place of a driver",
      csv("Date;Order;Driver;Pallets", withExtra("D4", "CANCELLED")),
      /"Driver" has "CANCELLED" \(12\)/,
    ],
    [
      "dates of cancellation",
      csv("Date;Cancel date;Pallets", (r) => [r.day, r.i % 9 === 1 ? r.day : "", r.load]),
      /"Cancel date" has nothing \(32\)/,
    ],
    [
      "a title over the forecasts",
      csv("Mes;Cajas", (r) => [
        ...(r.i === 30 ? [["Previsión desde julio"]] : []),
        [r.iso, r.load],
      ]),
      /under "Previsión desde julio" \(6\)/,
    ],
    [
      "a sheet of forecasts",
      workbook({
        Historique: table("Mois;Colis", (r) => [r.iso, r.load], MONTHS.slice(0, 30)),
        Prévisions: table("Mois;Colis", (r) => [r.iso, r.load], MONTHS.slice(30)),
      }),
      /6 rows with a mark as a forecast/,
    ],
    [
      "units that only the cells' formats show",
      workbook({
        Log: table("Date;Qty", (r) => [
          r.day,
          { t: "n", v: r.load, z: r.i % 9 ? '0 "kg"' : '0" lb"' },
        ]),
      }),
      /kg \(32 rows\) and lb \(4 rows\)/,
    ],
    [
      "unknown units beside the values",
      csv("Fecha;Cantidad", (r) => [r.day, `${r.load} ${r.i % 9 ? "cajas" : "sacos"}`]),
      /cajas \(32 rows\) and sacos \(4 rows\)/,
    ],
    [
      "a thirteenth month that is no total",
      csv("Period;Cases", (r) => [
        [`${r.y}/${r.mm}`, r.load],
        ...(r.m === 12 ? [[`${r.y}/13`, 400]] : []),
      ]),
      /"2019\/13" was left out.*13 periods/,
    ],
    [
      "three rows with one mistyped year",
      csv("Date;Cases", (r) => [r.i >= 24 && r.i < 27 ? `2024-${r.mm}-14` : r.day, r.load]),
      /3 rows with a date far from all the others/,
    ],
    [
      "a meter that was replaced",
      csv("Data;Quilometragem", (r) => [r.iso, (r.i < 20 ? 19_000 : 0) + 500 * r.i + r.load]),
      /falls only on 2020-09-01, like a running total/,
    ],
    [
      "a fiscal year in the title",
      `By fiscal year\n${csv("Year;Month;Cases", (r) => [r.y, r.m, r.load])}`,
      /fiscal years/,
    ],
    [
      "a forecast year in a grid",
      lines(
        "Month,2019,2020,2021 (forecast)",
        MONTHS.slice(0, 12).map((r) => [monthName(r.m), r.load, r.load + 1, r.load + 2].join()),
      ),
      /12 rows with a mark as a forecast/,
    ],
    [
      "an unknown status",
      csv("Pvm;Tilaus;Tila;Lavat", withExtra("Valmis", "Peruttu")),
      /"Tila" has "Valmis" \(36\) and "Peruttu" \(12\)/,
    ],
    [
      "two unknown dates",
      csv("Tilattu;Toimitettu;Lavat", (r) => [`${r.y - 1}-${r.mm}-20`, r.day, r.load]),
      /"Tilattu".*"Toimitettu"/,
    ],
    [
      "pallets and cases",
      csv("Date;Qty;UoM", (r) => [r.day, r.load, r.i % 5 ? "PAL" : "CS"]),
      /PAL \(28 rows\) and CS \(8 rows\)/,
    ],
    [
      "marked last rows",
      csv("Month;Cases", (r) => [r.iso.slice(0, 7) + (r.i > 30 ? " (f)" : ""), r.load]),
      /Line 33.*mark "\(f\)"/,
    ],
    [
      "rows in the future",
      csv("Month;Cases", (r) => [`${r.y + 100}-${r.mm}`, r.load]),
      /lie in the future/,
    ],
    [
      "a year mistyped as another in the file",
      csv("Date;Cases", (r) => [r.i === 30 ? "2019-07-20" : r.day, r.load]),
      /Line 32, column A: "2019-07-20" is far/,
    ],
    [
      "fiscal years of calendar months",
      csv("Fiscal year;Month;Cases", (r) => [r.y, r.m, r.load]),
      /fiscal years.*January/,
    ],
    [
      "a column that never falls",
      csv("Date;Trips", (r) => [r.iso, 9000 + 500 * r.i + r.load]),
      /like a running total/,
    ],
    [
      "a heading split at its comma",
      lines(
        "Date,Cases,returned,Crates",
        MONTHS.map((r) => `${r.iso},${r.load},`),
      ),
      /4 headings over rows of 3/,
    ],
  ])("%s", async (_, text, warning) => {
    expect((await calibrateDemand(text)).warnings.join("\n")).toMatch(warning);
  });

  test.each([
    ["months", csv("Fiscal Year;Fiscal Month;Cases", (r) => [r.y, r.m, r.load]), /fiscal months/],
    [
      "months of split years",
      csv("Year;Month;Cases", (r) => [`${r.y}/${r.y - 1999}`, r.m, r.load]),
      /fiscal months/,
    ],
    [
      "months down a grid",
      lines(
        "Fiscal month,2019,2020",
        MONTHS.slice(0, 12).map((r) => `${r.m},${r.load},${r.load + 5}`),
      ),
      /fiscal months/,
    ],
    [
      "weeks",
      csv(
        "FY;Fiscal week;Cases",
        (r) => [2019 + Math.floor(r.i / 52), (r.i % 52) + 1, 500 + (r.i % 9)],
        daysFrom("2019-01-01", 104),
      ),
      /fiscal weeks/,
    ],
    [
      "periods",
      csv(
        "Année;Période;Colis",
        (r) => [2019 + Math.floor(r.i / 13), `P${(r.i % 13) + 1}`, 500 + 9 * (r.i % 7)],
        daysFrom("2019-01-01", 39),
      ),
      /13 periods/,
    ],
  ])("fiscal %s are a question, and its answer moves them", async (_, text, message) => {
    const error = await refusal(calibrateDemand(text));
    expect(error).toMatchObject({
      code: "ambiguous",
      errors: [{ path: "fiscalYearStart", message: expect.stringMatching(message) }],
    });
    expect(
      (await calibrateDemand(text, { fiscalYearStart: error.choices[3] })).months[0].month,
    ).toBe("2019-04");
  });
});

test("formulas with no value are named in .ods too", async () => {
  const parts = unzipSync(
    workbook(
      { Log: table("Date;Qty", (r) => [r.iso, r.i < 30 ? r.load : 1]) },
      { bookType: "ods" },
    ),
  );
  parts["content.xml"] = strToU8(
    strFromU8(parts["content.xml"]).replace(
      /<table:table-cell [^>]*value="1".*?<\/table:table-cell>/g,
      '<table:table-cell table:formula="of:=1"/>',
    ),
  );
  const { warnings } = await readSeries(zipSync(parts), "demand");
  expect(warnings.join()).toMatch(/formulas in column B/);
});

describe("the user's word wins", () => {
  test("hidden columns are named where dates run across, and can be skipped", async () => {
    const sheet = utils.aoa_to_sheet([
      ["Month", ...MONTHS.map(({ iso }) => iso)],
      ["Cases", ...LOADS],
    ]);
    sheet["!cols"] = [{}, { hidden: true }, { hidden: true }];
    const file = new Uint8Array(write(utils.book_new(sheet), { type: "array" }));
    expect((await readSeries(file, "demand")).warnings[0]).toMatch(
      /hidden columns.*columns B and C/,
    );
    expect(await values(file, "demand", { skipHidden: true })).toEqual(LOADS.slice(2));
  });

  const ORDERS = csv("Date;Order;Status;Pallets", withExtra("Delivered", "Cancelled"));
  test.each([
    [{ only: { Status: ["Delivered", "Cancelled"] } }, 48],
    [{ columns: { ignored: "Status" } }, 48],
    [{ only: { Status: "Cancelled" } }, 12],
    [{ useRows: [3], skipRows: [2, 4] }, 35],
    [{ except: { C: "cancelled" }, useRows: [3] }, 37],
  ])("%j", async (options, count) =>
    expect(await values(ORDERS, "demand", options)).toHaveLength(count),
  );

  test("over a bill, an id and a date that is a plain number", async () => {
    const bills = csv("Date;Gallons;Price", (r) => [r.day, r.litres, billOf(r)]);
    expect(await values(bills, "fuel-price", { columns: { value: "Price" } })).toEqual(
      MONTHS.map(billOf),
    );
    const text = csv("Ticket;Kun;Cases", (r) => [900 + r.i, r.serial + ((r.i * 5) % 17), r.load]);
    expect(await values(text, "demand", { columns: { date: "Kun", value: "Ticket" } })).toEqual(
      MONTHS.map(({ i }) => 900 + i),
    );
  });

  test.each([
    [{ date: "Status" }, /"Status" holds no dates/],
    [{ value: "Status" }, /"Status" holds no numbers/],
    [{ bill: "Pallets" }, /needs a quantity/],
    [{ value: "Palets" }, /No column is called "Palets". The file has "Date", "Order"/],
  ])("but %j is refused", async (columns, message) => {
    expect((await refusal(readSeries(ORDERS, "fuel-price", { columns }))).message).toMatch(message);
  });
});

describe("periods have lengths", () => {
  test("thirteen level periods have no season, and none passes for the year's mean", async () => {
    const text = csv("Année;Période;Colis", (r) => {
      const row = (period) => [r.y, `Période ${period}`, 2800 + ((period * 5 + r.y) % 13)];
      return r.m === 12 ? [row(12), row(13)] : row(r.m);
    });
    const { observations, seasonal } = await calibrateDemand(text, { fiscalYearStart: 1 });
    expect([observations, seasonal]).toEqual([39, false]);
  });

  test("a count that grows is no running total", async () => {
    const text = csv("Mes;Número de viajes", (r) => [r.iso, 1000 + 20 * r.i + (r.litres % 9)]);
    expect((await calibrateDemand(text)).warnings.join()).not.toMatch(/running/);
  });

  const LENGTHS = [36, 28, 28, 28, 28, 28, 28, 28, 28, 28, 28, 28, 21];
  const DAYS = daysFrom("2019-04-01", 1100);
  const periods = Array.from({ length: 39 }, (_, i) => {
    const start = 365 * Math.floor(i / 13) + LENGTHS.slice(0, i % 13).reduce((a, b) => a + b, 0);
    const length = LENGTHS[i % 13];
    return {
      from: DAYS[start].iso,
      to: DAYS[start + length - 1].iso,
      next: DAYS[start + length].iso,
      start,
      value: 100 * length,
    };
  });

  test.each([
    ["both ends", "Von;Bis;Fahrten", (p) => [p.from, p.to, p.value]],
    ["an end that is the next start", "From;Until;Trips", (p) => [p.from, p.next, p.value]],
    ["starts alone", "Period start;Trips", (p) => [p.from, p.value]],
    ["ends alone", "Period ending;Trips", (p) => [p.to, p.value]],
    ["the end first", "Hasta;Desde;Viajes", (p) => [p.to, p.from, p.value]],
    ["a meter read at uneven dates", "Date;Odometer", (p) => [p.from, 20_000 + 100 * p.start]],
  ])("100 a day has no seasons: %s", async (_, headings, cells) => {
    const { seasonal, months, warnings } = await calibrateDemand(csv(headings, cells, periods));
    expect(seasonal).toBe(false);
    expect(months.length).toBeGreaterThan(33);
    for (const { value } of months) expect(value).toBeCloseTo(3043.75);
    expect(warnings.join()).not.toMatch(/another month/);
  });

  const total = (i) => LOADS.slice(0, i).reduce((a, b) => a + b, 0);
  test.each([
    [
      "a meter read on each first",
      "Datum;Kilometerstand",
      (r) => [r.iso, 7000 + total(r.i)],
      {},
      0,
      35,
    ],
    [
      "a meter by month",
      "Month;Odometer",
      (r) => [r.iso.slice(0, 7), 7000 + total(r.i + 1)],
      {},
      1,
      36,
    ],
    [
      "totals that restart each year",
      "Mes;Cajas",
      (r) => [r.iso, total(r.i + 1) - total(r.i + 1 - r.m)],
      {},
      0,
      36,
    ],
    [
      "the user's word",
      "Date;Trips",
      (r) => [r.iso, 7000 + total(r.i)],
      { runningTotal: true },
      0,
      35,
    ],
  ])("running totals become rises: %s", async (_, headings, cells, options, from, to) => {
    expect(await monthly(csv(headings, cells), options)).toMatchObject(
      MONTHS.slice(from, to).map(({ iso, load }) => ({ month: iso.slice(0, 7), value: load })),
    );
  });
});

describe("the wrong kind of file is named, and still fitted", () => {
  const VEHICLES = csv("Fleet no;Marque;Modèle;Mise en service", (r) => [
    1000 + 3 * r.i,
    "Renault",
    `Master ${"ABC"[r.i % 3]}`,
    r.day,
  ]);
  test.each([
    ["demand", calibrateFuelPrice, csv("Month;Pallets", (r) => [r.iso, r.load])],
    ["demand", calibrateFuelPrice, csv("Kuukausi;Lavat", (r) => [r.iso, r.load])],
    ["fuel-price", calibrateDemand, csv("Monat;Dieselpreis", (r) => [r.iso, r.v])],
    ["vehicle-list", calibrateFuelPrice, VEHICLES],
    ["vehicle-list", calibrateDemand, VEHICLES],
    [
      "vehicle-list",
      calibrateDemand,
      csv("Matrícula;Alta;Km", (r) => [`AB-${r.i}`, r.day, r.load]),
    ],
    [undefined, calibrateDemand, csv("Data;Placa;Kg", (r) => [r.day, `AB-${r.i}`, r.load])],
    [
      undefined,
      calibrateFuelPrice,
      csv("Date;Reg;Make;Litres;Cost", (r) => [r.day, "AB12", "Ford", r.litres, billOf(r)]),
    ],
    [
      undefined,
      calibrateDemand,
      csv("Date;Vehicle;Plate;Drops", (r) => [r.day, "Van 1", "AB12", r.load]),
    ],
  ])("%s %#", async (kind, calibrate, text) => {
    const { looksLike, warnings, observations } = await calibrate(text);
    expect([looksLike, observations]).toEqual([kind, 36]);
    expect(warnings.some((warning) => /looks like.*belongs/.test(warning))).toBe(
      kind !== undefined,
    );
  });

  test("bills with no volume are doubted", async () => {
    const { warnings } = await calibrateFuelPrice(csv("Date;Cost", (r) => [r.day, billOf(r)]));
    expect(warnings[0]).toMatch(/may hold bills/);
  });
});

test.each([
  [
    "nine tenths",
    csv("Month;Diesel", (r) => [r.iso, `$${r.v.toFixed(2)} 9/10`]),
    PRICES.map((v) => Number((v + 0.009).toFixed(3))),
  ],
  [
    "HTML with no closing tags",
    `<table><tr><th>Date<th>Diesel${MONTHS.map((r) => `<tr><td>${r.iso}<td>${r.v}`).join("\n")}</table>`,
    PRICES,
  ],
  [
    "commas in headings",
    lines(
      "Date,Petrol (95,E10),Diesel, $/gal,LPG, $/gal",
      MONTHS.map((r) => `${r.iso},${r.other},${r.v},0.9`),
    ),
    PRICES,
  ],
  [
    "a note over two lines",
    lines(
      "Date,Note,Diesel",
      MONTHS.map((r) => `${r.iso},${r.i === 5 ? '"late,\nagain"' : ""},${r.v}`),
    ),
    PRICES,
  ],
  [
    "a quote that an inch mark closes",
    lines(
      "Date,Diesel,Note",
      MONTHS.map((r) => `${r.iso},${r.v},${{ 5: '"rush', 6: 'hose 2"' }[r.i] ?? ""}`),
    ),
    PRICES,
  ],
])("%s", async (_, text, expected) => expect(await values(text, "fuel-price")).toEqual(expected));

test.each([
  ["Pesos por galón", 6500],
  ["Diésel (pesos por litro)", 6.5],
  ["Precio", 6.5],
])("6.500 under %s is %d, and the other reading is named", async (heading, first) => {
  const { points, warnings } = await readSeries(
    csv(`Fecha;${heading}`, (r) => [r.iso, (6.5 + r.i / 100).toFixed(3)]),
    "fuel-price",
  );
  expect([points[0].value, warnings]).toEqual([
    first,
    [expect.stringMatching(/"6.500".*If it means/)],
  ]);
});

test("equal rows with their own tickets are real, and a row pasted twice is not", async () => {
  const rows = table("Date;Ticket;Pallets", (r) => [r.iso, 4000 + 2 * r.i, r.load]);
  const read = (ticket) =>
    values(SAVED.CSV(rows.toSpliced(9, 0, [rows[8][0], ticket, rows[8][2]])), "demand");
  expect([(await read(rows[8][1] + 1)).length, (await read(rows[8][1])).length]).toEqual([37, 36]);
});

test("a rising count is no id, though its heading ends in number", async () => {
  const text = csv("Month;Invoice number;Passenger number", (r) => [
    r.iso,
    700 + 9 * r.i,
    1000 + 40 * r.i + (r.i % 3),
  ]);
  expect(await readSeries(text, "demand")).toMatchObject({
    name: "Passenger number",
    choices: ["Passenger number"],
  });
});

test("a code is not carried down into the next block", async () => {
  const block = (title, lift) => [
    ["", title],
    ...["", 441, 442].map((code, i) => [
      code,
      code ? `Line ${"XAB"[i]}` : "All lines",
      ...LOADS.map((load) => load + lift + i),
    ]),
  ];
  const text = SAVED.CSV([
    ["Code", "Business", ...MONTHS.map(({ iso }) => iso)],
    ...block("Raw", 0),
    ...block("Adjusted", 9),
  ]);
  expect((await refusal(readSeries(text, "demand"))).choices).toContain("Adjusted · All lines");
});

test("a fiscal year to a sheet runs over the new year", async () => {
  const sheet = (from) => [
    ["Month", "Cases"],
    ...MONTHS.slice(from, from + 12).map((r) => [monthName(r.m), r.load]),
  ];
  const { points } = await readSeries(workbook({ FY2020: sheet(9), FY2021: sheet(21) }), "demand");
  expect(points).toEqual(MONTHS.slice(9, 33).map(({ iso, load }) => ({ date: iso, value: load })));
});

test("a clear December in three noisy years is a season", async () => {
  const noise = (i) => 1 + 0.22 * Math.sin(i * i * 1.7);
  const fit = await calibrateDemand(
    csv("Month;Parcels", (r) => [r.iso, Math.round(500 * noise(r.i) * (r.m === 12 ? 1.5 : 1))]),
  );
  expect(fit.seasonal).toBe(true);
  expect(fit.seasonalIndex[11]).toBeGreaterThan(1.3);
});

test("a first row whose date is mistyped is counted, and is no heading", async () => {
  const { rows, leftOut } = await readSeries(
    csv("Month;Cases", (r) => [r.i ? r.iso : "Jnauary", r.load]),
    "demand",
  );
  expect([rows, leftOut]).toMatchObject([36, [{ reason: "no date that can be read", count: 1 }]]);
});
