/** The planner's state. It flows one way: the draft, the list as read, the plan, the further solves. */
import { batch, computed, effect, signal } from "@preact/signals";
import { proxy } from "comlink";
import {
  defaultSettings,
  type InventoryOptions,
  type Review,
  type Settings,
  vehiclesOfGroups,
} from "#fleetmix/inventory";
import type { Goals } from "#fleetmix/plan";
import { excerpt, invalid, type Problem } from "#fleetmix/scenario";
import { Calculation } from "../../kit/calculation.ts";
import { Draft } from "../../kit/draft.ts";
import type { Pinned } from "../results/pinned.ts";
import { Further } from "./further.ts";
import { Thread } from "./thread.ts";
import { FIRST_GOALS, type Fleet, type ListFleet, type Work } from "./work.ts";
import type { Question, View } from "./worker.ts";

export const STEPS = ["fleet", "review", "plan"] as const;
export type Step = (typeof STEPS)[number];

export interface Message {
  kind: "info" | "error";
  title: string;
  lines: string[];
  /** Offers to take back what it reports. */
  undoable?: boolean;
}

interface Listing {
  data: string;
  options: InventoryOptions;
}

interface Job {
  work: Work;
  /** Absent while the list is being read. */
  fleet?: Question["fleet"];
}

export const firstWork = (country?: string): Work => ({
  settings: defaultSettings(country),
  goals: FIRST_GOALS,
});

const failure = (what: string, cause: string) => [
  { path: "", message: `${what} (${cause}). Check your connection and reload: your work is kept.` },
];

export class Store {
  readonly draft = new Draft(firstWork());
  readonly fleet = computed(() => this.draft.value.value.fleet);
  readonly settings = computed(() => this.draft.value.value.settings);
  readonly goals = computed(() => this.draft.value.value.goals);
  readonly wantedStep = signal<Step>("fleet");
  readonly step = computed(() => (this.fleet.value ? this.wantedStep.value : "fleet"));
  readonly message = signal<Message | undefined>(undefined);
  /** The name of a file on its way in. */
  readonly opening = signal<string | undefined>(undefined);
  readonly pinned = signal<Pinned | undefined>(undefined);

  readonly reader = new Thread();
  private readonly planner = new Thread();

  /** Changes with the fleet itself, and not with a correction or a typed count. */
  private readonly source = computed(() => {
    const fleet = this.fleet.value;
    return fleet?.kind === "list" ? fleet.data : fleet?.kind === "request" ? fleet : fleet?.kind;
  });
  // Apart from `settings`, so that a new price does not read the list again.
  private readonly start = computed(() => this.settings.value.start);
  private readonly country = computed(() => this.settings.value.country);
  private readonly distanceUnit = computed(() => this.settings.value.units.distanceUnit);
  private readonly listing = computed(() => {
    const fleet = this.fleet.value;
    return fleet?.kind === "list" ? this.listingOf(fleet) : undefined;
  });

  readonly reading: Calculation<Work, Listing | undefined, Review> = new Calculation(this.draft, {
    check: () => this.listing.value,
    start: (listing) => listing && this.read(listing),
    stop: () => this.reader.stop(),
  });
  /** This file's newest reading, which may lack the last correction. */
  readonly review = computed(() => {
    const shown = this.reading.shown.value;
    return shown && shown.input?.data === this.listing.value?.data ? shown.result : undefined;
  });
  /** Absent while the list is being read. */
  readonly vehicles = computed(() => {
    const [fleet, shown] = [this.fleet.value, this.reading.shown.value];
    if (fleet?.kind === "groups") return vehiclesOfGroups(fleet.groups, this.settings.value);
    return shown && shown.input === this.listing.value ? shown.result.vehicles : undefined;
  });

  readonly planning: Calculation<Work, Job | undefined, View> = new Calculation(this.draft, {
    check: (work) => this.jobOf(work),
    start: (job) => job && this.plan(job),
    stop: () => this.planner.stop(),
  });
  /** Why there is no plan: refused text, by the name of its box, and then any broken rule. */
  readonly faults = computed((): Problem[] => [
    ...Object.entries(this.draft.typed.value).flatMap(([path, { text, fault }]) =>
      fault ? { path, message: `“${excerpt(text)}” cannot be used. ${fault}` } : [],
    ),
    ...this.planning.problems.value,
  ]);
  readonly further = new Further(this.planning);

