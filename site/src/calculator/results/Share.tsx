import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { ResolvedRequest } from "#fleetmix/scenario";
import { placeHash } from "../../analyses/place.ts";
import { Button } from "../../kit/Button.tsx";
import { Notice } from "../../kit/feedback.tsx";
import { curlOf, searchOf } from "../link.ts";
import type { Store } from "../store.ts";

interface Attempt {
  request?: ResolvedRequest;
  copied?: "link" | "command";
  /** The text, if the browser refused it. */
  uncopied?: string;
}

const NONE: Attempt = {};

export function Share({ store }: { store: Store }): JSX.Element {
  const request =
    store.faulty.value.length > 0 ? undefined : store.calculation.input.value?.request;
  const [last, setLast] = useState<Attempt>();
  // What was copied says nothing of later inputs.
  const { copied, uncopied } = last && last.request === request ? last : NONE;

  const copy = async (what: "link" | "command"): Promise<void> => {
    if (!request) return;
    const { origin, pathname } = location;
    const presetId = store.presetId.value;
    const text =
      what === "link"
        ? origin + pathname + searchOf(request, presetId) + placeHash()
        : curlOf(origin, request, presetId);
    try {
      await navigator.clipboard.writeText(text);
      setLast({ request, copied: what });
    } catch {
      setLast({ request, uncopied: text });
    }
  };
  return (
    <>
      <div class="share row no-print needs-script">
        <span class="muted small" role="status">
          {copied && `Copied the ${copied}`}
        </span>
        <Button kind="quiet" disabled={!request} onClick={() => copy("link")}>
          Copy link
        </Button>
        <Button
          kind="quiet"
          disabled={!request}
          title="The same question, put to the API"
          onClick={() => copy("command")}
        >
          Copy curl
        </Button>
        <Button kind="quiet" disabled={!store.calculation.current.value} onClick={() => print()}>
          Print
        </Button>
      </div>
      {uncopied && (
        <Notice title="The browser did not allow copying. Here it is to copy by hand:">
          <pre class="uncopied">{uncopied}</pre>
        </Notice>
      )}
    </>
  );
}
