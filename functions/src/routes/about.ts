import { Hono } from "hono";
import { HEALTH } from "../health.ts";
import { send } from "../http/respond.ts";
import { PRESETS_BODY } from "../presets.ts";
import { jsonBytes } from "../tasks/task.ts";
import type { App } from "./answer.ts";

export const aboutRoutes = new Hono<App>()
  .get("/presets", (c) => send(c.req.raw, PRESETS_BODY))
  // The build generates the document: that takes longer than a request may.
  .get("/openapi.json", async (c) => {
    const asset = await c.env.ASSETS.fetch(new URL("/openapi.json", c.req.url));
    if (!asset.ok) throw new Error("The build left no OpenAPI document.");
    return send(c.req.raw, await asset.bytes());
  })
  .get("/health", (c) => send(c.req.raw, jsonBytes(HEALTH), { "Cache-Control": "no-store" }));