  /** In the browser: from now on, reads and plans as the draft changes. */
  follow(): void {
    this.reading.follow();
    this.planning.follow();
    effect(() => this.further.follow(this.step.value === "plan"));
    effect(() => {
      // A reading that was cancelled in the review would leave the plan waiting for good.
      const waits = this.step.value === "plan" && this.reading.status.value === "stopped";
      if (waits) this.reading.retry();
    });
    // The plan for one fleet is no draft of the plan for another.
    this.source.subscribe(() => {
      this.planning.shown.value = undefined;
    });
  }

  edit(changes: Partial<Work>, label: string): void {
    this.draft.edit({ ...this.draft.value.peek(), ...changes }, label);
  }

  /** An edit that may take boxes away, and so drops any text that they hold. */
  replace(changes: Partial<Work>, label: string): void {
    this.draft.replace({ ...this.draft.value.peek(), ...changes }, label);
  }

  setSettings(changes: Partial<Settings>, label: string): void {
    this.edit({ settings: { ...this.settings.peek(), ...changes } }, label);
  }

  setGoal<Name extends keyof Goals>(name: Name, goal: Goals[Name], label: string): void {
    const goals = { ...this.goals.peek(), [name]: goal };
    if (goal) this.edit({ goals }, label);
    else this.replace({ goals }, label);
  }

  /** A new fleet, for review. Limits stay, but for those that were set for someone else's fleet. */
  setFleet(fleet: Fleet, label: string): void {
    const old = this.fleet.peek();
    const isOwn = (one?: Fleet) =>
      one?.kind === "groups" || (one?.kind === "list" && !one.invented);
    const fresh = old?.kind === "request" ? firstWork() : undefined;
    const goals = isOwn(old) && isOwn(fleet) ? this.goals.peek() : FIRST_GOALS;
    this.open({ ...this.draft.value.peek(), ...fresh, fleet, goals }, "review", label);
  }

  open(work: Work, step: Step, label: string): void {
    batch(() => {
      this.draft.replace(work, label);
      this.wantedStep.value = step;
      this.message.value = undefined;
    });
  }

  listingOf({ data, options }: ListFleet): Listing {
    const usual = {
      start: this.start.value,
      country: this.country.value,
      distanceUnit: this.distanceUnit.value,
    };
    return { data, options: { ...usual, ...options } };
  }

  private jobOf(work: Work): Job | undefined {
    const { fleet } = work;
    if (!fleet) return undefined;
    if (fleet.kind === "request") return { work, fleet: fleet.request };
    const [problem] = this.reading.problems.value;
    if (problem) throw invalid("fleet", problem.message);
    const vehicles = this.vehicles.value;
    if (vehicles?.length === 0) throw invalid("fleet", "The list has no vehicle to plan for.");
    return { work, fleet: vehicles };
  }

  private read(listing: Listing): void {
    this.reader.run(
      async (api) => {
        const outcome = await api.review(listing.data, listing.options);
        if ("result" in outcome) this.reading.deliver(listing, outcome.result);
        else this.reading.refuse(listing, outcome.problems);
      },
      (cause) => this.reading.refuse(listing, failure("The list could not be read", cause)),
    );
  }

  private plan(job: Job): void {
    const { fleet, work } = job;
    const { settings, goals } = work;
    if (!fleet) {
      this.planner.stop();
      return;
    }
    const source = this.source.peek();
    const deliver = (view: View, coarse: boolean): void => {
      if (source === this.source.peek()) this.planning.deliver(job, view, coarse);
    };
    this.planner.run(
      async (api, isWanted) => {
        const onProgress = (share: number): void => {
          if (isWanted()) this.planning.progress.value = share;
        };
        const onDraft = (draft: View): void => {
          // The search goes on, so its progress and Cancel stay.
          const share = this.planning.progress.peek() ?? 0;
          deliver(draft, true);
          onProgress(share);
        };
        const outcome = await api.plan(
          { fleet, settings, goals },
          proxy(onProgress),
          proxy(onDraft),
        );
        if ("problems" in outcome) this.planning.refuse(job, outcome.problems);
        else deliver(outcome.result, false);
      },
      (cause) => this.planning.refuse(job, failure("The planner could not run", cause)),
    );
  }
}
