import { withLock } from "../project/lock.js";
import { readSource } from "../project/read.js";
import { removeGenerated, writeGenerated } from "./generated.js";
import { renderPluginFiles } from "./plugin-files.js";
import { readStamp } from "./stamp.js";
const projectFiles = (form) => renderPluginFiles(form).map((file) => ({ ...file, path: `.claude/${file.path}` }));
function installSkills(project, form) {
  return withLock(project, () => {
    const files = projectFiles(form);
    const outcome = { ...writeGenerated(project.root, files), removed: [] };
    for (const { path } of projectFiles(form === "skills" ? "commands" : "skills")) {
      const stamp = files.some((file) => file.path === path) ? void 0 : readStamp(readSource(project.root, path).text ?? "");
      if (stamp?.edited) outcome.kept.push({ path, reason: "edited", outdated: false });
      else if (stamp) outcome.removed.push(path);
    }
    for (const path of outcome.removed) removeGenerated(project.root, path);
    return outcome;
  });
}
export {
  installSkills
};
