/** The calculator's state. It flows one way: inputs, a checked request, a job, a view. */
import { batch, computed, signal } from "@preact/signals";
import type { MapOptions } from "#fleetmix/report";
import type { ResolvedRequest } from "#fleetmix/scenario";
import {
  DEFAULT_PRESET,
  FleetmixError,
  type Problem,
  queryFromRequest,
  queryPath,
  resolveRequest,
} from "#fleetmix/scenario";
import { readLink, searchOf } from "./link.ts";
import { exampleView } from "./solving/example.ts";
import { Scheduler } from "./solving/scheduler.ts";
import type { Job, View } from "./solving/view.ts";
import type { Outcome } from "./solving/worker.ts";

export type Status = "exact" | "draft" | "solving" | "stopped" | "invalid";

/** A wait shorter than this shows nothing: dimming would only flicker. */
const DIM_AFTER_MS = 150;
const SETTLE_MS = 350;

export class Store {
  /** As the user has set them, valid or not. */
  readonly inputs;
  /** The inputs with their defaults filled in, or nothing while they break a rule. */
  readonly request = computed(() => this.job.value?.request);
  readonly presetId = signal(DEFAULT_PRESET);
  /** The names of the inputs that differ from the example's, as a link spells them. */
  readonly edits = computed(() => {
    const request = this.request.value;
    const names = request ? [...queryFromRequest(request, this.presetId.value).keys()] : [];
    return names.filter((name) => name !== "preset");
  });
  /** The newest answer. Absent only until a link's first solve ends. */
  readonly view;
  /** The last inputs that were answered exactly and then left alone: for the slower readers. */
  readonly settled;
  readonly status = signal<Status>("exact");
  /** Paths are spelt as in a link, which is also how the fields are named. */
  readonly problems = signal<Problem[]>([]);
  readonly progress = signal<number | undefined>(undefined);
  readonly mapOptions = signal<MapOptions>({});
  /** The map's extent is fixed only for the length of a drag. */
  readonly draggingMap = computed(() => this.mapOptions.value.upTo !== undefined);
  /** What was wrong with the link or file that was last opened. */
  readonly notice = signal<{ title: string; lines: string[] } | undefined>(undefined);
  /** Counts the times that all inputs were replaced, so that fields can start afresh. */
  readonly edition = signal(0);
  readonly solves = signal(0);
  private readonly late = signal(false);
  readonly dimmed = computed(() => this.late.value || /stopped|invalid/.test(this.status.value));

  private readonly job = signal<Job | undefined>(undefined);
  private search = "";
  private lateTimer: ReturnType<typeof setTimeout> | undefined;
  private settleTimer: ReturnType<typeof setTimeout> | undefined;
  private linkTimer: ReturnType<typeof setTimeout> | undefined;
  private readonly scheduler = new Scheduler({
    onOutcome: (job, outcome) => batch(() => this.receive(job, outcome)),
    onProgress: (share) => {
      if (this.status.value !== "exact") this.progress.value = share;
    },
  });

  constructor(first: View) {
    this.inputs = signal(first.request);
    this.job.value = { request: first.request, map: {} };
    this.view = signal<View | undefined>(first);
    this.settled = signal<{ request: ResolvedRequest; presetId: string } | undefined>({
      request: first.request,
      presetId: DEFAULT_PRESET,
    });
  }

  /** In the browser: follows the address from now on. */
  start(): void {
    addEventListener("popstate", () => {
      // A jump to an anchor is no reason to start again.
      if (location.search !== this.search) this.followLink();
    });
    if (location.search) {
      this.view.value = undefined;
      this.settled.value = undefined;
      this.followLink();
    } else {
      // The page holds this answer already. Its table is wanted for the first change of state.
      if (this.job.value) this.scheduler.want(this.job.value, true);
    }
  }

  edit(inputs: ResolvedRequest): void {
    batch(() => {
      this.inputs.value = inputs;
      this.solve();
    });
    clearTimeout(this.linkTimer);
    this.linkTimer = setTimeout(() => this.writeLink("replaceState"), SETTLE_MS);
  }

