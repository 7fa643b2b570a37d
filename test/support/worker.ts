import { mkdirSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { createTestHarness, experimental_readRawConfig } from "wrangler";

const root = fileURLToPath(new URL("../../", import.meta.url));

/**
 * Starts the Worker of `wrangler.toml` in workerd on a free port, with empty storage. It serves as
 * much of the site as is built, and solves the presets if they are not. `main` swaps in another
 * entry point.
 */
export async function startWorker({ main }: { main?: string } = {}) {
  const { rawConfig } = experimental_readRawConfig({ config: `${root}wrangler.toml` });
  mkdirSync(root + rawConfig.assets.directory, { recursive: true });
  // Without `build`: the tests share one, made before they start.
  const config = { ...rawConfig, build: undefined, main: main ?? rawConfig.main };
  const harness = createTestHarness({ root, workers: [{ config }] });
  const { url } = await harness.listen();
  return { url: url.origin, harness, close: () => harness.close() };
}

export type RunningWorker = Awaited<ReturnType<typeof startWorker>>;
