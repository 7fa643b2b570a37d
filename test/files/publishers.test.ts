/** Made-up values, laid out the way statistical offices lay out theirs. */
import { expect, test } from "vitest";
import { readSeries } from "#fleetmix/files";
import {
  comma,
  dateCell,
  encode,
  expectRead,
  lines,
  MONTHS,
  monthName,
  monthsFrom,
  refusal,
  WEEKS,
  workbook,
  YEARS,
} from "../calibrate/support.ts";

const across = (cell, separator, rows = MONTHS) => rows.map(cell).join(separator);
const choices = async (input) => (await refusal(readSeries(input, "fuel-price"))).choices;

test("Eurostat: dates across, keys in one cell, flags", async () => {
  const text = lines(
    `freq,unit,coicop,geo\\TIME_PERIOD\t${across(({ y, mm }) => `${y}-${mm} `, "\t")}`,
    `M,I15,CP07221,AT\t${across(({ other, i }) => (i < 3 ? ": " : `${other} `), "\t")}`,
    `M,I15,CP07221,DE\t${across(({ v, i }) => `${v} ${i > 33 ? "p" : ""}`, "\t")}`,
  );
  expect(await choices(text)).toEqual(["M,I15,CP07221,AT", "M,I15,CP07221,DE"]);
  await expectRead(text, MONTHS, { series: "DE" });
});

test("Eurostat: long, with a date of update on every row", async () => {
  const rows = ["AT", "DE"].flatMap((geo) =>
    MONTHS.map(
      ({ y, mm, v, other }) =>
        `ESTAT:PRC(1.0),17/01/24 11:00:00,M,I15,${geo},${y}-${mm},${geo === "DE" ? v : other},`,
    ),
  );
  const text = lines("DATAFLOW,LAST UPDATE,freq,unit,geo,TIME_PERIOD,OBS_VALUE,OBS_FLAG", rows);
  expect(await choices(text)).toEqual(["OBS_VALUE · AT", "OBS_VALUE · DE"]);
  await expectRead(text, MONTHS, { series: "de" });
});

test("Eurostat: a workbook with a column of flags after each month", async () => {
  const spaced = (cell, flag = null) => MONTHS.flatMap((row) => [cell(row), flag]);
  const bytes = workbook({
    Summary: [
      ["Last updated", "17/01/2024 11:00"],
      ["Number of values", 72],
    ],
    "Sheet 1": [
      ["Data extracted on 03/02/2024 10:11:12"],
      ["Dataset:", "Monthly prices"],
      [],
      ["TIME", ...spaced(({ y, mm }) => `${y}-${mm}`)],
      ["GEO (Labels)"],
      ["Belgium", ...spaced(({ other }) => other, "d")],
      ["Germany", ...spaced(({ v }) => v)],
      [],
      ["Special value"],
      [":", "not available"],
    ],
  });
  expect(await choices(bytes)).toEqual(["Belgium", "Germany"]);
  await expectRead(bytes, MONTHS, { series: "Germany" });
});

test("Oil Bulletin: countries side by side under three rows of headings, on two sheets", async () => {
  const sheet = (kind, value) => [
    [
      "Consumer prices",
      "CTR",
      `AT_price_${kind}_euro95`,
      `AT_price_${kind}_diesel`,
      "CTR",
      `BE_price_${kind}_euro95`,
      `BE_price_${kind}_diesel`,
      `BE_price_${kind}_heating_oil`,
    ],
    [
      null,
      null,
      "Euro-super 95 (I)",
      "Gas oil automobile Automotive gas oil Dieselkraftstoff (I)",
      null,
      "Euro-super 95 (I)",
      "Gas oil automobile Automotive gas oil Dieselkraftstoff (I)",
      "Gas oil de chauffage Heating gas oil Heizöl (II)",
    ],
    ["Date", null, "1000 l", "1000 l", null, "1000 l", "1000 l", "1000 l"],
    ...WEEKS.toReversed().map((row) => [
      dateCell(row.serial, "dd/mm/yy"),
      "AT_",
      row.other,
      row.other,
      "BE_",
      row.other,
      value(row),
      row.other,
    ]),
    ["Notes: (I) at the pump"],
  ];
  const bytes = workbook({
    "Prices with taxes": sheet("with_tax", ({ v }) => v),
    "Prices wo taxes": sheet("wo_tax", ({ other }) => other),
  });
  expect((await choices(bytes)).slice(0, 2).join()).toMatch(
    /^AT_price_with_tax_diesel.*BE_price_with_tax_diesel/,
  );
  expect((await expectRead(bytes, WEEKS, { series: "BE diesel" })).context).toContain("1000 l");
});

