import { readSource } from "../project/read.js";
const CONFIG_BYTES = 512 * 1024;
function readConfig(root, path) {
  const { text } = readSource(root, path, CONFIG_BYTES);
  if (text === void 0) return void 0;
  const lines = text.split("\n");
  const cite = (pattern) => {
    const index = lines.findIndex((line) => pattern.test(line));
    return index < 0 ? void 0 : `${path}:${index + 1}`;
  };
  return { path, text, lines, cite };
}
function jsonTable({ text }, key) {
  try {
    const entries = Object.entries(JSON.parse(text)[key] ?? {});
    return entries.map(([name, value]) => [name, [value].flat().join(" && ")]);
  } catch {
    return [];
  }
}
export {
  jsonTable,
  readConfig
};
