import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";
import { InstallsFirst } from "./test/support/sequencer.ts";
import { tally } from "./test/support/tally.ts";

/** These need the built site, the built package or a browser. */
const BUILT = [
  "test/{docs,functions,released,site}/**/*.test.ts",
  "test/package/{git,pack}.test.ts",
  "test/**/runtimes.test.ts",
];

const timeouts = { testTimeout: 120_000, hookTimeout: 180_000 };

export default defineConfig({
  test: {
    projects: [
      { test: { name: "built", include: BUILT, ...timeouts } },
      { test: { name: "node", include: ["test/**/*.test.ts"], exclude: BUILT, ...timeouts } },
    ],
    reporters: ["default", tally],
    sequence: { sequencer: InstallsFirst },
    // One more than the cores: much of a browser's or an install's time is spent waiting.
    maxWorkers: Math.min(8, availableParallelism() + 1),
  },
});
