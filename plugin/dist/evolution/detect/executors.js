import { productVersion } from "../../project/installation.js";
import { counted } from "../../project/text.js";
import { buildExecutors, listGeneratedExecutors } from "../../render/build.js";
import { formatNature } from "../../taxonomy/format.js";
async function findExecutorUpdates(project, taxonomy, { membership }, unread) {
  const generated = listGeneratedExecutors(project.root);
  if (!generated.some(({ edited: edited2 }) => edited2 || unread.length > 0)) return [];
  const { kept, written } = await buildExecutors(project, taxonomy, { check: true });
  const outdated = generated.filter((file) => kept.some(({ path, outdated: outdated2 }) => outdated2 && path === file.path));
  const edited = taxonomy.natures.flatMap((nature) => {
    const paths = outdated.filter((file) => file.nature === nature.id).map(({ path }) => path);
    if (paths.length === 0) return [];
    const finding = {
      key: `executor ${productVersion()} ${formatNature(nature, [])}`,
      label: "merge what is generated now with your edits",
      reason: `Edited, and older than the taxonomy or the history: ${paths.join(", ")}.`,
      commits: unread.filter((commit) => membership.ofCommit(commit) === nature.id),
      apply: (revision) => void revision.merging.add(nature.id)
    };
    const lead = `Update the executor of ${nature.name}`;
    return [{ id: `executor-${nature.id}`, kind: "executor", nature: nature.id, lead, findings: [finding] }];
  });
  const stale = new Set(generated.filter(({ path }) => written.includes(path)).map(({ nature }) => nature));
  const commits = unread.filter((commit) => stale.has(membership.ofCommit(commit) ?? ""));
  if (commits.length === 0) return edited;
  const refresh = {
    key: "recipes",
    label: `${counted(commits.length, "new commit")} for the recipes and precedents of ${counted(stale.size, "executor")}`,
    reason: "Executors hold the history up to the taxonomy’s “As of” commit. Accepting any proposal moves that on.",
    commits,
    apply() {
    }
  };
  return [...edited, { id: "recipes", kind: "executor", lead: "Refresh the executors", findings: [refresh] }];
}
export {
  findExecutorUpdates
};
