import { expect, test } from "vitest";
import { answer, controlLimits, policy, resolveRequest, solve } from "../../shared/src/index.ts";

const base = resolveRequest().scenario;
const request = { scenario: { ...base, technologies: [base.technologies[0]] } };

test("an unknown option draws a warning, and the same answer", () => {
  const warnings = [expect.stringMatching(/"onprogress" is unknown.*onProgress/)];
  const plain = policy(request);
  expect(policy(request, { onprogress() {} })).toEqual({ ...plain, warnings });
  const table = solve(request, { onprogress() {} });
  expect(answer(table, request).warnings).toEqual(warnings);
  expect(controlLimits(table, request, { point: 3 })).toEqual({
    ...controlLimits(table, request),
    warnings: [expect.stringMatching(/"point" is unknown.*points/)],
  });
});
