import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { TABLE_FORMAT } from "#fleetmix/policy";
import { LIMITS } from "../../functions/src/limits.ts";
import manifest from "../../package.json" with { type: "json" };
import { SOLVER_VERSION } from "../../shared/src/scenario/hash.ts";
import { resolveRequest } from "../../shared/src/scenario/resolve.ts";
import { saveRequest } from "../../shared/src/scenario/saved.ts";
import { problemsOf, useApi } from "./support/api.ts";

const api = useApi();
const send = (body: BodyInit, headers = {}) =>
  api.call("/policy", { method: "POST", body, headers, duplex: "half" } as RequestInit);

describe("a body", () => {
  const text = '{"state": {"month": 3, "fleet": {"diesel": 12}}}';

  test.each([
    ["with a byte-order mark", `\ufeff${text}\r\n`, {}],
    ["in UTF-16", Buffer.from(`\ufeff${text}`, "utf16le"), {}],
    [
      "called a form, as curl -d does",
      text,
      { "content-type": "application/x-www-form-urlencoded" },
    ],
    ["saved from the calculator", saveRequest(resolveRequest(JSON.parse(text))), {}],
    ["of just the limit's size", text.padEnd(LIMITS.bodyBytes), {}],
  ])("%s is read as a clean one", async (_, body, headers) => {
    const clean = await api.get("/policy?month=3&fleet.diesel=12");
    expect(await send(body, headers)).toMatchObject({ status: 200, text: clean.text });
  });

  test.each([
    ["cut short", '{"state": {', "line 1, column 12"],
    ["that is a list", "[]", "an object with the fields scenario, state"],
    ["that is null", "null", "an object with the fields scenario, state"],
    ["nested deeply", `${"[".repeat(30_000)}${"]".repeat(30_000)}`, `${LIMITS.nesting} levels`],
    ["with a number too large for a double", '{"state": {"price": 1e999}}', "a number from"],
    [
      "with a misspelt field",
      '{"scenario": {"preset": "cce-2013", "discount": 1}}',
      "discountRate",
    ],
  ])("%s is refused", async (_, body, allowed) => {
    expect(problemsOf(await send(body), 400)[0].message).toContain(allowed);
  });

  test("over the limit is refused, whether or not it declares its length", async () => {
    const large = text.padEnd(LIMITS.bodyBytes + 1);
    for (const body of [large, new Blob([large]).stream()]) {
      expect(problemsOf(await send(body), 413)[0].message).toContain(`${LIMITS.bodyBytes} bytes`);
    }
  });

  test("that is compressed is refused as such", async () => {
    const reply = await send(gzipSync(text), { "content-encoding": "gzip" });
    expect(problemsOf(reply, 415)[0].path).toBe("Content-Encoding");
  });

  test("cannot be mixed with a query, which would be ignored", async () => {
    expect(problemsOf(await api.post("/policy?month=3", {}), 400)[0].path).toBe("query");
  });
});

test.each([
  ["discountRate=0", "discountRate", "no finite cost"],
  ["discountRate=7.5", "discountRate", "write 0.075"],
  ["price=-1", "price", "a number from"],
  ["price=", "price", "a number from"],
  ["fleet.hev=NaN", "fleet.hev", "a number from"],
  ["technologies.hev.wearPerYear=2000", "technologies.hev.wearPerYear", "from 0 to 1"],
  ["preset=nope", "preset", "cce-2013"],
  ["%E0%A4%A=1", expect.any(String), "Unknown field"],
])("?%s names the field and what is allowed", async (query, path, allowed) => {
  expect(problemsOf(await api.get(`/policy?${query}`), 400)).toEqual([
    { path, message: expect.stringContaining(allowed) },
  ]);
});

test("a query may be as long as the limit, and no longer", async () => {
  const query = (length: number) => `/policy?${"price=4.1".padEnd(length, "0")}`;
  expect((await api.get(query(LIMITS.queryLength))).status).toBe(200);
  const [{ message }] = problemsOf(await api.get(query(LIMITS.queryLength + 1)), 414);
  expect(message).toContain(`${LIMITS.queryLength} characters`);
});

