/** The library's tables and units, in the kit's terms. */
import type { Format, Table, Unit } from "#fleetmix/report";
import type { Scenario } from "#fleetmix/scenario";
import { displayOf } from "#fleetmix/scenario";
import type { Cell, TableData } from "../kit/DataTable.tsx";

export function formatOf(scenario: Scenario, unit: Unit | "large-money"): Format {
  const prefix = displayOf(scenario).currency;
  const formats: Record<typeof unit, Format> = {
    text: {},
    number: {},
    money: { prefix, digits: 0 },
    "large-money": { prefix, style: "compact" },
    price: { prefix, style: "price" },
    vehicles: { digits: 1 },
    amount: { digits: 0 },
    share: { style: "percent", digits: 1 },
  };
  return formats[unit];
}

const isTotal = (key: string): boolean => /(expected|extra)Cost|costPerYear|^breakdown\./.test(key);

/** A column of millions is shown to the nearest thousand, as the solver knows no more. */
export function rounding(cells: Cell[]): Format {
  return cells.some((cell) => Math.abs(Number(cell)) >= 1e6) ? { nearest: 1000 } : {};
}

export function tableData(scenario: Scenario, { columns, rows }: Table): TableData {
  return {
    columns: columns.map(({ key, label, unit }, i) => ({
      label: label.replace(/^CO2\b/, "CO₂"),
      format: {
        ...formatOf(scenario, unit),
        ...(isTotal(key) && rounding(rows.map((row) => row[i]))),
      },
    })),
    rows,
  };
}
