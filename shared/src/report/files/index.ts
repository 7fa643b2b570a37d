/** What was read from a user's file, and what was fitted to it. */

export * from "./fits.ts";
export * from "./reading.ts";
