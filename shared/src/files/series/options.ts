import { range } from "d3-array";
import * as z from "zod";
import { monthNumber } from "../layout/fiscal.ts";
import { tableOptions } from "../table/options.ts";

const MONTH_RULE = "Must be a month: 1 to 12, or its name.";

export const readOptions = tableOptions.extend({
  series: z.string({ error: "Must be the name of a series." }).optional(),
  dateOrder: z.enum(["dmy", "mdy", "ymd"], { error: "Must be dmy, mdy or ymd." }).optional(),
  decimalMark: z.enum([".", ","], { error: 'Must be "." or ",".' }).optional(),
  fiscalYearStart: z
    .union([z.number(), z.string()], { error: MONTH_RULE })
    .refine((month) => range(1, 13).includes(monthNumber(month)), MONTH_RULE)
    .optional(),
  fiscalYearNamedBy: z.enum(["start", "end"], { error: "Must be start or end." }).optional(),
});
