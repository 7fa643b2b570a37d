import * as z from "zod";

export const readOptions = z.object({
  series: z.string({ error: "Must be the name of a series." }).optional(),
  dateOrder: z.enum(["dmy", "mdy", "ymd"], { error: "Must be dmy, mdy or ymd." }).optional(),
  decimalMark: z.enum([".", ","], { error: 'Must be "." or ",".' }).optional(),
  encoding: z.string({ error: "Must be the name of an encoding, such as utf-8." }).optional(),
});
