import type { Rule, Target } from '../model.js';
import { lineAt, type TextFile } from '../read/file.js';

type AnyFile = TextFile<Target['kind']>;

const encoding: Rule<AnyFile> = {
  id: 'encoding',
  severity: 'error',
  summary: 'The file is not UTF-8, or its lines end in a lone carriage return.',
  fix: 'Converts UTF-16 to UTF-8.',
  *check({ encoding, text }) {
    if (encoding === 'windows1252') {
      yield {
        line: lineAt(text, text.search(/[^\0-\x7f]/)),
        cause: 'The encoding is a legacy code page. Claude Code reads UTF-8, so accented letters are garbled.',
        remedy: 'Save the file as UTF-8.',
        severity: 'warning',
      };
    } else if (encoding !== 'utf8') {
      yield {
        cause: 'The encoding is UTF-16. Claude Code reads UTF-8, so every field is lost and the text is garbled.',
        remedy: 'Save the file as UTF-8.',
        repair: { kind: 'plain-utf8' },
      };
    }
    if (/^---\r(?!\n)/.test(text)) {
      yield {
        cause: 'Lines end in a lone carriage return, so the front matter is not seen and every field is lost.',
        remedy: 'Save the file with LF or CRLF line endings.',
      };
    }
  },
};

const byteOrderMark: Rule<AnyFile> = {
  id: 'byte-order-mark',
  severity: 'error',
  summary: 'A UTF-8 byte order mark breaks `hooks.json`, and Markdown files in Claude Code before 2.1.239.',
  fix: 'Removes the mark.',
  *check({ bom, encoding, kind, file }) {
    if (!bom || encoding !== 'utf8' || (kind !== 'hooks' && !file.endsWith('.md'))) return;
    const consequence =
      kind === 'hooks'
        ? 'Claude Code cannot parse the JSON and loads none of its hooks'
        : `Claude Code before 2.1.239 silently ignores the ${kind}`;
    yield {
      cause: `The file starts with a byte order mark (BOM), so ${consequence}.`,
      remedy: 'Save it as UTF-8 without a BOM.',
      severity: kind === 'hooks' ? 'error' : 'warning',
      repair: { kind: 'plain-utf8' },
    };
  },
};

export const ENCODING_RULES = [encoding, byteOrderMark];
