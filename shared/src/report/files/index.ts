/** What was read from a user's file, and what was fitted to it. */
export * from "./reading.ts";