test("Oil Bulletin: one country below another", async () => {
  const block = (code, value) => [
    [code],
    [null, "Date", "Exchange\nRate\nTo €", "Euro-super 95", "Automotive gas oil"],
    [null, null, null, "1000L", "1000L"],
    ...WEEKS.map((row) => [null, `${row.dd}/${row.mm}/${row.yy}`, 1, row.other, value(row)]),
    [],
  ];
  const bytes = workbook({
    Prices: [
      ["Consumer prices of petroleum products"],
      ...block("AT", ({ other }) => other),
      ...block("BE", ({ v }) => v),
    ],
  });
  expect((await choices(bytes)).slice(0, 2)).toEqual([
    "Automotive gas oil · AT",
    "Automotive gas oil · BE",
  ]);
  await expectRead(bytes, WEEKS, { series: "BE" });
});

test("Destatis: unnamed year and month columns, units below the headings, a footer", () =>
  expectRead(
    encode(
      lines(
        "Tabelle: 61111-0002",
        "Preise: Deutschland, Monate;;;",
        ";;Dieselkraftstoff;Veränderung zum Vormonat",
        ";;EUR;in (%)",
        MONTHS.map(
          ({ y, m, v, i }) =>
            `${y};${monthName(m, "de", "long")};${comma(v)};${i % 2 ? "+0,4" : "-"}`,
        ),
        "2022;Januar;...;...",
        "__________",
        '"© Statistisches Bundesamt, 2022"',
        "Stand: 03.02.2022 / 10:11:12",
      ),
      "windows-1252",
    ),
  ));

test("Destatis: years above months, across", () =>
  expectRead(
    lines(
      "Verbraucherpreise;;",
      `;;${across(({ y, m }) => (m === 1 ? y : ""), ";")}`,
      `;;${across(({ m }) => monthName(m, "de", "long"), ";")}`,
      `CC13-0722101;Superbenzin;${across(({ other }) => comma(other), ";")}`,
      `CC13-0722103;Dieselkraftstoff;${across(({ v }) => comma(v), ";")}`,
    ),
  ));

test("Destatis: the flat file, with a code and a label for everything", () =>
  expectRead(
    lines(
      "Statistik_Code;Zeit_Code;Zeit_Label;Zeit;2_Auspraegung_Code;2_Auspraegung_Label;3_Auspraegung_Code;3_Auspraegung_Label;PREIS1__Preis__EUR",
      MONTHS.flatMap(({ y, m, mm, v, other }) =>
        [
          ["CC13-01;Superbenzin", other],
          ["CC13-03;Dieselkraftstoff", v],
        ].map(
          ([fuel, value]) =>
            `61111;JAHR;Jahr;${y};MONAT${mm};${monthName(m, "de", "long")};${fuel};${comma(value)}`,
        ),
      ),
    ),
  ));

test("INSEE: facts about the series above it, newest first, a column of codes", async () => {
  const series = await expectRead(
    lines(
      '"Libellé";"Prix moyens mensuels de vente au détail - Gazole (1 litre)";"Codes"',
      '"idBank";"000442588";""',
      '"Dernière mise à jour";"14/01/2022 08:45";""',
      '"Période";"";""',
      MONTHS.toReversed().map(({ y, mm, v }) => `"${y}-${mm}";"${v}";"A"`),
    ),
  );
  expect(series.name).toBe("Prix moyens mensuels de vente au détail - Gazole (1 litre)");
  expect(series.warnings).toEqual([]);
});

