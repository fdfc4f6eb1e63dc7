import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import Handlebars from 'handlebars';
import { toLf } from '../../base/common/text.js';
import { asText } from '../../base/markdown/text.js';
import { codeSpan } from '../../base/markdown/values.js';
import { INSTALL_DIR, readInstalled } from '../../base/project/installation.js';

const PARTIALS_DIR = 'skills-templates/partials';

/** A front matter value. The host ends front matter at any `---`, even inside quotes. */
const yamlString = (text: string): string => JSON.stringify(text).replaceAll('---', '-\\u002d-');

const engine = Handlebars.create();
engine.registerHelper({
  yaml: yamlString,
  // Handlebars passes its own options last.
  concat: (...parts: unknown[]) => parts.slice(0, -1).join(''),
  fixed: (value: number) => value.toFixed(2),
  asText,
  code: codeSpan,
  codeList: (texts: string[]) => texts.map(codeSpan).join(', '),
});
for (const file of readdirSync(join(INSTALL_DIR, PARTIALS_DIR))) {
  engine.registerPartial(file.replace(/\..*/, ''), toLf(readInstalled(`${PARTIALS_DIR}/${file}`)));
}

const compiled = new Map<string, HandlebarsTemplateDelegate>();

/** Renders a file of a `*-templates` folder. Only HTML is escaped: a skill with repository text in it needs `inert`. */
export function renderTemplate(path: string, data: object): string {
  const options = { strict: true, noEscape: !path.endsWith('.html.hbs') };
  const template = compiled.get(path) ?? engine.compile(toLf(readInstalled(path)), options);
  compiled.set(path, template);
  return template(data);
}
