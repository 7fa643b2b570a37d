/** A number box's edit, from its first keystroke until it is accepted, refused or abandoned. */
import { useEffect, useRef, useState } from "preact/hooks";
import { Draft, type Typed } from "./draft.ts";
import type { Reading } from "./read-number.ts";

interface Box {
  draft?: Draft<unknown>;
  name?: string;
  label: string;
  value: number | undefined;
  onChange(value: number): void;
  onClear?(): void;
  check?(value: number): string | undefined;
  read(text: string): Reading;
}

interface Typing {
  /** What the box shows in place of its value. */
  typed: Typed | undefined;
  /** True while the value is one whose text could have been read another way. */
  inferred: boolean;
  input(text: string): void;
  finish(): void;
  cancel(): void;
  /** A value from the slider or from a choice of readings. `finish` ends the step. */
  set(value: number): void;
}

/** Long enough that "60000" is not taken as 6, 60 and 600 on its way. */
const PAUSE_MS = 450;

export function useTyping(box: Box): Typing {
  const [own] = useState(() => new Draft<unknown>(undefined));
  const { draft = own, name = box.label } = box;
  const latest = useRef(box);
  latest.current = box;
  const timer = useRef<ReturnType<typeof setTimeout>>();
  /** The edit under way. Its text stays in the box after a pause has put it to use. */
  const edit = useRef<{ text: string; before: number | undefined; used?: boolean }>();
  const kept = useRef(box.value);
  const [inferred, setInferred] = useState<{ value: number }>();
  const [, redraw] = useState({});

  const act = (action: () => void): void => {
    clearTimeout(timer.current);
    draft.act(name, latest.current.label, action);
    redraw({});
  };
  const restore = (): void => {
    const { onChange, onClear } = latest.current;
    if (!edit.current?.used) return;
    const { before } = edit.current;
    edit.current.used = false;
    if (draft !== own) draft.rollBack(name);
    else if (before === undefined) onClear?.();
    else onChange(before);
  };
  const use = (finished: boolean): void =>
    act(() => {
      if (!edit.current) return;
      const { text } = edit.current;
      const { onChange, onClear, check, read } = latest.current;
      const { values, inferred } = read(text);
      const [value] = values;
      const empty = text.trim() === "";
      const unread =
        values.length > 1 ? "Which do you mean?" : "Enter a number, such as 4.10 or 60,000.";
      const fault = values.length === 1 ? check?.(value) : unread;
      setInferred(inferred && !fault ? { value } : undefined);
      if (empty && finished && onClear) onClear();
      else if (fault) restore();
      else onChange(value);
      edit.current.used = !fault;
      if (empty) draft.type(name, finished ? undefined : { text });
      else
        draft.type(
          name,
          fault ? { text, fault, readings: values.length > 1 ? values : undefined } : undefined,
        );
    });
  const finish = (): void => {
    if (edit.current) use(true);
    kept.current = edit.current?.before;
    edit.current = undefined;
    draft.finish();
  };

  useEffect(() => {
    // Capturing, so that the last keystrokes are in the draft before the page saves it.
    const leave = (): void => edit.current && finish();
    addEventListener("pagehide", leave, true);
    const unwatch = draft.moves.subscribe(() => {
      clearTimeout(timer.current);
      if (edit.current) redraw({});
      edit.current = undefined;
    });
    return () => {
      removeEventListener("pagehide", leave, true);
      unwatch();
      clearTimeout(timer.current);
      if (edit.current) draft.type(name, undefined);
    };
  }, [draft, name]);
  // Without a draft, nothing else would drop a refused text when the value is set from outside.
  useEffect(() => {
    if (!edit.current && box.value !== kept.current) own.type(name, undefined);
  }, [box.value]);

  const held = Object.hasOwn(draft.typed.value, name) ? draft.typed.value[name] : undefined;
  return {
    typed: held ?? (edit.current && { text: edit.current.text }),
    inferred:
      !held &&
      !!inferred &&
      Math.abs(inferred.value - (box.value ?? Number.NaN)) <= 1e-9 * Math.abs(inferred.value),
    input(text) {
      edit.current = { before: box.value, ...edit.current, text };
      act(() => draft.type(name, { text }));
      timer.current = setTimeout(() => use(false), PAUSE_MS);
    },
    finish,
    cancel() {
      act(() => {
        restore();
        draft.type(name, undefined);
      });
      edit.current = undefined;
      draft.finish();
    },
    set(value) {
      edit.current = undefined;
      act(() => {
        draft.type(name, undefined);
        latest.current.onChange(value);
      });
    },
  };
}
