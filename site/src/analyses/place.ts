/**
 * The open analysis and its options. The address holds them after its `#`, so that a link and a
 * reload keep them: `#years-ahead&years=20`, `#vary=fuelPrice.tax&to=2`.
 */
import { computed, signal } from "@preact/signals";

export const TABS = [
  {
    value: "strategies",
    label: "Strategies",
    asks: "What does this plan save over buying one type, or over the usual rule?",
  },
  {
    value: "years-ahead",
    label: "Years ahead",
    asks: "What will the fleet, its cash and its CO₂ look like in ten years?",
  },
  {
    value: "vary",
    label: "Vary an input",
    asks: "What would a grant, a tax, a carbon price or any other figure change?",
  },
  {
    value: "break-evens",
    label: "Break-evens",
    asks: "At what fuel price, or what vehicle price, does the efficient type pay?",
  },
  {
    value: "what-matters",
    label: "What matters",
    asks: "Which of my figures are most worth checking?",
  },
  {
    value: "wrong-outlook",
    label: "Wrong outlook",
    asks: "What do I lose if my fuel price outlook is wrong?",
  },
  {
    value: "past-prices",
    label: "Past prices",
    asks: "How would each strategy have done on the prices that really came?",
  },
  { value: "pin", label: "Pin and compare", asks: "How does this scenario differ from another?" },
] as const;

export type Tab = (typeof TABS)[number]["value"];

/** A tab's options as the address spells them. Its main one goes under the tab's own name. */
export type Chosen = Partial<Record<string, string>>;

export interface Place {
  tab: Tab;
  chosen: Chosen;
}

/** Undefined if the hash names no analysis. */
export function readHash(hash: string): Place | undefined {
  const entries = [...new URLSearchParams(hash.slice(1))];
  const tab = TABS.find(({ value }) => value === entries[0]?.[0])?.value;
  return tab && { tab, chosen: Object.fromEntries(entries.filter(([, text]) => text)) };
}

export function hashOf({ tab, chosen: { [tab]: main, ...rest } }: Place): string {
  const given = Object.entries(rest).filter(([, text]) => text);
  const parts = [[tab, main], ...given].map(([name, text]) =>
    text ? `${name}=${encodeURIComponent(text).replaceAll("%2C", ",")}` : name,
  );
  return `#${parts.join("&")}`;
}

const named = signal<Place | undefined>(undefined);
/** The options of tabs that were left, for coming back to them. */
const remembered = new Map<Tab, Chosen>();

export const place = computed((): Place => named.value ?? { tab: "strategies", chosen: {} });

/** Empty until an analysis is chosen. */
export const placeHash = (): string => (named.value ? hashOf(named.value) : "");

/** False, and nothing changes, if the address names no analysis. */
export function followAddress(): boolean {
  const found = readHash(location.hash);
  if (found) named.value = found;
  return found !== undefined;
}

function goTo(next: Place): void {
  named.value = next;
  history.replaceState(history.state, "", hashOf(next));
}

export function openTab(tab: Tab): void {
  remembered.set(place.value.tab, place.value.chosen);
  goTo({ tab, chosen: remembered.get(tab) ?? {} });
}

/** Changes the open tab's options. Undefined restores an option's default. */
export function choose(change: Partial<Record<string, string | number>>): void {
  const { tab, chosen } = place.value;
  const texts = Object.entries(change).map(([name, value]) => [name, value?.toString()]);
  goTo({ tab, chosen: { ...chosen, ...Object.fromEntries(texts) } });
}
