import { readdirSync } from "node:fs";
import { join } from "node:path";
import { INSTALL_DIR } from "../project/installation.js";
import { renderTemplate } from "./templates.js";
function renderFolder(folder, data, pathOf) {
  return readdirSync(join(INSTALL_DIR, folder)).filter((file) => file.startsWith("nature-")).sort().map((file) => ({ path: pathOf(file.replace(/\..*/, "")), body: renderTemplate(`${folder}/${file}`, data) }));
}
function renderPluginFiles(form = "skills") {
  const command = (name) => `commands/${name}.md`;
  const skill = (name) => `skills/${name}/SKILL.md`;
  return [
    ...renderFolder("skills-templates/skills", { named: form === "skills" }, form === "skills" ? skill : command),
    ...renderFolder("skills-templates/commands", {}, command),
    ...renderFolder("agents-templates", {}, (name) => `agents/${name}.md`)
  ];
}
export {
  renderPluginFiles
};
