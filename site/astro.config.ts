import preact from "@astrojs/preact";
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
    plugins: [zodWithoutEval()],
    worker: { format: "es", rolldownOptions, plugins: () => [zodWithoutEval()] },
  },
});
