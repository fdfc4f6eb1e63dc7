import matter from 'gray-matter';
import { toLf } from '../common/text.js';
import { isRecord, readRepairedYaml, readStrictYaml } from './yaml.js';

export interface FrontMatter {
  data: Record<string, unknown>;
  /** What follows the front matter, with LF line ends. */
  body: string;
}

/** gray-matter would run a `---js` block and take an unclosed fence, so it sees only closed, unlabelled ones. */
const FENCED = /^---[ \t]*\n(?:[\s\S]*?\n)?---/;

function parseFields(source: string): object {
  const strict = readStrictYaml(source);
  const { value } = strict.error ? readRepairedYaml(source) : strict;
  return isRecord(value) ? value : {};
}

/** As forgiving as Claude Code: `globs: *.ts` and unquoted colons are read. Broken front matter has no fields. */
export function readFrontMatter(text: string): FrontMatter {
  const whole = toLf(text.replace(/^\uFEFF/, ''));
  if (!FENCED.test(whole)) return { data: {}, body: whole };
  const { data, content } = matter(whole, { engines: { yaml: parseFields, javascript: () => ({}) } });
  return { data, body: content };
}
