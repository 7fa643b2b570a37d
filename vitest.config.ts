import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";
import { InstallsFirst } from "./test/support/sequencer.ts";
import { tally } from "./test/support/tally.ts";

const SITE = ["test/site/**/*.test.ts", "test/**/runtimes.test.ts"];
const SERVICE = ["test/{docs,functions,released}/**/*.test.ts", "test/package/pack.test.ts"];
/** An install from git fetches every build tool again, which takes minutes. */
const RELEASE = ["test/package/git.test.ts"];

const timeouts = {
  testTimeout: 120_000,
  hookTimeout: 180_000,
  expect: { poll: { timeout: 15_000 } },
};
/** Node's own loader, and modules shared between files: the solver loads and warms up once. */
const native = { ...timeouts, isolate: false, experimental: { viteModuleRunner: false } };

export default defineConfig({
  test: {
    projects: [
      // These two need the built site or package, and a browser.
      { test: { name: "service", include: SERVICE, ...native } },
      { test: { name: "site", include: SITE, ...timeouts } },
      { test: { name: "release", include: RELEASE, ...native } },
      {
        test: {
          name: "node",
          include: ["test/**/*.test.ts"],
          exclude: [...SITE, ...SERVICE, ...RELEASE],
          ...native,
        },
      },
    ],
    reporters: ["default", tally],
    sequence: { sequencer: InstallsFirst },
    // One more than the cores: much of a browser's or an install's time is spent waiting.
    maxWorkers: Math.min(8, availableParallelism() + 1),
  },
});
