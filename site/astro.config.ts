import preact from "@astrojs/preact";
import type { ViteUserConfig } from "astro";
import { defineConfig } from "astro/config";

/**
 * Left alone, zod tries `eval` as each schema is built, which the content security policy reports
 * as a violation. Set inside zod's own module, the option holds in any order of chunks.
 */
const zodWithoutEval = () => ({
  name: "zod-without-eval",
  transform: (code: string, id: string) =>
    /\/zod\/v4\/core\/core\.js$/.test(id) ? `${code}\nconfig({ jitless: true });` : null,
});

/**
 * A module is trimmed once for all pages. With a copy of its own, zod's small form does not bring
 * into the calculator's first load what the full form needs elsewhere.
 */
const smallZodApart: NonNullable<ViteUserConfig["plugins"]>[number] = {
  name: "small-zod-apart",
  enforce: "pre",
  applyToEnvironment: ({ name }) => name === "client",
  async resolveId(source, importer = "") {
    if (!/\/zod\/v4\/mini\/|\?small$/.test(importer)) return null;
    const { id = "" } = (await this.resolve(source, importer)) ?? {};
    return /\/zod\/v4\/core\/(index|schemas|checks|api|regexes)\.js$/.test(id)
      ? `${id}?small`
      : null;
  },
};

/** The folders' doors export everything, and a page must carry only what it uses. */
const rolldownOptions = {
  treeshake: {
    moduleSideEffects: (id: string) => (id.includes("/shared/src/") ? false : undefined),
  },
};

export default defineConfig({
  outDir: "../dist/site",
  cacheDir: "./.astro/cache",
  integrations: [preact()],
  build: { inlineStylesheets: "never" },
  // The default drops the space at a line break beside a tag.
  compressHTML: true,
  devToolbar: { enabled: false },
  // Highlighted code carries style attributes, which the content security policy forbids.
  markdown: { syntaxHighlight: false },
  vite: {
    cacheDir: "./.astro/vite",
    build: { assetsInlineLimit: 0, rolldownOptions },
    plugins: [zodWithoutEval(), smallZodApart],
    worker: { format: "es", rolldownOptions, plugins: () => [zodWithoutEval()] },
  },
});
