import matter from "gray-matter";
import { toLf } from "../project/text.js";
import { isRecord, readRepairedYaml, readStrictYaml } from "./yaml.js";
const FENCED = /^---[ \t]*\n(?:[\s\S]*?\n)?---/;
function parseFields(source) {
  const strict = readStrictYaml(source);
  const { value } = strict.error ? readRepairedYaml(source) : strict;
  return isRecord(value) ? value : {};
}
function readFrontMatter(text) {
  const whole = toLf(text.replace(/^\uFEFF/, ""));
  if (!FENCED.test(whole)) return { data: {}, body: whole };
  const { data, content } = matter(whole, { engines: { yaml: parseFields, javascript: () => ({}) } });
  return { data, body: content };
}
export {
  readFrontMatter
};