  /** An edit that changes the size of the numbers, so that the sliders need new scales. */
  convert(inputs: ResolvedRequest): void {
    batch(() => {
      this.edit(inputs);
      this.edition.value++;
    });
  }

  /** Replaces every input. The browser's Back button undoes it. */
  open(request: ResolvedRequest, presetId = this.presetId.value): void {
    if (this.linkTimer) this.writeLink("replaceState");
    this.replace(request, presetId);
    this.writeLink("pushState");
  }

  showMap(options: MapOptions): void {
    this.mapOptions.value = { ...this.mapOptions.value, ...options };
    if (this.status.value !== "stopped") this.solve();
  }

  cancel(): void {
    this.scheduler.stop();
    this.stopWaiting();
    this.status.value = "stopped";
  }

  solve(): void {
    clearTimeout(this.settleTimer);
    try {
      this.job.value = { request: resolveRequest(this.inputs.value), map: this.mapOptions.value };
    } catch (error) {
      if (!(error instanceof FleetmixError)) throw error;
      this.job.value = undefined;
      this.refuse(error.errors);
      return;
    }
    if (this.problems.value.length > 0) this.problems.value = [];
    this.status.value = "solving";
    this.startWaiting();
    this.scheduler.want(this.job.value);
  }

  private replace(request: ResolvedRequest, presetId: string): void {
    batch(() => {
      this.inputs.value = request;
      this.presetId.value = presetId;
      this.mapOptions.value = {};
      this.notice.value = undefined;
      this.edition.value++;
      this.solve();
    });
    if (this.edits.value.length === 0) this.showExample(presetId);
  }

  /** The worker still solves it, since the first change of state needs the table. */
  private async showExample(presetId: string): Promise<void> {
    const job = this.job.value;
    const view = job && (await exampleView(presetId, job.request));
    if (view && job === this.job.value) batch(() => this.receive(job, { view, solved: false }));
  }

  private followLink(): void {
    this.search = location.search;
    clearTimeout(this.linkTimer);
    const { request, presetId, faults } = readLink(location.search);
    this.replace(request, presetId);
    const title = "Part of this link could not be used. The rest was kept.";
    if (faults.length > 0) this.notice.value = { title, lines: faults };
  }

  private writeLink(how: "pushState" | "replaceState"): void {
    clearTimeout(this.linkTimer);
    this.linkTimer = undefined;
    if (!this.job.value) return;
    const search = searchOf(this.job.value.request, this.presetId.value);
    this.search = search;
    if (search !== location.search)
      history[how](null, "", location.pathname + search + location.hash);
  }

  private startWaiting(): void {
    this.lateTimer ??= setTimeout(() => {
      this.late.value = true;
    }, DIM_AFTER_MS);
  }

  private stopWaiting(): void {
    clearTimeout(this.lateTimer);
    this.lateTimer = undefined;
    this.late.value = false;
    this.progress.value = undefined;
  }

  private refuse(problems: Problem[]): void {
    const ids = this.inputs.value.scenario.technologies.map(({ id }) => id);
    this.stopWaiting();
    this.problems.value = problems.map((one) => ({ ...one, path: queryPath(one.path, ids) }));
    this.status.value = "invalid";
  }

  private receive(job: Job, outcome: Outcome): void {
    const current = job === this.job.value;
    if ("problems" in outcome) {
      if (current) this.refuse(outcome.problems);
      return;
    }
    const { view, solved } = outcome;
    this.solves.value += Number(solved);
    // An example's exact view may have overtaken the worker's draft.
    if (this.status.value === "exact" && (view.draft || !current)) return;
    this.view.value = view;
    this.stopWaiting();
    if (!current) {
      if (this.job.value) this.startWaiting();
      return;
    }
    this.status.value = view.draft ? "draft" : "exact";
    if (view.draft) return;
    this.settleTimer = setTimeout(() => {
      const next = { request: job.request, presetId: this.presetId.value };
      if (JSON.stringify(next) !== JSON.stringify(this.settled.value)) this.settled.value = next;
    }, SETTLE_MS);
  }
}
