/** What descriptions, makes and fuels mean. The expected readings are model-labelled. */
import { expect, test } from "vitest";
import { meaningOf } from "../../shared/src/inventory/describe.ts";

const meaning = (description, make = "", fuel = "") =>
  meaningOf({ class: [description], make, model: "", fuel: [fuel], hint: "" }, new Map());
const PLANT = "plant or an off-road vehicle";

test.each([
  // Its work, its crew or its load is not what it is.
  ["Boat patrol pickup", "", "pickup"],
  ["Refuse supervisor SUV", "", "car"],
  ["Park ranger SUV", "", "car"],
  ["Leaf vacuum truck", "", "box-truck"],
  ["Aircraft rescue fire truck", "", "box-truck"],
  ["Vehicles & trailers", "Ford F150", "pickup"],
  ["Refuse", "Ford Transit", "van"],
  ["Trailer", "Wells Cargo Express", "a trailer"],
  ["Outboard", "Yamaha F150", "a boat"],
  ["Forklift", "Toyota 8FGU25", PLANT],
  // The maker settles a word with two meanings.
  ["Tractor", "Peterbilt 579", "box-truck"],
  ["Tractor", "Kubota M7060", PLANT],
  ["Generator", "Honda EU2200", PLANT],
  ["Van", "Great Dane Champion", "a trailer"],
  ["Front loader", "Mack TerraPro", "refuse-truck"],
  ["Bus", "Blue Bird Vision", "school-bus"],
  ["Bus", "Ford E450", "shuttle-bus"],
  ["Caged tipper", "Ford Transit", "van"],
  ["7.5t tipper", "Iveco Daily", "box-truck"],
  ["Todo terreno", "Nissan Patrol", "pickup"],
  ["", "Ram ProMaster", "van"],
  ["", "Chevrolet Silverado 5500HD", "box-truck"],
  ["", "Chevrolet Tahoe PPV", "patrol-car"],
  ["", "Van Hool CX45", "transit-bus"],
  // Plurals, codes and compounds.
  ["Sedans", "", "car"],
  ["Police cars", "", "patrol-car"],
  ["Backhoes", "", PLANT],
  ["Heavy Duty", "", "box-truck"],
  ["Truck, 3/4 ton", "", "pickup"],
  ["CU", "", "shuttle-bus"],
  ["N1", "", "van"],
  ["REM", "", "a trailer"],
  ["Pressmüllwagen", "", "refuse-truck"],
  ["Lkw bis 3,5 t", "", "van"],
])("%s, made by %s, is: %s", (description, make, expected) => {
  const read = meaning(description, make);
  expect(read.reason ?? read.class).toBe(expected);
});

test("a class from a maker or a code alone is marked as assumed", () => {
  expect([meaning("", "Peugeot 308").doubtful, meaning("BU").doubtful]).toEqual([
    ["class"],
    ["class"],
  ]);
});

test.each([
  ["Gas/Elec", "hybrid"],
  ["Gasoline and Electric", "hybrid"],
  ["Híbrido no enchufable", "hybrid"],
  ["GAS PH", "plug-in"],
  ["Non-hybrid gas", "gasoline"],
  ["Regular Gas", "gasoline"],
  ["Super E10", "gasoline"],
  ["Sans plomb", "gasoline"],
  ["Liquefied Petroleum Gas", "gas"],
  ["Gas oil", "diesel"],
  ["EB", "electric"],
])("the fuel %s is %s", (cell, fuel) => {
  expect(meaning("Van", "", cell).fuel).toBe(fuel);
});

test.each(["Sedan, electric dept", "Leaf vacuum truck"])("%s names no fuel", (description) => {
  expect(meaning(description).fuel).toBeUndefined();
});

test.each([
  ["Toyota Prius (2018)", 2018],
  ["'08 Silverado", 2008],
  ["Peugeot 2008", undefined],
  ["Water truck 2000 gal", undefined],
])("the year in %s is %s", (description, year) => {
  expect([meaning(description).year, meaning("", description).year]).toEqual([year, year]);
});
