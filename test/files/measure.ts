/** Prints how reading time grows with size, and how soon the limits refuse. Not part of the tests. */
import { utils, write } from "@e965/xlsx";
import { zipSync } from "fflate";
import { readSeries } from "#fleetmix/files";

const day = (i: number) => new Date(Date.UTC(1990, 0, 1 + i));
const iso = (i: number) => day(i).toISOString().slice(0, 10);
const dotted = (i: number) => iso(i).split("-").reverse().join(".");
const table = (heading: string, rows: number, row: (i: number) => string) =>
  Buffer.from(`${heading}\n${Array.from({ length: rows }, (_, i) => row(i)).join("\n")}`);

async function time(name: string, bytes: Uint8Array, series?: string) {
  const start = process.cpuUsage();
  const outcome = await readSeries(bytes, "demand", { series }).then(
    ({ points }) => `${points.length} values`,
    (error) => error.code ?? error,
  );
  const { user, system } = process.cpuUsage(start);
  console.log(
    name.padEnd(44),
    `${(bytes.length / 2 ** 20).toFixed(1)} MB`.padStart(8),
    `${Math.round((user + system) / 1000)} ms`.padStart(9),
    outcome,
  );
}

await time(
  "warm-up",
  table("Date,Cases", 20_000, (i) => `${iso(i)},${i}`),
);
for (const rows of [125_000, 250_000, 500_000]) {
  await time(
    `log, ${rows} rows`,
    table(
      "Datum;Kunde;Kisten",
      rows,
      (i) =>
        `${dotted(Math.floor(i / 50))} ${i % 24}:${10 + (i % 50)};Kunde ${i % 997};${i % 89},5`,
    ),
  );
  await time(
    `100 stacked series, ${rows} rows`,
    table(
      "date,place,value",
      rows,
      (i) => `${iso(Math.floor(i / 100))},"Depot ${i % 100}",${i % 977}`,
    ),
    "Depot 7",
  );
}
for (const rows of [40_000, 80_000, 160_000]) {
  const cells = Array.from({ length: rows }, (_, i) => [
    { t: "n", v: 33_000 + Math.floor(i / 20), z: "yyyy-mm-dd" },
    i % 977,
  ]);
  const book = utils.book_new(utils.aoa_to_sheet([["Date", "Cases"], ...cells], { dense: true }));
  await time(`xlsx, ${rows} rows`, write(book, { type: "buffer", compression: true }));
}

await time("21 MB", new Uint8Array(21 * 2 ** 20));
await time(
  "600,000 rows",
  table("Date,Cases", 600_000, () => "2020-01-01,1"),
);
const swollen = Buffer.from(
  zipSync({ "xl/worksheets/sheet1.xml": new Uint8Array(300 * 2 ** 20) }, { level: 1 }),
);
await time("workbook that unpacks to 300 MB", swollen);
swollen.writeUInt32LE(100, 22);
swollen.writeUInt32LE(100, swollen.lastIndexOf("PK\x01\x02", undefined, "latin1") + 24);
await time("the same, claiming 100 bytes", swollen);
