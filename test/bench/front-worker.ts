/**
 * The front Worker alone. Each binding's reply is recorded once and replayed from memory, so that
 * the local KV, asset server and Durable Objects, which Cloudflare does not charge to it, cost nothing.
 */
import app from "../../functions/src/index.ts";
import { memory } from "../../functions/src/store/stores.ts";

export { PlanReader, Solver } from "../../functions/src/index.ts";

const recorded = new Map();
async function once(key, make) {
  if (!recorded.has(key)) recorded.set(key, await make());
  return recorded.get(key);
}

/** Passes bytes on without the copy that a body made from them would take. */
const streamOf = (bytes) =>
  new ReadableStream({
    pull(controller) {
      controller.enqueue(bytes);
      controller.close();
    },
  });

async function replayed(key, fetchIt, bodyOf = (bytes) => bytes) {
  const { bytes, init } = await once(key, async () => {
    const response = await fetchIt();
    const init = { status: response.status, headers: [...response.headers] };
    return { bytes: await response.bytes(), init };
  });
  return new Response(bodyOf(bytes), init);
}

let objectCalls = 0;

const replaying = (env, name) => ({
  COLD_WORK: env.COLD_WORK,
  ASSETS: { fetch: (url) => replayed(`${url}`, () => env.ASSETS.fetch(url)) },
  CACHE: {
    async getWithMetadata(key) {
      const { value, metadata } = await once(key, () =>
        env.CACHE.getWithMetadata(key, "arrayBuffer"),
      );
      return { value: value && new Response(value).body, metadata };
    },
  },
  SOLVERS: {
    getByName: (key) => ({
      async ask(...args) {
        objectCalls++;
        return structuredClone(await once(name, () => env.SOLVERS.getByName(key).ask(...args)));
      },
    }),
  },
  PLAN_READERS: {
    newUniqueId: () => env.PLAN_READERS.newUniqueId(),
    get: (id) => ({
      fetch(request) {
        objectCalls++;
        return replayed(name, () => env.PLAN_READERS.get(id).fetch(request), streamOf);
      },
    }),
  },
});

export default {
  /** `/repeat` calls one route `times` times. With `first`, no call finds its entry in memory. */
  async fetch(request, env, ctx) {
    if (new URL(request.url).pathname !== "/repeat") return app.fetch(request, env, ctx);
    const { path, body, times, first } = await request.json();
    const bytes = body && new TextEncoder().encode(body);
    objectCalls = 0;
    for (let n = 0; n < times; n++) {
      if (first) memory.clear();
      const init = body && { method: "POST", body: path === "/plan" ? streamOf(bytes) : bytes };
      const sent = new Request(new URL(path, request.url), init);
      const response = await app.fetch(sent, replaying(env, path + body), ctx);
      if (!response.ok) return response;
      await response.body.cancel();
    }
    return Response.json({ passedOn: objectCalls > 0 });
  },
};
