import { inScope } from "../common/globs.js";
import { discoverNatures } from "../discovery/discover.js";
import { loadMembership } from "../discovery/load.js";
import { fitMembership } from "../discovery/membership.js";
import { collectEvidence } from "../evidence/collect.js";
import { agentPath, fieldGuidePath, skillPath } from "../project/layout.js";
import { readSource } from "../project/read.js";
import { freeExecutorName } from "../render/names.js";
import { readStamp } from "../render/stamp.js";
import { termsOf } from "../routing/signals.js";
import { lessonsOf } from "./lessons.js";
import { linkSkills } from "./relevance.js";
import { verifyCommands } from "./verify.js";
import { naturesWithoutHistory } from "./without-history.js";
const WANTED_NATURES = 5;
const MOST_NATURES = 12;
const RECENT_MEMBERS = 60;
const FILES_PER_MEMBER = 10;
function withOtherSources(found, evidence) {
  const all = [...found];
  const keyOf = (signal) => termsOf(signal).join(" ");
  for (const nature of found.length < WANTED_NATURES ? naturesWithoutHistory(evidence) : []) {
    const taken = new Set(all.flatMap((known) => known.nature.signals.map(keyOf)));
    const own = evidence.files.filter(inScope([...nature.paths, ...nature.adds]));
    const covered = found.some((known) => own.some(inScope([...known.nature.paths, ...known.nature.adds])));
    const signals = nature.signals.filter((signal) => !taken.has(keyOf(signal)));
    const repeats = all.some((known) => known.nature.id === nature.id) || own.length === 0 && signals.length === 0;
    if (!covered && !repeats) all.push({ nature: { ...nature, signals }, commits: 0, share: 0 });
  }
  return all.slice(0, Math.max(MOST_NATURES, found.length));
}
function executorName(project, id) {
  const isOurs = (path) => readStamp(readSource(project.root, path).text ?? "")?.nature === id;
  const earlier = [id, `${id}-change`].find((name) => isOurs(skillPath(name)) || isOurs(agentPath(name)));
  return earlier ?? freeExecutorName(project, id);
}
function changedFiles(nature, membership, files) {
  const members = membership.membersOf(nature.id).slice(0, RECENT_MEMBERS);
  const changed = members.flatMap((commit) => commit.files.slice(0, FILES_PER_MEMBER).map(({ path }) => path));
  if (changed.length > 0) return changed;
  const globs = [...nature.paths, ...nature.adds];
  return globs.length > 0 ? files.filter(inScope(globs)) : files;
}
async function draftNatures(project, existing) {
  const evidence = await collectEvidence(project);
  const { files, history, checks } = evidence;
  const found = discoverNatures({ commits: history.commits, files, existing });
  const candidates = existing ? found : withOtherSources(found, evidence);
  if (candidates.length === 0) return [];
  const natures = candidates.map(({ nature }) => nature);
  const membership = existing ? fitMembership([...existing, ...natures], history.commits, files) : await loadMembership(project, natures);
  const unlinked = evidence.skills.filter(({ name }) => !existing?.some(({ executor }) => executor === name));
  const links = linkSkills(natures, unlinked);
  return candidates.map((candidate) => {
    const linked = links.get(candidate.nature.id);
    const executor = linked?.name ?? executorName(project, candidate.nature.id);
    const lessons = lessonsOf(candidate.nature, membership, evidence);
    const nature = {
      ...candidate.nature,
      executor,
      verify: verifyCommands(checks, changedFiles(candidate.nature, membership, files), files),
      fieldGuide: lessons.gotchas.length + lessons.reverts.length > 0 ? fieldGuidePath(executor) : void 0
    };
    return { ...candidate, ...lessons, nature, linked };
  });
}
export {
  draftNatures
};
