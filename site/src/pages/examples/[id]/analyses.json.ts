/** Each example's analyses at their defaults, run by the build, so that a first visit need not wait. */
import type { APIRoute } from "astro";
import { findPreset, PRESETS } from "#fleetmix/scenario";
import { exampleResults } from "../../../analyses/examples.ts";

export const getStaticPaths = (): { params: { id: string } }[] =>
  PRESETS.map(({ id }) => ({ params: { id } }));

export const GET: APIRoute = ({ params }) =>
  Response.json(exampleResults(findPreset(params.id ?? "")));
