import type { Setup } from "./setup.ts";
import type { Resolution, Solution } from "./solution.ts";

export function aimFor(_world: unknown, holdings: number): number {
  return [0.001, 0.001, 0.001, 0.003, 0.01][holdings];
}

export function refined(_setup: Setup, _solutions: Solution[]): Resolution | undefined {
  return undefined;
}
