import { asText } from '../../base/markdown/text.js';
import { NatureError } from '../../base/project/errors.js';
import { readStamp, stamped } from '../../base/project/stamp.js';
import { writeDocument } from '../../base/project/write.js';
import { renderExecutors } from '../../knowledge/render/executors.js';
import { removeGenerated } from '../../knowledge/render/generated.js';
import { addNature, removeNature, updateNature } from '../../knowledge/taxonomy/edit.js';
import type { Nature } from '../../knowledge/taxonomy/model.js';
import { requireNature } from '../../knowledge/taxonomy/store.js';
import { formatFieldGuide } from '../drafts/field-guide.js';
import { says, withGotchas } from '../evolution/guides.js';
import { mergeGenerated } from '../evolution/three-way.js';
import { withSteps } from './method.js';
import type { Portable } from './portable.js';
import { saveRegistry } from './seen-projects.js';
import { libraryDir, libraryGuide, librarySkill, readLibraryFile, readRegistry } from './store.js';

// Call these inside `withLibraryLock`. The registry is written last, so it never lists what is not there.

async function writeExecutor(nature: Nature, { method }: Portable): Promise<void> {
  const root = libraryDir();
  // The library has no history and no stack, so what is rendered in it is the method alone.
  const taxonomy = { natures: [{ ...nature, executor: nature.id }], decisionTree: [], protectedPaths: [] };
  const [skill] = await renderExecutors({ root, cwd: root, readOnly: true }, taxonomy);
  if (!skill) return;
  const path = librarySkill(nature.id);
  const existing = readLibraryFile(path);
  const text = existing ? mergeGenerated(existing.text, skill.body, nature.id).text : stamped(skill.body, nature.id);
  writeDocument(root, path, withSteps(text, path, method), existing);
}

function writeGuide(nature: Nature, { gotchas }: Portable): void {
  if (!nature.fieldGuide) return;
  const existing = readLibraryFile(nature.fieldGuide);
  const text = existing?.text ?? formatFieldGuide(nature, [], []);
  const unsaid = gotchas.filter((gotcha) => !says(text, gotcha)).map(asText);
  if (unsaid.length > 0)
    writeDocument(libraryDir(), nature.fieldGuide, withGotchas(text, nature.fieldGuide, unsaid), existing);
}

/** Enters a nature, or adds what it has learnt to the `entry` that means the same. Returns the entry. */
export async function publish(portable: Portable, entry?: Nature): Promise<Nature> {
  const registry = readRegistry();
  const { nature } = portable;
  if (!entry && registry.natures.some(({ id }) => id === nature.id)) {
    throw new NatureError(
      `The library has another nature named ${nature.id}, with a different meaning.`,
      `Rename yours with \`nature taxonomy rename\`; or, if they are the same, run \`nature library use ${nature.id}\` first.`,
    );
  }
  const base = entry ? requireNature(registry, entry.id) : nature;
  const published: Nature = {
    ...base,
    signals: [...new Set([...base.signals, ...nature.signals])],
    constraints: [...new Set([...base.constraints, ...nature.constraints])],
    fieldGuide: base.fieldGuide ?? (portable.gotchas.length > 0 ? libraryGuide(base.id) : undefined),
  };
  const text = entry ? updateNature(registry.text, published) : addNature(registry.text, published);
  writeGuide(published, portable);
  await writeExecutor(published, portable);
  saveRegistry({ ...registry, text });
  return published;
}

/** Takes an entry out of the registry. Returns the files that stay, because they may hold the user's own words. */
export function withdraw({ id, fieldGuide }: Nature): string[] {
  const registry = readRegistry();
  saveRegistry({ ...registry, text: removeNature(registry.text, id) });
  const skill = readLibraryFile(librarySkill(id));
  const untouched = skill && readStamp(skill.text)?.edited === false;
  if (untouched) removeGenerated(libraryDir(), librarySkill(id));
  return [...(skill && !untouched ? [librarySkill(id)] : []), ...(fieldGuide ? [fieldGuide] : [])];
}
