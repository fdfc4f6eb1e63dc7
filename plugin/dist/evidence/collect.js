import { listFiles } from "../project/files.js";
import { once } from "../project/root.js";
import { readChecks } from "./checks.js";
import { readGotchas } from "./gotchas.js";
import { fileGroups, mostChanged, testHabits } from "./habits.js";
import { loadHistory } from "./history.js";
import { readPairs } from "./pairs.js";
import { isRuleFile, readMemory } from "./rule-files.js";
import { findSetbacks } from "./setbacks.js";
import { readSkills } from "./skills.js";
import { readStack } from "./stack.js";
async function readEvidence(project) {
  const [files, history] = await Promise.all([listFiles(project), loadHistory(project)]);
  const { commits } = history;
  return {
    files,
    history,
    fileGroups: fileGroups(commits, files),
    setbacks: findSetbacks(commits),
    gotchas: readGotchas(project.root, files),
    ruleFiles: files.filter(isRuleFile),
    memory: readMemory(project),
    skills: readSkills(project.root),
    stack: readStack(project, files),
    checks: readChecks(project.root, files),
    mostChanged: mostChanged(commits, files),
    tests: testHabits(commits, files),
    pairs: await readPairs(project)
  };
}
const collectEvidence = (project) => once(project, "evidence", () => readEvidence(project));
export {
  collectEvidence
};
