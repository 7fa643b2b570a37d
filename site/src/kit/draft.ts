/** Everything that the user has typed, valid or not, and the one history that undoes it. */
import { batch, computed, signal } from "@preact/signals";

/** A box's text that is not in the draft's value: half typed, or refused. */
export interface Typed {
  text: string;
  /** Why it was refused. Absent while it is still being typed. */
  fault?: string;
  /** The numbers that it could mean, where it is unclear. */
  readings?: number[];
}

export interface Step<Value> {
  value: Value;
  /** By the name of the box. */
  typed: Record<string, Typed>;
  /** What was done, to follow "Undo: ". */
  label: string;
  /** Shared by a replacement of the inputs and the edits after it. */
  edition: number;
}

export interface Steps<Value> {
  steps: Step<Value>[];
  at: number;
}

const MAX_STEPS = 60;

export class Draft<Value> {
  /** Plain data, for a page that keeps it across a reload. */
  readonly history;
  readonly step = computed(() => this.history.value.steps[this.history.value.at]);
  /** Each field's last accepted value. Together they may still break a rule. */
  readonly value = computed(() => this.step.value.value);
  readonly typed = computed(() => this.step.value.typed);
  readonly edition = computed(() => this.step.value.edition);
  /** True when every box shows what `value` holds. An Apply button waits for this. */
  readonly complete = computed(() => Object.keys(this.typed.value).length === 0);
  readonly canUndo = computed(() => this.history.value.at > 0);
  readonly canRedo = computed(() => this.history.value.at < this.history.value.steps.length - 1);
  /** Counts undos, redos and replacements, each of which ends any typing. */
  readonly moves = signal(0);

  /** The control that made the newest step, while it may still add to it. */
  private open: string | undefined;
  private acting: { name: string; label: string } | undefined;

  constructor(value: Value) {
    this.history = signal<Steps<Value>>({
      steps: [{ value, typed: {}, label: "", edition: 0 }],
      at: 0,
    });
  }

  edit(value: Value, label = "the last change"): void {
    this.record({ value }, label);
  }

  /** A change to many inputs at once: an example, a file, other units. It empties the boxes' text. */
  replace(value: Value, label: string): void {
    // From the clock, so that no browser entry of an undone edition can pass for this one.
    const later = this.history.peek().steps.map((step) => step.edition + 1);
    const edition = Math.max(Date.now(), ...later);
    batch(() => {
      this.dropUnfinished();
      this.finish();
      this.record({ value, typed: {}, edition }, label);
      this.moves.value++;
    });
  }

  /** Sets a box's text, or with `undefined` lets it show the value again. */
  type(name: string, text: Typed | undefined): void {
    const { [name]: old, ...others } = this.typed.peek();
    if (text ?? old) this.record({ typed: text ? { ...others, [name]: text } : others }, "typing");
  }

  /** All that a control does until `finish` is one step: a number's keystrokes, a slider's drag. */
  act(name: string, label: string, action: () => void): void {
    this.acting = { name, label };
    try {
      batch(action);
    } finally {
      this.acting = undefined;
    }
  }

  /** Takes back what a control has done to the value in its unfinished step. */
  rollBack(name: string): void {
    const { steps, at } = this.history.peek();
    if (this.open === name) this.amend({ value: steps[at - 1].value });
  }

  finish(): void {
    const { steps, at } = this.history.peek();
    const [before, now] = [steps[at - 1], steps[at]];
    const idle =
      this.open !== undefined &&
      before.value === now.value &&
      JSON.stringify(before.typed) === JSON.stringify(now.typed);
    this.open = undefined;
    if (idle) this.history.value = { steps: steps.slice(0, at), at: at - 1 };
  }

  undo(): void {
    this.finish();
    this.goTo(this.history.peek().at - 1);
  }

  redo(): void {
    this.finish();
    this.goTo(this.history.peek().at + 1);
  }

  goTo(at: number): void {
    this.open = undefined;
    batch(() => {
      this.dropUnfinished();
      const { steps } = this.history.peek();
      if (at in steps) this.history.value = { steps, at };
      this.moves.value++;
    });
  }

  /** Text that was still being typed would wait for ever, if the history came back to it. */
  private dropUnfinished(): void {
    const refused = Object.entries(this.typed.peek()).filter(([, { fault }]) => fault);
    this.amend({ typed: Object.fromEntries(refused) });
  }

  private amend(changes: Partial<Step<Value>>): void {
    const { steps, at } = this.history.peek();
    this.history.value = { steps: steps.with(at, { ...steps[at], ...changes }), at };
  }

  private record(changes: Partial<Step<Value>>, label: string): void {
    const { acting } = this;
    if (acting && acting.name === this.open) {
      this.amend(changes);
      return;
    }
    this.finish();
    const { steps, at } = this.history.peek();
    const step = { ...steps[at], ...changes, label: acting?.label ?? label };
    const kept = [...steps.slice(0, at + 1), step].slice(-MAX_STEPS);
    this.open = acting?.name;
    this.history.value = { steps: kept, at: kept.length - 1 };
  }
}
