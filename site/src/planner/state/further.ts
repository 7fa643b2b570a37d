/** The further solves, made one by one once a plan has been left alone for a moment. */
import { computed, type ReadonlySignal, signal } from "@preact/signals";
import type { PlanAnswer } from "#fleetmix/plan";
import { Thread } from "./thread.ts";
import type { View } from "./worker.ts";

interface Planning {
  shown: ReadonlySignal<{ result: View } | undefined>;
  current: ReadonlySignal<boolean>;
}

interface Found {
  view: View;
  extras: Partial<PlanAnswer>;
  stopped?: boolean;
}

const EXTRAS = ["limitCosts", "outlooks", "budgets"] as const;
const QUIET_MS = 700;

export class Further {
  /** The plan on show, with all that has been found for it so far. */
  readonly view = computed(() => {
    const [view, found] = [this.planning.shown.value?.result, this.own.value];
    return view && found ? { ...view, answer: { ...view.answer, ...found.extras } } : view;
  });
  readonly stopped = computed(() => this.own.value?.stopped ?? false);

  private readonly planning: Planning;
  /** A worker of its own can be ended at once, while the planner's stays warm. */
  private readonly thread = new Thread();
  private readonly found = signal<Found | undefined>(undefined);
  private readonly own = computed(() => {
    const found = this.found.value;
    return found?.view === this.planning.shown.value?.result ? found : undefined;
  });

  constructor(planning: Planning) {
    this.planning = planning;
  }

  /** For an effect: starts them when they are wanted, and returns how to stop. */
  follow(wanted: boolean): (() => void) | undefined {
    const view = this.planning.shown.value?.result;
    if (!wanted || !view || !this.planning.current.value || this.stopped.value) return;
    const timer = setTimeout(() => this.run(view), QUIET_MS);
    return () => {
      clearTimeout(timer);
      this.thread.stop();
    };
  }

  setStopped(stopped: boolean): void {
    const view = this.planning.shown.peek()?.result;
    if (view) this.found.value = { view, extras: {}, ...this.own.peek(), stopped };
  }

  private run(view: View): void {
    this.thread.run(
      async (api) => {
        for (const extra of EXTRAS) {
          const extras = this.own.peek()?.extras;
          if (extras?.[extra]) continue;
          const outcome = await api.further(view.plan, view.solved, extra);
          if ("problems" in outcome) return this.setStopped(true);
          this.found.value = { view, extras: { ...extras, ...outcome.result } };
        }
      },
      () => this.setStopped(true),
    );
  }
}
