/** An invented town's vehicle list, with a backlog and the usual oddities. */
const TYPES: [description: string, fuel: string, count: number, oldest: number, miles: number][] = [
  ["Sedan, pool", "Unleaded", 24, 14, 9000],
  ["Sedan, pool", "Hybrid", 6, 6, 13_000],
  ["Sedan, pool", "Electric", 2, 2, 12_000],
  ["Patrol car", "Unleaded", 14, 7, 19_000],
  ["Pickup, crew cab", "Unleaded", 30, 15, 12_000],
  ["Cargo van", "Diesel", 16, 13, 14_000],
  ["Dump truck", "Diesel", 5, 16, 9000],
  ["Refuse truck, side loader", "Diesel", 5, 11, 18_000],
  ["Utility trailer", "", 3, 20, 0],
  ["Riding mower", "Diesel", 2, 9, 0],
];

/** As CSV, for a plan that starts in `startYear`. */
export function exampleList(startYear: number): string {
  const rows = TYPES.flatMap(([description, fuel, count, oldest, miles], type) =>
    Array.from({ length: count }, (_, i) => {
      // Multiples of two irrational numbers spread ages and distances evenly, with no pattern.
      const [age, use] = [0.618_034, 0.414_214].map((step) => ((i + type + 1) * step) % 1);
      const driven = miles ? 100 * Math.round((miles * (0.35 + 1.3 * use)) / 100) : "";
      const status = type === 4 && i % 14 === 13 ? "Sold" : "Active";
      return [startYear - Math.ceil(age * oldest), `"${description}"`, fuel, driven, status].join(
        ",",
      );
    }),
  );
  const numbered = rows.map((row, i) => `T${101 + i},${row}`);
  return ["Unit,Model year,Description,Fuel,Miles a year,Status", ...numbered, ""].join("\n");
}
