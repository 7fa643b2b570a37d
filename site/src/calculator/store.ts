/** The calculator's state. It flows one way: a draft, a checked job, a view. */
import { batch, computed, signal } from "@preact/signals";
import type { MapOptions } from "#fleetmix/report";
import {
  DEFAULT_PRESET,
  queryFromRequest,
  queryPath,
  type ResolvedRequest,
  resolveRequest,
} from "#fleetmix/scenario";
import { Calculation } from "../kit/calculation.ts";
import { Draft } from "../kit/draft.ts";
import { exampleView } from "./solving/example.ts";
import { Scheduler } from "./solving/scheduler.ts";
import type { Job, View } from "./solving/view.ts";

export interface Inputs {
  /** As the user has set it: it may break a rule. */
  request: ResolvedRequest;
  presetId: string;
  /** From the example's dollars, once amounts have been converted. */
  exchangeRate?: number;
  /** The page was opened with no link, so it offers a start. */
  bare?: boolean;
}

export interface Message {
  kind: "info" | "error";
  title: string;
  lines: string[];
}

type PageJob = Job & { presetId: string };

export class Store {
  readonly draft: Draft<Inputs>;
  readonly calculation: Calculation<Inputs, PageJob, View>;
  readonly request = computed(() => this.draft.value.value.request);
  readonly presetId = computed(() => this.draft.value.value.presetId);
  /** The newest answer. Absent only until a link's first solve ends. */
  readonly view = computed(() => this.calculation.shown.value?.result);
  /** The names of the inputs that differ from the example's, as a link spells them. */
  readonly edits = computed(() =>
    [...queryFromRequest(this.request.value, this.presetId.value).keys()].filter(
      (name) => name !== "preset",
    ),
  );
  /** The rules that are broken. Paths are spelt as in a link, which is also how fields are named. */
  readonly problems = computed(() => {
    const ids = this.request.value.scenario.technologies.map(({ id }) => id);
    return this.calculation.problems.value.map((one) => ({
      ...one,
      path: queryPath(one.path, ids),
    }));
  });
  /** The names of the fields to mend: those with a refused text, then those in a broken rule. */
  readonly faulty = computed(() => [
    ...Object.entries(this.draft.typed.value).flatMap(([name, { fault }]) => (fault ? [name] : [])),
    ...this.problems.value.map(({ path }) => path),
  ]);
  /** Counts requests to open the sections that hold those fields. */
  readonly reveals = signal(0);
  /** What became of the last link, file or example. It goes at the next undo or replacement. */
  readonly message = signal<Message | undefined>(undefined);
  readonly mapOptions = signal<MapOptions>({});
  /** The map's extent is fixed only for the length of a drag. */
  readonly draggingMap = computed(() => this.mapOptions.value.upTo !== undefined);
  readonly solves = signal(0);

  private readonly scheduler = new Scheduler<PageJob>({
    onOutcome: (job, outcome) =>
      batch(() => {
        if ("problems" in outcome) return this.calculation.refuse(job, outcome.problems);
        this.solves.value += Number(outcome.solved);
        this.calculation.deliver(job, outcome.view, outcome.view.draft);
      }),
    onProgress: (share) => {
      this.calculation.progress.value = share;
    },
  });

  /** `built` is the answer that the page's HTML holds. */
  constructor(
    built: View,
    draft = new Draft<Inputs>({ request: built.request, presetId: DEFAULT_PRESET, bare: true }),
  ) {
    this.draft = draft;
    this.calculation = new Calculation(draft, {
      check: ({ request, presetId }) => ({
        request: resolveRequest(request),
        presetId,
        map: this.mapOptions.value,
        saving: true,
      }),
      start: (job) => this.solve(job),
      stop: () => this.scheduler.stop(),
    });
    const job = this.calculation.input.peek();
    if (job && JSON.stringify(job.request) === JSON.stringify(built.request))
      this.calculation.deliver(job, built);
  }

  /** In the browser: answers the draft from now on. */
  start(): void {
    const { message, mapOptions } = this;
    const first = message.peek();
    this.draft.moves.subscribe(() => {
      message.value = undefined;
      if (Object.keys(mapOptions.peek()).length > 0) mapOptions.value = {};
    });
    message.value = first;
    this.calculation.follow();
  }

  edit(request: ResolvedRequest, label?: string): void {
    this.draft.edit({ ...this.draft.value.peek(), request }, label);
  }

  /** Replaces many inputs at once. The browser's Back button undoes it. */
  open(inputs: Partial<Inputs>, label: string, message?: Message): void {
    this.draft.replace({ ...this.draft.value.peek(), bare: false, ...inputs }, label);
    this.message.value = message;
  }

  showMap(options: MapOptions): void {
    this.mapOptions.value = { ...this.mapOptions.value, ...options };
  }

  /** An answer from the build comes first, but the first change of state needs the table too. */
  private async solve(job: PageJob): Promise<void> {
    const answered = this.calculation.shown.peek()?.input === job;
    this.scheduler.want(job, answered);
    if (answered || this.edits.peek().length > 0) return;
    const view = await exampleView(job.presetId, job.request);
    if (view && job === this.calculation.input.peek()) this.calculation.deliver(job, view);
  }
}
