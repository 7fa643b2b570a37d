/** Invented lists, in the layouts that fleets keep. */
import { utils, write } from "@e965/xlsx";
import { expect, test } from "vitest";
import { openFile } from "#fleetmix/files";
import { reviewList } from "#fleetmix/inventory";
import { brief, read, reasons } from "./read.ts";

const THREE = ["007 2015 van diesel", "012 2019 car hybrid", "031 2022 transit-bus electric"];

test.each([
  [
    "Unit,Model Year,Description,Fuel Type,Status",
    "Cargo van,DERV,Active",
    "Sedan,Petrol/Electric,Active",
    "Transit bus,Battery,Spare",
    "Pickup,Unleaded,Sold",
  ],
  [
    "Código;Año;Tipo de vehículo;Combustible;Estado",
    "Furgoneta;Gasóleo;Activo",
    "Turismo;Híbrido;Activo",
    "Autobús;Eléctrico;Activo",
    "Camión;Diésel;Baja",
  ],
  [
    "Prefixo;Ano;Categoria;Combustível;Situação",
    "Furgão;Diesel S10;Ativo",
    "Automóvel;Híbrido;Ativo",
    "Ônibus;Elétrico;Ativo",
    "Caminhão;Diesel;Vendido",
  ],
  [
    "N° parc\tAnnée\tGenre\tÉnergie\tStatut",
    "Fourgon\tGO\tEn service",
    "Voiture\tHybride\tActif",
    "Autobus\tEL\tActif",
    "Camion\tGO\tRéformé",
  ],
  [
    "Inventarnummer;Baujahr;Fahrzeugart;Kraftstoff;Status",
    "Kastenwagen;Diesel;aktiv",
    "PKW;Benzin/Elektro;aktiv",
    "Linienbus;Elektro;aktiv",
    "LKW;Diesel;verkauft",
  ],
])("the headings %s", async (headings, ...rows) => {
  const [mark] = /[,;\t]/.exec(headings);
  const leads = [
    ["007", 2015],
    ["012", 2019],
    ["031", 2022],
    ["044", 2009],
  ];
  const inventory = await read(
    [headings, ...rows.map((row, i) => [...leads[i], row].join(mark))].join("\r\n"),
  );
  expect(brief(inventory)).toEqual(THREE);
  expect(reasons(inventory)).toEqual(["5: sold or out of use"]);
  expect(Object.keys(inventory.columns).sort()).toEqual(["class", "fuel", "id", "status", "year"]);
  expect(inventory.vehicles.flatMap(({ assumed }) => assumed)).toEqual([]);
  expect(inventory.warnings).toEqual([]);
});

test.each([
  ["PICKUP - CLASS 2", "pickup gasoline"],
  ["PICKUP W/ TRAILER HITCH", "pickup gasoline"],
  ["Ford F150 Lightning", "pickup electric"],
  ["Chevrolet Trailblazer SUV", "car gasoline"],
  ["Toyota Prius Prime", "car plug-in"],
  ["Cargo van - electrician", "van gasoline"],
  ["Walk-in van, class 6", "step-van diesel"],
  ["Police interceptor hybrid", "patrol-car hybrid"],
  ["School bus type C propane", "school-bus gas"],
  ["Refuse side loader CNG", "refuse-truck gas"],
  ["Truck - front loader dump", "box-truck diesel"],
  ["Tractor-trailer", "box-truck diesel"],
  ["Marcopolo Torino Scania F250", "transit-bus diesel"],
  ["Dump trailer", "a trailer"],
  ["Boat trailer", "a trailer"],
  ["Fire boat", "a boat"],
  ["Forklift truck", "plant or an off-road vehicle"],
  ["Toro riding mower", "plant or an off-road vehicle"],
  ["Compact tractor", "plant or an off-road vehicle"],
  ["Light rail vehicle", "a rail vehicle"],
  ["Police motorcycle", "a motorcycle or bicycle"],
])("%s is read as: %s", async (description, expected) => {
  const { vehicles, skipped } = await read(
    `Id,Year,Description\n1,2020,Cargo van\n2,2018,"${description}"\n`,
  );
  expect(skipped[0]?.reason ?? `${vehicles[1].class} ${vehicles[1].fuel}`).toBe(expected);
});

