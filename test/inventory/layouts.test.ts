/** Invented lists whose columns or sheets could be mistaken. */
import { utils, write } from "@e965/xlsx";
import { expect, test } from "vitest";
import { brief, read, reasons } from "./read.ts";

const each = ({ vehicles }, field) => vehicles.map((one) => one[field]);

test.each([
  ["Date of reg", "01/03/2016", "14/05/2019"],
  ["Build date", "Mar-16", "Jun-19"],
  ["Year new", "2016", "2019"],
  ["IN_SERV_DT", "20160304", "20190514"],
  ["Ano/modelo", "16/17", "19/20"],
  ["Age (months)", "130", "96"],
  ["Registration", "YX16 ABC", "BD69XYZ"],
  ["Fiscal year,Purchased", "2026,2016", "2026,2019"],
  ["Retirement year,Purchased", "2026,2016", "2029,2019"],
  ["Registration renewal,Purchased", "3/4/2027,3/4/2016", "3/14/2027,3/14/2019"],
])("the year comes from %s", async (heading, first, second) => {
  const inventory = await read(`Unit,Type,${heading}\n1,Van,${first}\n2,Van,${second}`);
  expect(each(inventory, "year")).toEqual([2016, 2019]);
});

test.each([
  ["Mileage as of 6/30/2026", "50000", 8047],
  ["2026 mileage", "150000", 24_140],
  ["Life to date miles", "50000", 8047],
  ["Estimated annual mileage", "5000", 8047],
  ["Km per week", "100", 5200],
  ["Odometer", "50000 km", 5000],
  ["Meter value,Meter unit", "50000,km", 5000],
  ["Meter reading,Meter type", "5000,Hours", null],
  ["YTD miles", "2000", null],
  ["Active vehicles,Total miles during period", "10,50000", 8047],
  ["Active vehicles,Average annual miles", "10,5000", 8047],
])("the distance a year from %s", async (heading, cells, km) => {
  const inventory = await read(
    `Id,Year,Type,${heading}\nA1,2017,Van,${cells}\nA2,2017,Van,${cells}`,
  );
  expect(each(inventory, "kmPerYear")).toEqual([km, km]);
});

test.each([
  ["No. of passengers", "12", "8"],
  ["Total", "31", "31"],
  ["Assigned to", "Boat ramp", "Bike patrol"],
  ["Use", "Pulls boat", "Mower"],
  ["Suggested model,Alternative fuel option", "E-Transit,Electric", "E-Transit,Electric"],
  ["Disposal date", "01/01/1900", "12/31/9999"],
])("a column %s changes nothing", async (heading, first, second) => {
  const inventory = await read(
    `Unit,Year,Type,Fuel,${heading}\n1,2016,Van,Diesel,${first}\n2,2019,Van,Diesel,${second}`,
  );
  expect(brief(inventory)).toEqual(["1 2016 van diesel", "2 2019 van diesel"]);
  expect(each(inventory, "count")).toEqual([1, 1]);
});

test.each([
  ["Life cycle status", "Active", "Archived"],
  ["Status", "A", "I"],
  ["Inactive", "N", "Y"],
  ["Active", "Y", "N"],
])("%s tells which have gone", async (heading, kept, gone) => {
  const inventory = await read(`Unit,Year,Type,${heading}\n1,2016,Van,${kept}\n2,2009,Van,${gone}`);
  expect([reasons(inventory), inventory.warnings]).toEqual([["3: sold or out of use"], []]);
});

test("columns of yes and no give the fuel, which otherwise follows the country", async () => {
  const list = "Unit,Year,Type,Hybrid,EV\n1,2018,Sedan,Y,N\n2,2022,Sedan,N,Y\n3,2019,Van,N,N";
  expect(each(await read(list), "fuel")).toEqual(["hybrid", "electric", "gasoline"]);
  expect(each(await read(list, { country: "gb" }), "fuel")[2]).toBe("diesel");
});

test("like vehicles with no id of their own are not repeats", async () => {
  const rows = (...ids) => ids.map((id) => `${id},2018,Pickup`).join("\n");
  expect((await read(`Plate,Year,Type\n${rows("A1", "A2", "TBD", "TBD")}`)).skipped).toEqual([]);
  expect((await read(`Business unit,Year,Type\n${rows(410, 410, 520)}`)).skipped).toEqual([]);
});

test.each([
  [
    "a section's title",
    "Unit,Year,Make\nSedans,,\n1,2016,Ford\nTrailers,,\n2,2017,Own\nVans,,\n3,2018,Ford",
  ],
  ["the row above", "Type,Unit,Year\nSedan,1,2016\nTrailer,2,2016\n,3,2017\n,5,2017\nVan,4,2018"],
  ["a VIN", "VIN\n1FADP3F20FL123456\n1FBAX2CM5LKA12345"],
  ["an id", "Vehicle,Year\nCar 1,2016\nVan 2,2018"],
  ["pasted lines", "2015 Ford Focus\n2019 Ford Transit Connect"],
])("the class comes from %s", async (_, list) => {
  expect(each(await read(list), "class")).toEqual(["car", "van"]);
});

test("among school buses, a bare bus is one more", async () => {
  const inventory = await read("Bus #,Year,Make\n1,2016,Blue Bird\n2,2023,Lion");
  expect(brief(inventory)).toEqual(["1 2016 school-bus diesel", "2 2023 school-bus diesel"]);
  expect(inventory.vehicles[1].assumed).toContain("class");
});

test("counts by fuel are not passed over in silence", async () => {
  const inventory = await read("Type,Diesel,Petrol,Total\nCars,4,12,16\nVans,80,2,82");
  expect(each(inventory, "count")).toEqual([16, 82]);
  expect(inventory.warnings[0]).toMatch(/"Diesel", "Petrol" seem to count vehicles/);
});

function workbook(sheets) {
  const book = utils.book_new();
  for (const [name, ids] of Object.entries(sheets)) {
    const rows = [["Unit", "Year", "Make"], ...ids.map((id) => [id, 2018, "Ford"])];
    utils.book_append_sheet(book, utils.aoa_to_sheet(rows), name);
  }
  return new Uint8Array(write(book, { type: "buffer", bookType: "xlsx" }));
}

test("sheets with the same headings are one fleet, unless they list the same vehicles", async () => {
  const file = workbook({ Cars: [1, 2], Vans: [3], Trailers: [4], Sold: [5, 6, 7] });
  const all = await read(file);
  expect(all.vehicles.map(({ row, id, class: kind }) => [row, id, kind])).toEqual([
    [2, "1", "car"],
    [3, "2", "car"],
    [5, "3", "van"],
  ]);
  expect(reasons(all)).toEqual(["7: a trailer"]);
  expect(all.warnings[0]).toMatch(/"Vans" from line 4.*Not read: "Sold"/);
  expect(each(await read(file, { sheet: "Vans" }), "id")).toEqual(["3"]);
  expect((await read(workbook({ June: [1, 2], July: [1, 2, 3] }))).rows).toBe(3);
});
