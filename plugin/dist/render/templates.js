import { readdirSync } from "node:fs";
import { join } from "node:path";
import Handlebars from "handlebars";
import { codeSpan } from "../markdown/values.js";
import { INSTALL_DIR, readInstalled } from "../project/installation.js";
import { toLf } from "../project/text.js";
const PARTIALS_DIR = "skills-templates/partials";
const yamlString = (text) => JSON.stringify(text).replaceAll("---", "-\\u002d-");
const engine = Handlebars.create();
engine.registerHelper({
  yaml: yamlString,
  // Handlebars passes its own options last.
  concat: (...parts) => parts.slice(0, -1).join(""),
  fixed: (value) => value.toFixed(2),
  code: codeSpan,
  codeList: (texts) => texts.map(codeSpan).join(", ")
});
for (const file of readdirSync(join(INSTALL_DIR, PARTIALS_DIR))) {
  engine.registerPartial(file.replace(/\..*/, ""), toLf(readInstalled(`${PARTIALS_DIR}/${file}`)));
}
const compiled = /* @__PURE__ */ new Map();
function renderTemplate(path, data) {
  const options = { strict: true, noEscape: !path.endsWith(".html.hbs") };
  const template = compiled.get(path) ?? engine.compile(toLf(readInstalled(path)), options);
  compiled.set(path, template);
  return template(data);
}
export {
  renderTemplate
};