test.each([
  ["Date of first registration", ["14/03/2016", "02/11/2019", "30/01/2021"]],
  ["In service", ["04-Aug-16", "10-Nov-19", "26-Apr-21"]],
  ["Erstzulassung", ["14.03.2016", "02.11.2019", "30.01.2021"]],
  ["Purchase date", ["42443", "43771", "44226"]],
  ["Ano fab/mod", ["2016/2017", "2019/2019", "2021/22"]],
  ["Yr", ["16", "19", "21"]],
  ["Age", ["11", "8.2", "6"]],
  ["VIN", ["1FTEW1EF5GKD12345", "2C4RDGBG1KR123456", "3C6TRVDG4ME123456"]],
  ["Vehicle", ["2016 Ford Transit", "2019 Ford Transit", "2021 Ford Transit"]],
])("the year comes from %s", async (heading, cells) => {
  const { vehicles } = await read(
    `Unit;Type;${heading}\n${cells.map((cell, i) => `V${i};Van;${cell}`).join("\n")}`,
  );
  expect(vehicles.map(({ year }) => year)).toEqual([2016, 2019, 2021]);
  expect(vehicles.flatMap(({ assumed }) => assumed)).not.toContain("year");
});

test("a VIN from elsewhere gives a year only if its check digit is right", async () => {
  const vins = ["JHMCM56557C404453", "WF0XXXTTGXKA12345", "1FTEW1EF5GKD12345"];
  const { vehicles } = await read(`VIN\n${vins.join("\n")}`);
  expect(vehicles.map(({ id, year, assumed }) => [id, assumed.includes("year") || year])).toEqual([
    [vins[0], 2007],
    [vins[1], true],
    [vins[2], 2016],
  ]);
});

test("a VIN's seventh character tells 1996 from 2026", async () => {
  const { vehicles } = await read("VIN,Type\n1FTEF15Y0TLA12345,Pickup\n1FTFW1E80TFA12345,Pickup");
  expect(vehicles.map(({ year }) => year)).toEqual([1996, 2026]);
});

test("impossible years and distances are flagged, and their vehicles kept", async () => {
  const inventory = await read(`Id,Year,Type,Annual miles
a,2010,Van,"10,000"
b,2014,Van,12000
c,2020,Van,9999999
d,0,Van,-5
e,1196,Van,
f,,Van,8000
g,2024,Car,8000`);
  expect(inventory.vehicles.map(({ year }) => year)).toEqual([
    2010, 2014, 2020, 2014, 2014, 2014, 2024,
  ]);
  expect(inventory.vehicles.map(({ kmPerYear }) => kmPerYear)).toEqual([
    16093,
    19312,
    null,
    null,
    null,
    12875,
    12875,
  ]);
  expect(inventory.vehicles[3].assumed).toEqual(["year", "fuel"]);
  expect(inventory.warnings).toEqual([
    expect.stringMatching(/^2 rows \(lines 5, 6\) have an impossible year/),
    expect.stringMatching(/^2 rows \(lines 4, 5\) have an impossible distance/),
    expect.stringMatching(/^1 row \(line 7\) has no year/),
  ]);
});

test.each([
  ["Kilometerstand", "150.000", 15000, 0],
  ["Odometer (miles)", "100000", 16093, 0],
  ["Odometer", "100000", 16093, 1],
  ["Km per month", "1500", 18000, 0],
  ["Miles 2026", "5000", 8047, 0],
])("the distance a year comes from %s", async (heading, cell, km, warnings) => {
  const inventory = await read(`Id;Year;Type;${heading}\nA1;2017;Van;${cell}\nA2;2017;Van;${cell}`);
  expect(inventory.vehicles[0].kmPerYear).toBe(km);
  expect(inventory.warnings).toHaveLength(warnings);
});

test("one row a type, under a title and above a total, in a workbook", async () => {
  const rows = [
    ["Example Transit: revenue vehicles"],
    [],
    ["Vehicle type", "Manufacture year", "Fuel", "Seats", "Number of vehicles"],
    ["Bus", 2014, "Diesel fuel", 38, 12],
    ["Cutaway", 2020, "Gasoline", 14, 5],
    ["Bus", 2014, "Diesel fuel", 38, 12],
    ["Bus", 2001, "Diesel fuel", 38, 0],
    ["Ferryboat", 1999, "Diesel fuel", 150, 1],
    ["Total", "", "", "", 30],
  ];
  const book = utils.book_new(utils.aoa_to_sheet(rows), "Fleet");
  const inventory = await read(new Uint8Array(write(book, { type: "buffer", bookType: "xlsx" })));
  expect(inventory.vehicles.map((one) => [one.row, one.class, one.count])).toEqual([
    [4, "transit-bus", 12],
    [5, "shuttle-bus", 5],
    [6, "transit-bus", 12],
  ]);
  expect(reasons(inventory)).toEqual(["7: a count of 0", "8: a boat", "9: a total"]);
  expect(inventory.request.groups.map(({ scenario }) => scenario.demand.monthly[0])).toEqual([
    5, 24,
  ]);
});

