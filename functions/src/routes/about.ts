import { Hono } from "hono";
import { PRESETS, scenarioHash } from "#fleetmix/scenario";
import { health } from "../health.ts";
import { send } from "../http/respond.ts";
import { jsonBytes } from "../tasks/task.ts";
import type { App } from "./answer.ts";

export const aboutRoutes = new Hono<App>()
  .get("/presets", (c) => {
    const presets = PRESETS.map((preset) => ({ ...preset, scenarioHash: scenarioHash(preset) }));
    return send(c.req.raw, jsonBytes({ presets }));
  })
  // The build generates the document: that takes longer than a request may.
  .get("/openapi.json", async (c) => {
    const asset = await c.env.ASSETS.fetch(new URL("/openapi.json", c.req.url));
    if (!asset.ok) throw new Error("The build left no OpenAPI document.");
    return send(c.req.raw, await asset.bytes());
  })
  .get("/health", (c) => send(c.req.raw, jsonBytes(health()), { "Cache-Control": "no-store" }));
