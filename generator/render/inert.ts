const JOINER = '\u2060';

/**
 * In a skill's body the host runs !`cmd`, attaches @path, and replaces $1, $ARGUMENTS and its own variables,
 * even inside code fences. An invisible word joiner on both sides of the sign stops that, and the text reads the
 * same. Signs that the host would not act on, as in `a@b.c` or `x != y`, stay untouched so that they can be copied.
 */
export function inert(text: string): string {
  return text.replace(/!(?=`)|(?<=```)!|!$|(?<![\w/`.\u2060-])@|\$(?=\d|ARGUMENTS|\{CLAUDE_)/g, `${JOINER}$&${JOINER}`);
}

/** `inert` applied to every string inside a template's data. */
export function inertData<T>(data: T): T {
  if (typeof data === 'string') return inert(data) as T;
  if (Array.isArray(data)) return data.map(inertData) as T;
  if (data === null || typeof data !== 'object') return data;
  return Object.fromEntries(Object.entries(data).map(([key, value]) => [key, inertData(value)])) as T;
}
