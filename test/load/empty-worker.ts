/** The control: local workerd grows with each request even under a Worker that keeps nothing. */
export class Solver {}
export class PlanReader {}

export default {
  async fetch(request) {
    await request.arrayBuffer();
    return new Response("ok");
  },
};
