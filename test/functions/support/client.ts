/** What someone writes against the generated types. `client.test.ts` compiles it and runs it. */
import createClient from "openapi-fetch";
import type { paths } from "./api";

export async function callEveryRoute(baseUrl: string) {
  const client = createClient<paths>({ baseUrl });
  const called: string[] = [];
  client.use({
    onRequest: ({ request, schemaPath }) => void called.push(`${request.method} ${schemaPath}`),
  });

  // A constant price solves quickly.
  const fuelPrice = { reference: 6, longRun: 6, min: 6, max: 6, volatility: 0 };
  const body = { scenario: { preset: "cce-2013", fuelPrice } };
  const query = {
    "fuelPrice.reference": 6,
    "fuelPrice.longRun": 6,
    "fuelPrice.volatility": 0,
    price: 6,
    year: 2027,
    changes: ["carbonPrice:10@2020-01", "fuelPrice.tax:0.1@2020-01"],
    "fuelPrice.min": 6,
    "fuelPrice.max": 6,
    technologies: ["diesel", "hev"],
    "demand.monthly": [30, 30, 30, 30, 30, 30, 30, 30, 30, 30, 30, 30],
    fieldsByIdOrMonth: { "fleet.diesel": 7, "technologies.hev.name": "Hybrid" },
  };
  const get = { params: { query } };
  const getWith = <More>(more: More) => ({ params: { query: { ...query, ...more } } });

  const policy = await client.GET("/policy", get);
  const path = { scenarioHash: policy.data?.scenarioHash ?? "" };
  const view = { price: 6, ids: ["hev", "diesel"], fieldsById: { "fleet.hev": 2 } };
  const replies = {
    policy,
    limits: await client.GET("/policy/{scenarioHash}", { params: { path, query: view } }),
    sweep: await client.GET("/sweep", getWith({ input: "tax", values: [0, 1] })),
    outlooks: await client.GET(
      "/wrong-outlook",
      getWith({ listItems: { "outlooks.1.longRun": 4 } }),
    ),
    longRuns: await client.GET("/wrong-outlook", getWith({ longRuns: [4, 5] })),
    ...[
      await client.GET("/compare", get),
      await client.GET("/simulate", get),
      await client.GET("/break-evens", get),
      await client.GET("/tornado", get),
      await client.POST("/policy", { body: {} }),
      await client.POST("/compare", { body }),
      await client.POST("/simulate", { body }),
      await client.POST("/sweep", { body: { ...body, input: "tax", values: [1] } }),
      await client.POST("/break-evens", { body }),
      await client.POST("/tornado", { body }),
      await client.POST("/wrong-outlook", { body }),
      await client.POST("/plan", {
        body: { start: "2027-01", years: 1, groups: [{ id: "trucks", scenario: body.scenario }] },
      }),
      await client.GET("/presets"),
      await client.GET("/health"),
      await client.GET("/openapi.json"),
    ],
  };
  // @ts-expect-error: a sweep needs its input
  (() => client.POST("/sweep", { body })).name;
  return { replies, called };
}
