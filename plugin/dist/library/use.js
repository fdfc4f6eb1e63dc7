import { readPassages } from "../evidence/passages.js";
import { revise } from "../evolution/apply.js";
import { addGotchas, takesGotchas } from "../evolution/guides.js";
import { add, update } from "../evolution/operations.js";
import { NatureError } from "../project/errors.js";
import { skillPath } from "../project/layout.js";
import { kebabCase, oneLine, toLf } from "../project/text.js";
import { renderExecutors } from "../render/executors.js";
import { inert } from "../render/inert.js";
import { readStamp, stamped } from "../render/stamp.js";
import { closestTo } from "./meaning.js";
import { addedSteps, withSteps } from "./method.js";
import { noteProject } from "./sightings.js";
import { librarySkill, originOf, readLibraryFile, readRegistry } from "./store.js";
function requireEntry(typed) {
  const { natures } = readRegistry();
  const entry = natures.find(({ id }) => id === kebabCase(typed));
  if (entry) return entry;
  const ids = natures.map(({ id }) => id).join(", ");
  throw new NatureError(
    `The library has no nature "${typed}".`,
    ids ? `Use one of: ${ids}.` : "It is empty. Run `nature library add NATURE` in a project that has one."
  );
}
function inherit(revision, entry) {
  const { natures } = revision.taxonomy;
  const origin = originOf(entry.id);
  const local = natures.find((nature) => nature.origin === origin) ?? natures.find(({ id }) => id === entry.id);
  const spokenFor = natures.flatMap(({ signals: signals2 }) => signals2.map((signal) => signal.toLowerCase()));
  const signals = entry.signals.filter((signal) => !spokenFor.includes(signal.toLowerCase()));
  if (local) {
    const constraints = [.../* @__PURE__ */ new Set([...local.constraints, ...entry.constraints])];
    update(revision, {
      ...local,
      signals: [...local.signals, ...signals],
      constraints,
      origin: local.origin ?? origin
    });
    return local.id;
  }
  const kin = closestTo(
    { nature: entry },
    natures.map((nature) => ({ nature }))
  )?.nature.id;
  if (kin)
    revision.notes.push(
      `${kin} means much the same: \`nature taxonomy merge ${entry.id} --into ${kin}\` makes them one.`
    );
  const after = entry.after.filter((id) => natures.some((nature) => nature.id === id));
  add(revision, { ...entry, signals, after, origin, executor: "", fieldGuide: void 0 });
  return entry.id;
}
function copyGotchas(revision, { fieldGuide }, id) {
  const guide = fieldGuide && readLibraryFile(fieldGuide)?.text || "";
  const gotchas = readPassages(toLf(guide)).map(({ parts }) => inert(oneLine(parts.join(" "))));
  if (gotchas.length > 0 && takesGotchas(revision.nature(id))) addGotchas(revision, id, gotchas);
}
async function copyMethod(revision, entry, id) {
  const steps = addedSteps(readLibraryFile(librarySkill(entry.id))?.text ?? "");
  if (steps.length === 0) return;
  const path = skillPath(revision.nature(id).executor);
  const skill = (await renderExecutors(revision.project, revision.taxonomy)).find((file) => file.path === path);
  if (!skill) return;
  const existing = revision.read(path)?.text ?? "";
  const text = readStamp(existing)?.edited ? existing : stamped(skill.body, id);
  revision.write(path, withSteps(text, path, steps));
}
async function useNatures(project, typed) {
  const entries = typed.map(requireEntry);
  const used = [];
  const copy = async (revision) => {
    for (const entry of entries) {
      const id = inherit(revision, entry);
      copyGotchas(revision, entry, id);
      await copyMethod(revision, entry, id);
      used.push(id);
    }
  };
  const applied = await revise(project, copy, { create: true, build: true });
  await noteProject(project);
  return { used, ...applied };
}
export {
  requireEntry,
  useNatures
};
