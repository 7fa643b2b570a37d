/** One of the pool's Web Workers. */
import { expose } from "comlink";
import { analysisOf, type Question } from "./question.ts";
import { cachingSolver } from "./tables.ts";

const PROGRESS_EVERY_MS = 100;
const solve = cachingSolver(4);

function runPart(question: Question, part: unknown, report: (share: number) => void): unknown {
  let reported = performance.now();
  return analysisOf(question).runPart(question.request, question.options, part, {
    solve,
    onProgress(share) {
      if (performance.now() - reported < PROGRESS_EVERY_MS) return;
      reported = performance.now();
      report(share);
    },
  });
}

export type RunPart = typeof runPart;

expose(runPart);
