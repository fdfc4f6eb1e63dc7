const MINIFIED_BYTES = 2e3;
const MINIFIED_LINE = 500;
const BANNER = /@generated\b|\bDO NOT EDIT\b|\b(?:auto-?generated|automatically generated) (?:by|file|from|code)\b/i;
const BANNER_LINES = 6;
const isMinified = (text) => text.length > MINIFIED_BYTES && text.split("\n", text.length / MINIFIED_LINE + 1).length < text.length / MINIFIED_LINE;
function hasGeneratedBanner(text) {
  const top = text.slice(0, MINIFIED_BYTES).split("\n", BANNER_LINES);
  return top.some((line) => /^\s*(\/\/|\/?\*|#|--|<!--)/.test(line) && BANNER.test(line) && /generat/i.test(line));
}
export {
  hasGeneratedBanner,
  isMinified
};
