import type { Commit } from '../evidence/history.js';
import { wordsOf } from '../evidence/words.js';

interface Store<K, V> {
  get(key: K): V | undefined;
  set(key: K, value: V): unknown;
}

/** `compute`, called once for each key. A WeakMap as the store lets the result go with its key. */
export function memoized<K, V>(compute: (key: K) => V, store: Store<K, V> = new Map<K, V>()): (key: K) => V {
  return (key) => {
    let value = store.get(key);
    if (value === undefined) {
      value = compute(key);
      store.set(key, value);
    }
    return value;
  };
}

export const subjectWords = memoized(({ subject }: Commit) => wordsOf(subject), new WeakMap());
