import type { Command } from "../command.ts";

/** In the order of the help. Those that read users' tables come last, since they load the most. */
const FILES: (() => Promise<{ commands: Command[] }>)[] = [
  () => import("./policy.ts"),
  () => import("./scenarios.ts"),
  () => import("./analyses.ts"),
  () => import("./plan.ts"),
  () => import("./inventory.ts"),
  () => import("./backtest.ts"),
  () => import("./batch.ts"),
  () => import("./calibrate.ts"),
];

/** Loads files until one has the command `word`. Any other word, such as `--help`, loads all. */
export async function loadCommands(word?: string): Promise<Command[]> {
  const loaded: Command[] = [];
  for (const load of FILES) {
    loaded.push(...(await load()).commands);
    if (loaded.some(({ name }) => name.split(" ")[0] === word)) break;
  }
  return loaded;
}
