import { says, withGotchas } from "../evolution/guides.js";
import { mergeGenerated } from "../evolution/three-way.js";
import { formatFieldGuide } from "../populate/field-guide.js";
import { NatureError } from "../project/errors.js";
import { writeDocument } from "../project/write.js";
import { renderExecutors } from "../render/executors.js";
import { removeGenerated } from "../render/generated.js";
import { inert } from "../render/inert.js";
import { readStamp, stamped } from "../render/stamp.js";
import { addNature, removeNature, updateNature } from "../taxonomy/edit.js";
import { requireNature } from "../taxonomy/store.js";
import { withSteps } from "./method.js";
import { saveRegistry } from "./sightings.js";
import { libraryDir, libraryGuide, librarySkill, readLibraryFile, readRegistry } from "./store.js";
async function writeExecutor(nature, { method }) {
  const root = libraryDir();
  const taxonomy = { natures: [{ ...nature, executor: nature.id }], decisionTree: [], protectedPaths: [] };
  const [skill] = await renderExecutors({ root, cwd: root, readOnly: true }, taxonomy);
  if (!skill) return;
  const path = librarySkill(nature.id);
  const existing = readLibraryFile(path);
  const text = existing ? mergeGenerated(existing.text, skill.body, nature.id).text : stamped(skill.body, nature.id);
  writeDocument(root, path, withSteps(text, path, method), existing);
}
function writeGuide(nature, { gotchas }) {
  if (!nature.fieldGuide) return;
  const existing = readLibraryFile(nature.fieldGuide);
  const text = existing?.text ?? formatFieldGuide(nature, [], []);
  const unsaid = gotchas.filter((gotcha) => !says(text, gotcha)).map(inert);
  if (unsaid.length > 0)
    writeDocument(libraryDir(), nature.fieldGuide, withGotchas(text, nature.fieldGuide, unsaid), existing);
}
async function publish(portable, entry) {
  const registry = readRegistry();
  const { nature } = portable;
  if (!entry && registry.natures.some(({ id }) => id === nature.id)) {
    throw new NatureError(
      `The library has another nature named ${nature.id}, with a different meaning.`,
      `Rename yours with \`nature taxonomy rename\`; or, if they are the same, run \`nature library use ${nature.id}\` first.`
    );
  }
  const base = entry ? requireNature(registry, entry.id) : nature;
  const published = {
    ...base,
    signals: [.../* @__PURE__ */ new Set([...base.signals, ...nature.signals])],
    constraints: [.../* @__PURE__ */ new Set([...base.constraints, ...nature.constraints])],
    fieldGuide: base.fieldGuide ?? (portable.gotchas.length > 0 ? libraryGuide(base.id) : void 0)
  };
  const text = entry ? updateNature(registry.text, published) : addNature(registry.text, published);
  writeGuide(published, portable);
  await writeExecutor(published, portable);
  saveRegistry({ ...registry, text });
  return published;
}
function withdraw({ id, fieldGuide }) {
  const registry = readRegistry();
  saveRegistry({ ...registry, text: removeNature(registry.text, id) });
  const skill = readLibraryFile(librarySkill(id));
  const untouched = skill && readStamp(skill.text)?.edited === false;
  if (untouched) removeGenerated(libraryDir(), librarySkill(id));
  return [...skill && !untouched ? [librarySkill(id)] : [], ...fieldGuide ? [fieldGuide] : []];
}
export {
  publish,
  withdraw
};
