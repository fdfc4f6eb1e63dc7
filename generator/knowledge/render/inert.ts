const JOINER = '\u2060';

/**
 * In a skill's body the host runs !`cmd`, attaches @path, and replaces $1, $ARGUMENTS and its own variables,
 * even inside code fences. An invisible word joiner on both sides of the sign stops that, and the text reads the
 * same. Signs that the host would not act on, as in `a@b.c` or `x != y`, stay untouched so that they can be copied.
 * Apply it to the finished body: a sign and its backtick may come from different values.
 */
export function inert(text: string): string {
  return text.replace(/!(?=`)|(?<=```)!|(?<![\w/`.\u2060-])@|\$(?=\d|ARGUMENTS|\{CLAUDE_)/g, `${JOINER}$&${JOINER}`);
}
