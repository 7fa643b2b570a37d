import { type Context, Hono } from "hono";
import { etag } from "hono/etag";
import { methodNotAllowed } from "hono/method-not-allowed";
import { anyOrigin, requestLog, securityHeaders } from "./http/middleware.ts";
import { problem } from "./http/respond.ts";
import { refusalOf, refuse } from "./refusal.ts";
import { aboutRoutes } from "./routes/about.ts";
import { analysisRoutes } from "./routes/analyses.ts";
import type { App } from "./routes/answer.ts";
import { planRoute } from "./routes/plan.ts";
import { policyRoutes } from "./routes/policy.ts";

export const app = new Hono<App>({ strict: false });

function wrongMethod(_: Context, methods: string[]): Response {
  const allowed = [...methods, "OPTIONS"].join(", ");
  const { refusal } = refuse("wrong-method", "method", `Must be one of: ${allowed}.`);
  return problem(refusal, { Allow: allowed });
}

/** A browser gets the site's own page, and a program the list of routes. */
async function notFound(c: Context<App>): Promise<Response> {
  if (c.req.header("Accept")?.includes("text/html")) {
    const page = await c.env.ASSETS.fetch(new URL("/404", c.req.url));
    if (page.ok) return new Response(page.body, { status: 404, headers: page.headers });
  }
  const paths = app.routes.filter(({ method }) => method !== "ALL").map(({ path }) => path);
  const routes = [...new Set(paths)].join(", ").replace(/:(\w+)/g, "{$1}");
  const allowed = `Must be one of: ${routes}. The reference is at /api/.`;
  return problem(refuse("not-found", "path", allowed).refusal);
}

app.use(requestLog, securityHeaders, anyOrigin);
app.use(
  etag({
    retainedHeaders: [
      "cache-control",
      "etag",
      "vary",
      "policy-source",
      "access-control-allow-origin",
      "access-control-expose-headers",
    ],
  }),
);
app.use(methodNotAllowed({ app, onMethodNotAllowed: wrongMethod }));
app
  .route("/", policyRoutes)
  .route("/", analysisRoutes)
  .route("/", planRoute)
  .route("/", aboutRoutes);
app.notFound(notFound);
app.onError((error) => problem(refusalOf(error)));
