/** The name of a colour token. `tone-<name>` is the class that sets `--tone` to it. */
export type Tone = (typeof SERIES_TONES)[number] | "grey" | "ink";

const SERIES_TONES = ["orange", "blue", "green", "purple", "gold", "pink", "sky", "brown"] as const;
export const RENTAL_TONE: Tone = "grey";

const USUAL: [RegExp, Tone][] = [
  [/diesel/i, "orange"],
  [/petrol|gasoline/i, "gold"],
  [/plug|phev/i, "purple"],
  [/^(gas|cng|lpg)$/i, "brown"],
  [/hybrid|hev/i, "blue"],
  [/electric|battery|^b?ev$/i, "green"],
];

/** One colour for each technology. The usual fuels keep theirs in every scenario. */
export function technologyTone(technologies: readonly { id: string }[], id: string): Tone {
  const tones = new Map<string, Tone>();
  const isFree = (tone: Tone): boolean => ![...tones.values()].includes(tone);
  for (const one of technologies) {
    const usual = USUAL.find(([pattern]) => pattern.test(one.id))?.[1];
    if (usual && isFree(usual)) tones.set(one.id, usual);
  }
  for (const one of technologies) {
    if (!tones.has(one.id)) tones.set(one.id, SERIES_TONES.find(isFree) ?? "ink");
  }
  return tones.get(id) ?? "ink";
}
