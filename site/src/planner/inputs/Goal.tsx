/** A limit that is off until it is ticked, and then shows its fields. */
import type { ComponentChildren, JSX } from "preact";
import type { Goals as GoalSet } from "#fleetmix/plan";
import { CheckField } from "../../kit/fields.tsx";
import type { Store } from "../state/store.ts";

interface GoalProps<Name extends keyof GoalSet> {
  store: Store;
  name: Name;
  label: string;
  help: string;
  /** What ticking it starts from. */
  first: NonNullable<GoalSet[Name]>;
  children(
    goal: NonNullable<GoalSet[Name]>,
    set: (changes: Partial<GoalSet[Name]>) => void,
  ): ComponentChildren;
}

export function Goal<Name extends keyof GoalSet>(props: GoalProps<Name>): JSX.Element {
  const { store, name, label, help, first, children } = props;
  const goal = store.goals.value[name];
  return (
    <div class="goal">
      <CheckField
        name={name}
        label={label}
        help={help}
        value={!!goal}
        onChange={(on) => store.setGoal(name, on ? first : undefined, label)}
      />
      {goal && (
        <div class="inputs">
          {children(goal, (changes) => store.setGoal(name, { ...goal, ...changes }, label))}
        </div>
      )}
    </div>
  );
}
