import { expect, test } from "vitest";
import { resolveRequest, saveRequest } from "../../shared/src/index.ts";
import { scratch } from "../support/command.ts";
import { fleetmix } from "./support.ts";

const { folder, write } = scratch();
const base = resolveRequest();
const resolved = async (args, options) => (await fleetmix(`scenario ${args}`, options)).json();

test("flags take the query's names, joined or apart, before or after the file", async () => {
  const file = write("depot.json", { scenario: { preset: "buses" }, state: { fleet: { hev: 2 } } });
  const flags = "--fleet.diesel=95 --fuelPrice.tax -0.5 --technologies.hev.purchasePrice 6e5";
  expect(await resolved(`--month march ${file} ${flags} --demand.monthly.7 9`)).toMatchObject({
    scenario: {
      fuelPrice: { tax: -0.5, longRun: 3.56 },
      technologies: [{ id: "diesel" }, { purchasePrice: 600000 }, { id: "bev" }],
      demand: { monthly: [78, 80, 80, 80, 78, 70, 9, 68, 80, 82, 80, 74] },
    },
    state: { month: 3, fleet: { diesel: 95, hev: 2, bev: 0 } },
  });
});

test("a decimal comma and a percentage are read rightly", async () => {
  expect(await resolved("--price 9,99 --discountRate 6.5% --fuelPrice.tax 1.859")).toMatchObject({
    scenario: { discountRate: 0.065, fuelPrice: { tax: 1.859 } },
    state: { price: 9.99 },
  });
});

test("every extension can be set, and --arrived needs no value", async () => {
  const worn = ["ratePerYear 0.2", "otherCostPerMonth 90", "salvageValue 9000"];
  const flags = [
    "--technologies.hev.arrivalChancePerMonth 0.1 --arrived --horizonMonths 24",
    "--demand.noise 0.1 --demand 70 --wornFleet.diesel 4",
    ...worn.map((flag) => `--technologies.diesel.worn.${flag}`),
  ];
  expect(await resolved(flags.join(" "))).toMatchObject({
    scenario: { horizonMonths: 24, demand: { noise: 0.1 } },
    state: { arrived: true, demand: 70, wornFleet: { diesel: 4 } },
  });
});

test("dated changes are set one flag each or as a list, and a file's can take their year from a flag", async () => {
  const [credit, growth] = ["purchaseCredit:20%@2028-04", "demand.scale:1.5@2027-01..2035-01"];
  const changes = [
    { field: "purchaseCredit", value: 0.2, at: "2028-04" },
    { field: "demand.scale", value: 1.5, from: "2027-01", at: "2035-01" },
  ];
  const file = write("dated.json", { scenario: { preset: "cce-2013", changes } });
  for (const given of [
    `--changes ${credit} --changes ${growth}`,
    `--changes ${credit},${growth}`,
    file,
  ]) {
    const { scenario, state } = await resolved(`${given} --year 2027`);
    expect([scenario.changes, state.year]).toEqual([changes, 2027]);
  }
  const edited = await resolved(`${file} --year 2027 --changes.1.value 1,2 --changes.0.at 2029-01`);
  expect(edited.scenario.changes).toMatchObject([{ at: "2029-01" }, { value: 1.2 }]);
  expect((await resolved(`${file} --year 2027 --changes null`)).scenario.changes).toBeUndefined();
});

test("what a file left to defaults gives way to flags", async () => {
  const file = write("own.json", { scenario: base.scenario });
  const { state } = await resolved(`${file} --technologies diesel --fuelPrice.reference 6`);
  expect(state).toEqual({ month: 1, price: 6, fleet: { diesel: 0 } });
});

test("--preset fills in a file that has no scenario of its own", async () => {
  const file = write("state.json", { state: { fleet: { bev: 3 } } });
  expect((await resolved(`${file} --preset buses`)).state).toEqual({
    month: 1,
    price: 3.5,
    fleet: { diesel: 0, hev: 0, bev: 3 },
  });
});

test("a saved scenario passes through standard input unchanged, however it was saved", async () => {
  const saved = saveRequest({ state: { month: 2 } });
  const stdin = Buffer.from(`\ufeff${saved.replaceAll("\n", "\r\n")}`, "utf16le");
  expect((await fleetmix("scenario -", { stdin })).stdout).toBe(saved);
});

test.each([
  ["policy --discountRate 7.5", /discountRate: .*write 0\.075/],
  ["policy --price -1", /price: Must be a number from/],
  ["policy --price 1,859", /two ways. Write 1859 or 1\.8590/],
  ["policy --fleet.petrol 3", /fleet\.petrol: Unknown technology/],
  ["policy --fuelPrice.longrun 3", /Unknown field. Allowed here: reference, longRun/],
  ["policy --discount-rate 0.05", /Did you mean --discountRate/],
  ["policy --changes carbonPrice:50@2030-01", /year: Required/],
  ["policy --year 2027 --changes carbonPrice=50", /changes: Must be field:value@YYYY-MM/],
  ["policy --jsno", /Did you mean --json/],
  ["policy --month", /--month: Needs a value/],
  ["policy --month 1 --month 2", /Must be given once/],
  ["policy --preset lorries", /preset: Must be one of: cce-2013/],
  [`policy ${write("whole.json", base)} --preset buses`, /scenario of its own/],
  [`policy ${write("broken.json", '{\n"state": }')}`, /line 2, column 10/],
  [`policy ${write("list.json", "[]")}`, /Must be an object/],
  [`policy ${write("huge.json", " ".repeat(3e6))}`, /at most 1 MB/],
  [`policy ${folder}`, /it is a folder/],
  ["policy missing.json", /"missing.json": there is no such file/],
  ["policy a.json b.json", /Too many arguments/],
  ["simulate --paths 1", /--paths: Must be a whole number from/],
  ["simulate --paths many", /--paths: Must be a number/],
  ["sweep nothing", /Must be one of wear/],
  ["sweep", /Missing required argument 'input'/],
  ["presets --month 3", /Unknown option '--month'/],
  ["polcy", /Did you mean policy/],
  ["calibrate", /A command is needed/],
])("refusal %#, for people and as JSON", async (args, message) => {
  const [plain, json] = [await fleetmix(args), await fleetmix(`${args} --json`)];
  expect(plain).toMatchObject({ code: 2, stdout: "", stderr: expect.stringMatching(message) });
  expect(json.code).toBe(2);
  expect(json.json().errors).toEqual([{ path: expect.any(String), message: expect.any(String) }]);
});
