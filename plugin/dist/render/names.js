import { existsSync } from "node:fs";
import { join } from "node:path";
import { agentPath } from "../project/layout.js";
import { configDir, findSkill, isReservedName } from "../project/skill-names.js";
function isTaken({ root }, name) {
  const elsewhere = [
    join(root, agentPath(name)),
    join(configDir(), "skills", name),
    join(configDir(), "commands", `${name}.md`)
  ];
  return isReservedName(name) || findSkill(root, name) !== void 0 || elsewhere.some(existsSync);
}
function freeExecutorName(project, wanted) {
  for (let attempt = 0; ; attempt++) {
    const name = attempt === 0 ? wanted : `${wanted}-change${attempt > 1 ? `-${attempt}` : ""}`;
    if (!isTaken(project, name)) return name;
  }
}
export {
  freeExecutorName
};
