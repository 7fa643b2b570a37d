/** The one status of a draft's result. Every panel, download and pin derives from it. */
import { batch, computed, effect, signal, untracked } from "@preact/signals";
import { FleetmixError, type Problem } from "#fleetmix/scenario";
import type { Draft } from "./draft.ts";

/**
 * Only `exact` answers the inputs on the screen. `coarse` is a first result that a better one will
 * follow, and `typing` waits for a box's text.
 */
export type Status = "exact" | "coarse" | "typing" | "solving" | "stopped" | "invalid";

interface Engine<Value, Input> {
  /** Makes the draft's value an input, or throws a `FleetmixError`. */
  check(value: Value): Input;
  /** Begins work, which ends in `deliver` or `refuse` with this very input. */
  start(input: Input): void;
  stop(): void;
}

interface Shown<Input, Result> {
  input: Input;
  result: Result;
  coarse?: boolean;
}

/** A wait shorter than this shows nothing: dimming would only flicker. */
const DIM_AFTER_MS = 150;

export class Calculation<Value, Input, Result> {
  /** The newest result, which may be for earlier inputs. */
  readonly shown = signal<Shown<Input, Result> | undefined>(undefined);
  /** From 0 to 1, where the engine knows. */
  readonly progress = signal<number | undefined>(undefined);
  /** Absent while the draft breaks a rule. */
  readonly input = computed(() => this.checked.value.input);
  readonly problems = computed(() => {
    const { input, problems } = this.checked.value;
    const ended = this.ended.value;
    return ended?.problems && ended.input === input ? ended.problems : problems;
  });
  readonly status = computed((): Status => {
    const typed = Object.values(this.draft.typed.value);
    const [input, shown] = [this.input.value, this.shown.value];
    if (this.problems.value.length > 0 || typed.some(({ fault }) => fault)) return "invalid";
    if (typed.length > 0) return "typing";
    if (shown && shown.input === input && !shown.coarse) return "exact";
    if (this.ended.value?.input === input) return "stopped";
    return shown?.input === input ? "coarse" : "solving";
  });
  /** True when the result on show may be downloaded, printed or pinned. */
  readonly current = computed(() => this.status.value === "exact");
  /** True when it must be dimmed. */
  readonly stale = computed(() => this.late.value || /stopped|invalid/.test(this.status.value));

  private readonly draft: Draft<Value>;
  private readonly engine: Engine<Value, Input>;
  private readonly late = signal(false);
  /** Work that was cancelled or, with `problems`, refused. */
  private readonly ended = signal<{ input?: Input; problems?: Problem[] } | undefined>(undefined);
  private readonly checked = computed((): { input?: Input; problems: Problem[] } => {
    try {
      return { input: this.engine.check(this.draft.value.value), problems: [] };
    } catch (error) {
      if (error instanceof FleetmixError) return { problems: error.errors };
      throw error;
    }
  });

  constructor(draft: Draft<Value>, engine: Engine<Value, Input>) {
    this.draft = draft;
    this.engine = engine;
  }

  /** In the browser: from now on, starts the engine on each new input. Returns how to stop. */
  follow(): () => void {
    const waiting = computed(() => /typing|solving/.test(this.status.value));
    const effects = [
      effect(() => {
        const input = this.input.value;
        untracked(() => (input === undefined ? this.engine.stop() : this.retry()));
      }),
      effect(() => {
        // During a drag results keep coming, each a little behind, and each restarts the wait.
        this.shown.value;
        this.late.value = false;
        if (!waiting.value) return;
        const timer = setTimeout(() => {
          this.late.value = true;
        }, DIM_AFTER_MS);
        return () => clearTimeout(timer);
      }),
    ];
    return () => {
      for (const dispose of effects) dispose();
      this.engine.stop();
    };
  }

  deliver(input: Input, result: Result, coarse = false): void {
    const shown = this.shown.peek();
    const answered = shown && shown.input === this.input.peek() && !shown.coarse;
    if (answered && (coarse || input !== shown.input)) return;
    batch(() => {
      this.shown.value = { input, result, coarse };
      this.progress.value = undefined;
    });
  }

  refuse(input: Input, problems: Problem[]): void {
    if (input === this.input.peek()) this.ended.value = { input, problems };
  }

  cancel(): void {
    this.engine.stop();
    this.ended.value = { input: this.input.peek() };
  }

  retry(): void {
    const input = this.input.peek();
    batch(() => {
      this.ended.value = undefined;
      this.progress.value = undefined;
    });
    if (input !== undefined) this.engine.start(input);
  }
}