test("a repeat is skipped, but two depots' vehicle 12 are both kept", async () => {
  const inventory = await read(
    "Unit,Depot,Year,Type\n12,North,2018,Van\n12,North,2018,Van\n12,South,2018,Van\n13,South,2019,Van",
  );
  expect(reasons(inventory)).toEqual(["3: a repeat"]);
  expect(inventory.vehicles.map(({ key }) => key)).toEqual(["12 (line 2)", "12 (line 4)", "13"]);
  expect(inventory.warnings).toEqual([expect.stringContaining("an id that another vehicle has")]);
});

test("columns about a successor are not the fleet's, and a type column may hold the fuel", async () => {
  const inventory =
    await read(`assetid,vehicledescription,vehicle_type,replacement_year,replacement_vehicle_type
1,2012 FORD FUSION',ICE,2030,EV
2,2018 FORD FUSION',HEV,2031,EV
3,2015 FORD F250',ICE,2029,HEV`);
  expect(brief(inventory)).toEqual([
    "1 2012 car gasoline",
    "2 2018 car hybrid",
    "3 2015 pickup gasoline",
  ]);
  expect(inventory.vehicles.map(({ assumed }) => assumed)).toEqual([["fuel"], [], ["fuel"]]);
});

test("a correction mends every row with that description, largest first", async () => {
  const list =
    "Id,Year,Type\n1,2019,Van\n2,2019,Crew unit\n3,2020,Crew unit\n4,2020,Yard tractor\n5,2021,Sedan";
  expect((await read(list)).values[0]).toEqual({
    description: "Crew unit",
    count: 2,
    class: "van",
    fuel: "gasoline",
    assumed: ["class", "fuel"],
  });
  const corrections = {
    "Crew unit": { class: "pickup", fuel: "diesel" },
    "Yard tractor": { class: "box-truck" },
    Sedan: { leaveOut: true },
    Saloon: { leaveOut: true },
  };
  const mended = await read(list, { corrections });
  expect(brief(mended).slice(1)).toEqual([
    "2 2019 pickup diesel",
    "3 2020 pickup diesel",
    "4 2020 box-truck diesel",
  ]);
  expect(reasons(mended)).toEqual(["6: your choice"]);
  expect(mended.warnings).toEqual([expect.stringContaining('"Saloon"')]);
});

test("any other language is read by choosing the columns", async () => {
  const list = "Tunnus;Käyttöönotto;Laji\nA1;1.2.2016;Pakettiauto\nA2;3.4.2019;Pakettiauto";
  await expect(read(list)).rejects.toMatchObject({
    code: "unreadable",
    choices: ["Tunnus", "Käyttöönotto", "Laji"],
  });
  expect(reviewList(await openFile(list)).preview.columns).toHaveLength(3);
  const columns = { id: "Tunnus", inService: "Käyttöönotto", class: "Laji" };
  const inventory = await read(list, { columns, corrections: { Pakettiauto: { class: "van" } } });
  expect(brief(inventory)).toEqual(["A1 2016 van gasoline", "A2 2019 van gasoline"]);
});

test("what is not a list of vehicles, or is too long, is refused with the cause", async () => {
  await expect(read("Month,Diesel\n2020-01,3.1\n2020-02,3.2")).rejects.toThrow(
    /not look like a list of vehicles/,
  );
  await expect(read("Id,Year,Type\n1,2019,Trailer\n2,2020,Boat")).rejects.toThrow(
    /no vehicle.*a trailer/,
  );
  await expect(read("Id,Year,Type\n1,2019,Van", { strat: "2027-01" })).rejects.toThrow(
    /strat: Unknown field/,
  );
  const rows = Array.from({ length: 20_001 }, (_, i) => `V${i},${2010 + (i % 15)},Van`);
  await expect(read(["Id,Year,Type", ...rows].join("\n"))).rejects.toThrow(/limit is 20,000 rows/);
  expect((await read(["Id,Year,Type", ...rows.slice(1)].join("\n"))).vehicles).toHaveLength(20_000);
});

test.each(["#", "Number"])("a column %s that may count vehicles is asked about", async (name) => {
  const list = (a, b, c) => `${name},Type,Year\n${a},Van,2015\n${b},Sedan,2019\n${c},Pickup,2018`;
  expect((await read(list(12, 4, 7))).warnings).toEqual([expect.stringContaining(`"${name}"`)]);
  expect((await read(list(1, 2, 3))).warnings).toEqual([]);
  const counted = await read(list(12, 4, 7), { columns: { count: name } });
  expect([counted.vehicles.map(({ count }) => count), counted.warnings]).toEqual([[12, 4, 7], []]);
});
