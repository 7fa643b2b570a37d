import { hydrate, render } from "preact";
import { Calculator } from "./Calculator.tsx";
import { openStore } from "./session.ts";

const root = document.getElementById("calculator");
if (root?.dataset.view) {
  const store = openStore(JSON.parse(root.dataset.view));
  // The HTML holds a first visit's page, which is of no use to any other.
  const isAsBuilt = !location.search && store.draft.history.peek().steps.length === 1;
  if (!isAsBuilt) root.replaceChildren();
  (isAsBuilt ? hydrate : render)(<Calculator store={store} />, root);
  document.documentElement.classList.remove("linked");
}
