import { readFields, readItems } from "../markdown/fields.js";
import { headerValue, requireKnownFormat } from "../markdown/header.js";
import { readOutline, unmarked } from "../markdown/outline.js";
import { listOf, splitList, splitOn } from "../markdown/values.js";
import { NatureError } from "../project/errors.js";
import { TAXONOMY_FILE } from "../project/layout.js";
import { LIMITS } from "../project/limits.js";
import { kebabCase } from "../project/text.js";
import { FIELD_KEYS, fieldsNamed, readNature } from "./nature.js";
const ARROW = /-{1,2}>|=>|[–—]>|[→⇒➔➜⟶]/;
const CATEGORY = /^category[*_]*\s*[:：–—-][*_]*\s*(.*)$/i;
const TREE = /^decision[\s-]*tree\b/i;
const PROTECTED = /^(protected( paths| files)?|do[ -]not[ -]touch):?$/i;
function readRule({ text }) {
  const parts = text.split(ARROW);
  const condition = (parts[0] ?? "").trim();
  const terms = splitOn(condition, /\s\/\s/.test(condition) ? /[|,;，；、]|(?<=\s)\/(?=\s)/ : /[/／|,;，；、]/);
  const target = unmarked((parts.at(-1) ?? "").trim().replace(/\.$/, ""));
  return { terms, nature: kebabCase(target) };
}
function resolveRule(rule, natures, { text }) {
  if (natures.some(({ id }) => id === rule.nature)) return rule;
  const bare = kebabCase((text.split(ARROW).at(-1) ?? "").split(/\s[(—–]/)[0] ?? "");
  return { ...rule, nature: natures.find(({ id, executor }) => id === bare || executor === bare)?.id ?? rule.nature };
}
function parseTaxonomy(text, file = TAXONOMY_FILE) {
  requireKnownFormat(text, file);
  const sections = readOutline(text, file);
  const source = { sections, categories: [], natures: /* @__PURE__ */ new Map(), rules: [] };
  const natures = [];
  const protectedPaths = [];
  let category;
  let natureDepth;
  for (const [index, section] of sections.entries()) {
    const { title, depth, line } = section;
    const fields = readFields(section.lines, FIELD_KEYS);
    const describesNature = ["definition", "signals", "risk"].some(
      (name) => fieldsNamed(fields, name).length > 0
    );
    if (category && depth <= category.depth && !describesNature) category = void 0;
    if (natureDepth !== void 0 && depth <= natureDepth) natureDepth = void 0;
    const categoryName = CATEGORY.exec(title)?.[1];
    if (TREE.test(title)) {
      source.tree ??= section;
      const lines = section.lines.map((entry) => ({ ...entry, text: entry.code ?? entry.text }));
      const items = readItems(lines, (start) => ARROW.test(start.slice(1)));
      source.rules.push(...items.flatMap((item) => [item, ...item.children]).filter((item) => ARROW.test(item.text)));
    } else if (PROTECTED.test(title)) {
      protectedPaths.push(...readItems(section.lines, () => true).flatMap((item) => splitList(item.text)));
    } else if (categoryName !== void 0 || depth === 0 || depth === 1 && !fieldsNamed(fields, "risk").length) {
      const stray = fieldsNamed(fields, "risk")[0] ?? fieldsNamed(fields, "signals")[0];
      if (stray) {
        throw new NatureError("These fields belong to no nature.", "Put a `### Name` heading above them.", {
          file,
          line: stray.line
        });
      }
      protectedPaths.push(...fieldsNamed(fields, "protectedPaths").flatMap(listOf));
      if (categoryName === void 0) continue;
      category = { name: unmarked(categoryName) || "General", depth };
      source.categories.push({ name: category.name, section });
    } else if (describesNature || category && depth === category.depth + 1 && natureDepth === void 0) {
      const name = title.replace(/^\d+[.)]\s+/, "");
      const parent = sections.slice(0, index).findLast((above) => above.depth < depth && above.depth > 1);
      const nature = readNature({ name, category: category?.name ?? parent?.title ?? "General", line }, fields, file);
      const twin = source.natures.get(nature.id)?.section.line;
      if (twin) {
        const cause = `"${name}" has the same id (${nature.id}) as the nature on line ${twin}.`;
        throw new NatureError(cause, "Rename one of the duplicates, or merge them.", { file, line });
      }
      if (natures.push(nature) > LIMITS.natures) {
        throw new NatureError(
          `There are over ${LIMITS.natures} natures.`,
          "Merge some, or give each package its own taxonomy.",
          { file, line }
        );
      }
      source.natures.set(nature.id, { section, fields });
      natureDepth = depth;
    }
  }
  const decisionTree = source.rules.map((item) => resolveRule(readRule(item), natures, item));
  const [project, asOf] = [headerValue(text, "Project"), headerValue(text, "As of")];
  return { project, asOf, natures, decisionTree, protectedPaths, source };
}
export {
  ARROW,
  parseTaxonomy
};