test("an unknown path gives a program the routes, and a browser the site's page", async () => {
  for (const reply of [await api.get("/polcy"), await api.post("/policy/a/b", {})]) {
    expect(problemsOf(reply, 404)[0].message).toContain(
      "/policy, /policy/{scenarioHash}, /compare",
    );
  }
  const page = await api.get("/polcy", { accept: "text/html" });
  expect(page).toMatchObject({ status: 404, text: expect.stringContaining("<h1") });
  expect(page.headers.get("content-security-policy")).toContain("style-src 'self'");
});

test.each([
  ["PUT", "/policy", "GET, HEAD, POST, OPTIONS"],
  ["DELETE", "/compare", "GET, HEAD, POST, OPTIONS"],
  ["POST", "/presets", "GET, HEAD, OPTIONS"],
  ["POST", "/openapi.json", "GET, HEAD, OPTIONS"],
  ["DELETE", `/policy/${"0".repeat(32)}`, "GET, HEAD, OPTIONS"],
])("%s %s is a 405", async (method, path, allowed) => {
  const reply = await api.call(path, { method });
  expect(problemsOf(reply, 405)[0].message).toContain(allowed);
  expect(reply.headers.get("allow")).toBe(allowed);
});

test("another origin may send JSON, and read the API's own headers", async () => {
  const headers = {
    origin: "https://example.org",
    "access-control-request-method": "POST",
    "access-control-request-headers": "content-type",
  };
  const preflight = await api.call("/policy", { method: "OPTIONS", headers });
  expect(preflight.status).toBe(204);
  expect(Object.fromEntries(preflight.headers)).toMatchObject({
    "access-control-allow-origin": "*",
    "access-control-allow-methods": expect.stringContaining("POST"),
    "access-control-allow-headers": "content-type",
  });
  const exposed = (await api.get("/policy")).headers.get("access-control-expose-headers");
  expect(exposed?.split(",")).toEqual(
    expect.arrayContaining(["Policy-Source", "ETag", "Retry-After"]),
  );
});

test.each(["/policy", "/compare", "/presets", "/openapi.json"])(
  "%s can be revalidated",
  async (path) => {
    const { headers } = await api.get(path);
    expect(headers.get("cache-control")).toBe("public, max-age=3600");
    const again = await api.get(path, { "if-none-match": headers.get("etag") });
    expect(again).toMatchObject({ status: 304, text: "" });
    expect(again.headers.get("access-control-allow-origin")).toBe("*");
  },
);

test("an ETag belongs to one answer", async () => {
  const etag = (await api.get("/policy")).headers.get("etag");
  expect((await api.get("/policy?month=1", { "if-none-match": etag })).status).toBe(200);
  const head = await api.call("/policy", { method: "HEAD" });
  expect(head).toMatchObject({ status: 200, text: "", source: "precomputed" });
});

test.each(["/", "/api/", "/policy", "/policy?month=0", "/openapi.json", "/nope"])(
  "%s has the security headers",
  async (path) => {
    const headers = Object.fromEntries((await api.get(path)).headers);
    expect(headers).toMatchObject({
      "content-security-policy": expect.stringMatching(
        /default-src 'none'.*frame-ancestors 'none'/,
      ),
      "strict-transport-security": expect.stringContaining("max-age="),
      "x-content-type-options": "nosniff",
      "referrer-policy": "no-referrer",
    });
    expect(headers["content-security-policy"]).not.toMatch(/'unsafe-|\*|https?:/);
  },
);

test("/health gives the versions, and is never cached", async () => {
  const { json, headers } = await api.get("/health");
  expect(json).toEqual({
    status: "ok",
    version: manifest.version,
    solverVersion: SOLVER_VERSION,
    tableFormat: TABLE_FORMAT,
    limits: LIMITS,
  });
  expect(headers.get("cache-control")).toBe("no-store");
});
