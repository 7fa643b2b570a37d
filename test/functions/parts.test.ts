import { createHash } from "node:crypto";
import { statSync } from "node:fs";
import { expect, test } from "vitest";
import { experimental_readRawConfig } from "wrangler";
import { resolveRequest, scenarioHash } from "#fleetmix/scenario";
import { withInlineHashes } from "../../functions/build/inline-hashes.ts";
import { FRONT_MAX_BYTES, LIMITS } from "../../functions/src/limits.ts";
import { clientKey } from "../../functions/src/store/rate.ts";
import { assetPath, jsonBytes, tableKey } from "../../functions/src/tasks/task.ts";

test("the stated rate limit is the configured one, and pays for the largest request", () => {
  const { ratelimits } = experimental_readRawConfig({ config: "wrangler.toml" }).rawConfig;
  expect(ratelimits?.[0].simple).toEqual({
    limit: LIMITS.tokens,
    period: LIMITS.tokenPeriodSeconds,
  });
  expect(LIMITS.work / LIMITS.workPerToken).toBeLessThan(LIMITS.tokens);
});

test("no query reaches Cloudflare's logs", () => {
  const { observability } = experimental_readRawConfig({ config: "wrangler.toml" }).rawConfig;
  expect(observability).toMatchObject({
    redact_query_string: true,
    logs: { invocation_logs: false },
  });
});

test("the base case is small enough for the front Worker to answer alone", () => {
  const path = `dist/site${assetPath(tableKey(scenarioHash(resolveRequest())))}`;
  expect(statSync(path).size).toBeLessThanOrEqual(FRONT_MAX_BYTES);
});

test.each([
  ["203.0.113.7", "203.0.113.7"],
  ["::ffff:203.0.113.7", "::ffff:203.0.113.7"],
  ["2001:db8:1:2:aaaa:bbbb:cccc:dddd", "2001:db8:1:2"],
  ["2001:0DB8:0001:0002::1", "2001:db8:1:2"],
  ["2001:db8::5:0:0:0:1", "2001:db8:0:5"],
  ["::1", "0:0:0:0"],
])("the client at %s is %s", (address, key) => {
  expect(clientKey(address)).toBe(key);
});

test("a number that is not finite is never sent as null", () => {
  expect(() => jsonBytes({ target: { diesel: Number.NaN } })).toThrow(RangeError);
});

test("the security policy gains the hash of each inline block, and of nothing else", () => {
  const hash = (text: string) => `'sha256-${createHash("sha256").update(text).digest("base64")}'`;
  const page = `<style>a{}</style><script type="module">go()</script><script src="/a.js"></script>
    <script type="application/json">{}</script>`;
  expect(withInlineHashes("script-src 'self'; style-src 'self'\n", [page, page])).toBe(
    `script-src 'self' ${hash("go()")}; style-src 'self' ${hash("a{}")}\n`,
  );
  const many = Array.from({ length: 40 }, (_, index) => `<script>go(${index})</script>`);
  expect(() => withInlineHashes("script-src 'self'", many)).toThrow("too many inline blocks");
});
