import { agentPath, skillPath } from "../project/layout.js";
import { readSource } from "../project/read.js";
import { findSkill } from "../project/skill-names.js";
import { checkNature } from "../taxonomy/schema.js";
import { loadFacts } from "./facts.js";
import { inert } from "./inert.js";
import { readStamp } from "./stamp.js";
import { renderTemplate } from "./templates.js";
function linkedExecutor(root, name) {
  const path = findSkill(root, name);
  return path && !readStamp(readSource(root, path).text ?? "") ? path : void 0;
}
function withInertBody(text) {
  const bodyStart = text.indexOf("\n---\n");
  return text.slice(0, bodyStart) + inert(text.slice(bodyStart));
}
function renderExecutor(facts) {
  const render = (path, template, delegated) => ({
    path,
    nature: facts.id,
    body: withInertBody(renderTemplate(template, { ...facts, delegated }))
  });
  return [
    render(skillPath(facts.executor), "skills-templates/executor.md.hbs", false),
    render(agentPath(facts.executor), "agents-templates/executor.md.hbs", true)
  ];
}
async function renderExecutors(project, taxonomy) {
  const natures = taxonomy.natures.map(checkNature);
  const factsOf = await loadFacts(project, taxonomy);
  return natures.filter(({ executor }, i) => natures.findIndex((other) => other.executor === executor) === i).filter(({ executor }) => !executor.includes(":") && !linkedExecutor(project.root, executor)).flatMap((nature) => renderExecutor(factsOf(nature)));
}
export {
  linkedExecutor,
  renderExecutors
};