test("Statistics Canada: stacked by place and fuel, among codes", async () => {
  const kinds = ["Canada", "Toronto, Ontario"].flatMap((geo, g) =>
    ["Regular unleaded gasoline", "Diesel fuel", "Household heating fuel"].map((fuel, f) => ({
      geo,
      fuel,
      g,
      f,
    })),
  );
  const text = lines(
    '\ufeff"REF_DATE","GEO","DGUID","Type of fuel","UOM","UOM_ID","SCALAR_FACTOR","SCALAR_ID","VECTOR","COORDINATE","VALUE","STATUS","SYMBOL","TERMINATED","DECIMALS"',
    MONTHS.flatMap(({ y, mm, v, other }) =>
      kinds.map(
        ({ geo, fuel, g, f }) =>
          `"${y}-${mm}","${geo}","2016A00${g}","${fuel}","Cents per litre","57","units","0","v7350${g}${f}","${g + 1}.${f + 1}","${g === 1 && f === 1 ? v : other}","","","","1"`,
      ),
    ),
  );
  const names = await choices(text);
  expect(names).toHaveLength(6);
  expect(names.slice(0, 2)).toEqual([
    "VALUE · Canada · Diesel fuel",
    "VALUE · Toronto, Ontario · Diesel fuel",
  ]);
  await expectRead(text, MONTHS, { series: "Toronto" });
});

test("ABS: ten rows about each series, dates and counts among them", async () => {
  const about = [
    ["Unit", "$"],
    ["Series Type", "Original"],
    ["Frequency", "Month"],
    ["Collection Month", 1],
    ["Series Start", dateCell(MONTHS[0].serial)],
    ["Series End", dateCell(MONTHS[35].serial)],
    ["No. Obs", 36],
  ];
  const bytes = workbook({
    Index: [
      ["Time Series Workbook"],
      ["Data Item Description", "Series Start", "Series End", "No. Obs."],
      ...["Petrol", "Diesel"].map((fuel) => [
        fuel,
        dateCell(MONTHS[0].serial),
        dateCell(MONTHS[35].serial),
        36,
      ]),
    ],
    Data1: [
      [null, "Price ;  Petrol ;  Australia ;", "Price ;  Diesel ;  Australia ;"],
      ...about.map(([name, cell]) => [name, cell, cell]),
      ["Series ID", "A1284783A", "A1284784C"],
      ...MONTHS.map(({ serial, v, other }) => [dateCell(serial, "mmm-yyyy"), other, v]),
    ],
  });
  const series = await expectRead(bytes, MONTHS, { series: "A1284784C" });
  expect(series).toMatchObject({ name: "Price ; Diesel ; Australia ;", warnings: [] });
  await expectRead(bytes);
});

test("CBS: periods as codes, years and quarters among the months", async () => {
  const rows = MONTHS.flatMap(({ y, m, mm, v, other }) => [
    `"${y}MM${mm}";"   ${other}";"   ${v}"`,
    ...(m % 3 ? [] : [`"${y}KW0${m / 3}";"9";"9"`]),
    ...(m < 12 ? [] : [`"${y}JJ00";"9";"9"`]),
  ]);
  const series = await expectRead(
    lines(
      "ID;Perioden;BenzineEuro95_1;Diesel_2",
      rows.map((row, i) => `${i};${row}`),
    ),
  );
  expect(series.leftOut).toMatchObject([
    { reason: "a total, or a figure for a year or a quarter", count: 15 },
  ]);
  expect(series.choices).toEqual(["BenzineEuro95_1", "Diesel_2"]);
});

test("SSB: the measure and the month share each heading", () =>
  expectRead(
    lines(
      `"petroleumsprodukt";${across(({ y, mm }) => `"Priser (kr per liter) ${y}M${mm}"`, ";")}`,
      `"Bensin, blyfri 95 oktan";${across(({ other }) => other, ";")}`,
      `"Avgiftspliktig diesel";${across(({ v }) => v, ";")}`,
    ),
  ));

test("ONS: years, then quarters, then months", async () => {
  const series = await expectRead(
    lines(
      '"Title","Average price: diesel, per litre"',
      '"CDID","AB1C"',
      '"Source dataset ID","MM23"',
      '"PreUnit",""',
      '"Unit","Pounds"',
      '"Release date","19-01-2022"',
      '"Next release","16 February 2022"',
      '"Important notes",',
      YEARS.map(({ year }) => `"${year}","9"`),
      YEARS.flatMap(({ year }) => [1, 2, 3, 4].map((q) => `"${year} Q${q}","9"`)),
      MONTHS.map(({ y, m, v }) => `"${y} ${monthName(m).toUpperCase()}","${v}"`),
    ),
  );
  expect(series).toMatchObject({
    name: "Average price: diesel, per litre",
    leftOut: [{ count: 15 }],
  });
});

