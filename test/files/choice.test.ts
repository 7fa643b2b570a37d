/** Which series is taken unasked. A question costs a click; a wrong pick costs the plan. */
import { expect, test } from "vitest";
import { readSeries } from "#fleetmix/files";
import {
  dateCell,
  daysFrom,
  expectRead,
  lines,
  MONTHS,
  pointsOf,
  refusal,
  workbook,
} from "../calibrate/support.ts";

const DAYS = daysFrom("2020-01-01", 120);
/** The first heading has the values that are meant. */
function file(headings) {
  const others = headings.split(";").slice(1);
  return lines(
    `Date;${headings}`,
    MONTHS.map(({ iso, v, other }) => [iso, v, ...others.map((_, i) => other + i)].join(";")),
  );
}

test.each([
  ["fuel-price", "Dieselpreis;Benzinpreis"],
  ["fuel-price", "Diesel incl. 20% VAT;Diesel excl. VAT"],
  ["fuel-price", "Diesel inc VAT;Diesel ex VAT"],
  ["fuel-price", "Diesel 0.05% (c/l);Petrol 95 (c/l);Diesel levy"],
  ["fuel-price", "diesel;e10;dieselchange"],
  ["fuel-price", "Retail price;Diesel sales (thousand barrels)"],
  ["fuel-price", "Price;Diesel consumption"],
  ["fuel-price", "Average price per litre;Diesel index (2015=100)"],
  ["fuel-price", "Pence per litre;Litres;Diesel cost (£)"],
  ["fuel-price", "$/gal;Gallons;Price;MPG"],
  ["fuel-price", "Fuel;Cost per mile"],
  ["fuel-price", "Price;Open;High;Low;Change %"],
  ["demand", "Cases;Revenue"],
  ["demand", "Cases;Cumulative"],
  ["demand", "Kisten;Preis"],
])("%s: the first of %s is plainly the one", (purpose, headings) =>
  expectRead(file(headings), MONTHS, {}, purpose),
);

test.each([
  ["fuel-price", "Nafta;Natural 95 (Kč/l);LPG (Kč/l)"],
  ["fuel-price", "National average;Diesel surcharge"],
  ["fuel-price", "Pump diesel inc VAT;Wholesale diesel"],
  ["fuel-price", "Kraftstoff;Strompreis"],
  ["fuel-price", "Diesel litre;Bread price"],
  ["fuel-price", "Actual price;Diesel forecast"],
  ["fuel-price", "Fuel price net;Drops"],
  ["fuel-price", "Price 2;Price"],
  ["demand", "Sales ($);Working days"],
  ["demand", "Max vehicles in use;Drivers"],
  ["demand", "Store sales;Online orders"],
  ["demand", "Number;Temperature"],
])("%s: %s is asked", async (purpose, headings) => {
  const [series] = headings.split(";");
  expect((await refusal(readSeries(file(headings), purpose))).choices).toContain(series);
  await expectRead(file(headings), MONTHS, { series }, purpose);
});

test("a sheet's name may be all that says which fuel it holds", async () => {
  const sheet = (heading, key) => [
    ["Date", heading],
    ...MONTHS.map((row) => [dateCell(row.serial), row[key]]),
  ];
  const { name } = await expectRead(
    workbook({ Petrol: sheet("Price", "other"), Diesel: sheet("Pump", "v") }),
  );
  expect(name).toBe("Diesel · Pump");
});

test("a column that is mostly words for 'missing' is still a series", () =>
  expectRead(
    lines(
      "Date,Petrol,Diesel",
      MONTHS.map(({ iso, v, other, i }) => `${iso},${other},${i > 22 ? v : "sin dato"}`),
    ),
    MONTHS.slice(23),
  ));

test("codes for the month and the item are no prices", () => {
  const rows = MONTHS.flatMap(({ y, mm, v, other }) => [
    `${y}${mm},${y}-${mm},30460,Diesel,${v}`,
    `${y}${mm},${y}-${mm},30470,Petrol,${other}`,
  ]);
  return expectRead(lines("TLIST(M1),Month,C02363,Item,VALUE", rows));
});

test("a fuel card's statement gives the unit price of its diesel", () => {
  const rows = DAYS.flatMap(({ iso, v, i }) => [
    `${iso} 08:15,700${i % 7},Diesel,${40 + (i % 17)},${v},${60 + (i % 9)}`,
    ...(i % 9 ? [] : [`${iso} 08:16,7001,AdBlue,10,0.6,6`]),
  ]);
  return expectRead(lines("Date,Card No,Product,Quantity,Unit Price,Net Amount", rows), DAYS);
});

test("with no price, the bill is divided by the gallons", async () => {
  const rows = DAYS.map(
    ({ iso, v, i }) => `${iso},${40 + (i % 17)},${((40 + (i % 17)) * v).toFixed(2)}`,
  );
  expect((await expectRead(lines("Date,Gallons,Total cost", rows), DAYS)).name).toBe(
    "Total cost per Gallons",
  );
});

test("towns below one another are asked about, though they share no date", async () => {
  const town = (name, key, parity) =>
    DAYS.filter(({ i }) => i % 2 === parity).map((row) => `${name},${row.iso},${row[key]}`);
  const text = lines("town,date,rate", town("Delhi", "v", 0), town("Mumbai", "other", 1));
  expect((await refusal(readSeries(text, "fuel-price"))).choices).toEqual([
    "rate",
    "rate · Delhi",
    "rate · Mumbai",
  ]);
});

test("a sheet a year with two blocks on each gives two series", async () => {
  const sheet = (year) => {
    const months = MONTHS.filter(({ y }) => y === year);
    return [
      ["Code", "Business", ...months.map(({ iso }) => iso.slice(0, 7))],
      [null, "Not adjusted"],
      [4453, "Beer", ...months.map(({ v }) => v)],
      [null, "Adjusted"],
      [4453, "Beer", ...months.map(({ other }) => other)],
    ];
  };
  const bytes = workbook({ 2019: sheet(2019), 2020: sheet(2020), 2021: sheet(2021) });
  expect((await readSeries(bytes, "demand", { series: "not adjusted" })).points).toEqual(
    pointsOf(MONTHS),
  );
});

test("products with unknown codes are never averaged together", async () => {
  const rows = DAYS.flatMap(({ iso, v, other, i }) => [
    `${iso},GO,${v}`,
    `${iso},${"ABCDE"[i % 5]}X,${other}`,
  ]);
  const text = lines("Date,Product,Price", rows);
  expect((await refusal(readSeries(text, "fuel-price"))).choices).toContain("Price · GO");
});
