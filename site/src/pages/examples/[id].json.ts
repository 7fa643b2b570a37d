/** Each example's first view, solved by the build, so that choosing one is answered at once. */
import type { APIRoute } from "astro";
import { PRESETS, resolveRequest } from "#fleetmix/scenario";
import { solver } from "../../learn/solver/index.ts";

export const getStaticPaths = (): { params: { id: string } }[] =>
  PRESETS.map(({ id }) => ({ params: { id } }));

export const GET: APIRoute = ({ params }) =>
  Response.json(solver.view(resolveRequest({ scenario: { preset: params.id } })));