test("BLS: a year and a period, with month 13 for the average", () =>
  expectRead(
    lines(
      "series_id\tyear\tperiod\tvalue\tfootnote_codes",
      MONTHS.flatMap(({ y, m, mm, v }) => [
        `APU000074717 \t${y}\tM${mm}\t  ${v}\t`,
        ...(m < 12 ? [] : [`APU000074717 \t${y}\tM13\t9\t`]),
      ]),
    ),
  ));

test("BLS: years by months, with averages at the side", () =>
  expectRead(
    lines(
      "Series Id:,APU000074717",
      "Years:,2019 to 2021",
      "",
      `Year,${across(({ m }) => monthName(m), ",", YEARS[0].months)},Annual,HALF1`,
      YEARS.map(({ year, months }) => `${year},${across(({ v }) => v, ",", months)},9,9`),
    ),
  ));

test("FRED: plain text in columns", () =>
  expectRead(
    lines(
      "Title:               US Diesel Sales Price",
      "Date Range:          2019-01-07 to 2020-02-24",
      "Last Updated:        2020-02-25 4:11 PM CST",
      "",
      "DATE        VALUE",
      WEEKS.map(({ iso, v }) => `${iso}  ${v}`),
    ),
    WEEKS,
  ));

test("ANP: two dates a row, stacked fuels, statistics beside the mean", async () => {
  const rows = WEEKS.flatMap(({ serial, v, other, i }) =>
    [
      ["GASOLINA COMUM", other],
      ["OLEO DIESEL", v],
      ["OLEO DIESEL S10", other],
    ].map(([fuel, value]) => [
      dateCell(serial),
      dateCell(serial + 6),
      fuel,
      3000 + 7 * i,
      "R$/l",
      value,
      0.1 + i / 1000,
      value - 0.3,
      value + 0.3,
    ]),
  );
  const bytes = workbook({
    BRASIL: [
      ["AGÊNCIA NACIONAL"],
      ["PERÍODO: 2019 EM DIANTE"],
      [],
      [
        "DATA INICIAL",
        "DATA FINAL",
        "PRODUTO",
        "NÚMERO DE POSTOS PESQUISADOS",
        "UNIDADE DE MEDIDA",
        "PREÇO MÉDIO REVENDA",
        "DESVIO PADRÃO REVENDA",
        "PREÇO MÍNIMO REVENDA",
        "PREÇO MÁXIMO REVENDA",
      ],
      ...rows,
    ],
  });
  expect((await choices(bytes)).slice(0, 2)).toEqual([
    "PREÇO MÉDIO REVENDA · OLEO DIESEL",
    "PREÇO MÉDIO REVENDA · OLEO DIESEL S10",
  ]);
  await expectRead(bytes, WEEKS, { series: "oleo diesel" });
});

test("Japan: Shift-JIS, with fuels in Japanese", async () => {
  const text = lines(
    "給油所小売価格調査,,",
    "調査日,レギュラー,軽油",
    WEEKS.map(({ y, m, d, v, other }) => `${y}年${m}月${d}日,${other},${v}`),
  );
  expect((await expectRead(encode(text, "shift_jis"), WEEKS)).name).toBe("軽油");
});

test("India: financial years by months from April", async () => {
  const rows = monthsFrom(2009, 48, 4);
  const years = [0, 1, 2, 3].map(
    (k) => `${2009 + k}-${10 + k},${across(({ v }) => v, ",", rows.slice(12 * k, 12 * k + 12))},9`,
  );
  await expectRead(
    lines(
      "Price of HSD",
      `Year,${across(({ m }) => monthName(m, "en", "long"), ",", rows.slice(0, 12))},Average`,
      years,
    ),
    rows,
  );
  await expectRead(
    lines(
      "Year,Month,HSD",
      rows.map(
        ({ m, v, i }) =>
          `${2009 + Math.floor(i / 12)}-${10 + Math.floor(i / 12)},${monthName(m)},${v}`,
      ),
    ),
    rows,
  );
});
