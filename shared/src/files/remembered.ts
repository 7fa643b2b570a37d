const MOST_KEPT = 50_000;

/** Works out each answer once. A long column holds few distinct cells. */
export function remembered<Key, Value>(work: (key: Key) => Value): (key: Key) => Value {
  const seen = new Map<Key, Value>();
  return (key) => {
    if (seen.has(key)) return seen.get(key) as Value;
    const value = work(key);
    if (seen.size < MOST_KEPT) seen.set(key, value);
    return value;
  };
}
