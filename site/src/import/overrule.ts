/** What each control of the preview does to the reading's options. */
import type { Preview, PreviewColumn, PreviewRow, TableOptions } from "#fleetmix/files";

export const IGNORED = "ignored";

export function withRole(
  { roles, columns }: Preview,
  options: TableOptions,
  { key }: PreviewColumn,
  role: string,
): TableOptions {
  const given = Object.entries(options.columns ?? {})
    .map(([name, keys]) => [name, [keys].flat().filter((one) => one !== key)] as const)
    .filter(([, keys]) => keys.length > 0);
  const kept = Object.fromEntries(given);
  const several = roles.some((one) => one.name === role && one.several);
  const peers = columns.filter((one) => several && one.role === role).map((one) => one.key);
  return {
    ...options,
    columns: { ...kept, [role]: [...(role === IGNORED ? (kept[role] ?? []) : peers), key] },
  };
}

/** The labels whose rows are let in. */
export function labelsIn({ key, labels = [] }: PreviewColumn, { only }: TableOptions): string[] {
  if (only && Object.hasOwn(only, key)) return [only[key]].flat();
  return labels.filter(({ ruledOut }) => !ruledOut).map(({ text }) => text);
}

export function withLabel(
  options: TableOptions,
  column: PreviewColumn,
  text: string,
  wanted: boolean,
): TableOptions {
  const others = labelsIn(column, options).filter((one) => one !== text);
  return {
    ...options,
    only: { ...options.only, [column.key]: wanted ? [...others, text] : others },
  };
}

/** Taking back the user's own word comes before overruling the reader's. */
export function withRow(
  options: TableOptions,
  { name }: PreviewRow,
  wanted: boolean,
): TableOptions {
  const [to, from] = wanted
    ? (["useRows", "skipRows"] as const)
    : (["skipRows", "useRows"] as const);
  if (options[from]?.includes(name))
    return { ...options, [from]: options[from].filter((one) => one !== name) };
  return { ...options, [to]: [...(options[to] ?? []), name] };
}
