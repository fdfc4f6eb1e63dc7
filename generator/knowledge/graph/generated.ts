const MINIFIED_BYTES = 2000;
const MINIFIED_LINE = 500;
const BANNER = /@generated\b|\bDO NOT EDIT\b|\b(?:auto-?generated|automatically generated) (?:by|file|from|code)\b/i;
const BANNER_LINES = 6;

export const isMinified = (text: string): boolean =>
  text.length > MINIFIED_BYTES &&
  text.split('\n', text.length / MINIFIED_LINE + 1).length < text.length / MINIFIED_LINE;

export function hasGeneratedBanner(text: string): boolean {
  const top = text.slice(0, MINIFIED_BYTES).split('\n', BANNER_LINES);
  return top.some((line) => /^\s*(\/\/|\/?\*|#|--|<!--)/.test(line) && BANNER.test(line) && /generat/i.test(line));
}
