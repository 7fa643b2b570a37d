/** Ways to take the plan away. All are off unless it answers the inputs on the screen. */
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { Button } from "../../kit/Button.tsx";
import { download } from "../../kit/download.ts";
import { Notice } from "../../kit/feedback.tsx";
import { linkOf } from "../state/link.ts";
import type { Store } from "../state/store.ts";
import { Thread } from "../state/thread.ts";
import type { View } from "../state/worker.ts";
import { pinnedOf } from "./pinned.ts";

const writer = new Thread();

interface Done {
  plan: View["plan"];
  said: string;
  /** The link, if the browser refused to copy it. */
  uncopied?: string;
}

export function Tools({ store, view }: { store: Store; view: View }): JSX.Element {
  const { plan, answer } = view;
  const off = !store.planning.current.value;
  const [last, setLast] = useState<Done>();
  // What was done says nothing of a later plan.
  const done = last?.plan === plan ? last : undefined;
  const say = (said: string, uncopied?: string): void => setLast({ plan, said, uncopied });

  const saveWorkbook = (): void => {
    say("Writing the workbook…");
    writer.run(
      async (api) => {
        download(`plan ${plan.start}`, "xlsx", await api.workbook(plan, answer));
        say("");
      },
      () => say("The workbook could not be written. Check your connection."),
    );
  };
  const copyLink = async (): Promise<void> => {
    const link = await linkOf(store.draft.value.peek(), plan);
    try {
      await navigator.clipboard.writeText(link);
      say("Copied. The link holds no vehicle’s id.");
    } catch {
      say("", link);
    }
  };
  const pin = (): void => {
    store.pinned.value = pinnedOf(view, store.draft.value.peek());
    say("Pinned. Change anything to compare.");
  };
  return (
    <div class="stack no-print">
      <div class="row">
        <Button kind="primary" disabled={off} onClick={saveWorkbook}>
          Download the workbook
        </Button>
        <Button disabled={off} onClick={() => print()}>
          Print
        </Button>
        <Button disabled={off} onClick={copyLink}>
          Copy link
        </Button>
        <Button disabled={off} onClick={pin}>
          Pin to compare
        </Button>
        <span class="muted small" role="status">
          {done?.said}
        </span>
      </div>
      {done?.uncopied && (
        <Notice title="The browser did not allow copying. Here is the link to copy by hand:">
          <input
            class="input"
            readOnly
            aria-label="The link"
            value={done.uncopied}
            onFocus={({ currentTarget }) => currentTarget.select()}
          />
        </Notice>
      )}
    </div>
  );
}
