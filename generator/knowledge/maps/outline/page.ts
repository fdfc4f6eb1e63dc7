import { oneLine } from '../../../base/common/text.js';
import { isMinified } from '../../graph/generated.js';
import { htmlParser } from '../../graph/parsers/html.js';
import { type OutlinePart, offsetToLine } from './model.js';

export interface Page {
  /** In no order, and not yet nested. */
  parts: OutlinePart[];
  /** Empty elements that a script probably fills. */
  emptyContainers: OutlinePart[];
  /** The text of style elements and attributes. */
  css: string;
  scripts: { text: string; line: number }[];
  /** The addresses of linked scripts and style sheets. */
  urls: string[];
  title?: string;
}

interface Open {
  tag: string;
  attributes: Record<string, string>;
  start: number;
  text: string;
  heading?: string;
  filled: boolean;
}

const LANDMARK_TAG = /^(header|nav|main|aside|footer|section|article|form|table|dialog|iframe|template|script|style)$/;
const LANDMARK_CLASS = /side-?(bar|panel)|(?<![\w-])(navbar|toolbar|modal|drawer|banner|overlay)(?![\w-])/i;
const CONTAINER_TAG = /^(div|section|canvas|svg|figure|tbody|table|ul|main)$/;
const BLOCK_TAG = /^(div|p|ul|ol|figure|details|blockquote)$/;
const CHART_CLASS = /chart|graph|plot|\bmap\b/i;
const TEMPLATE_BLOCK = /\{%-?\s*(?:(block|macro) +(\w+)|end(?:block|macro))|\{\{-? *define +"([\w.-]+)"/g;
const HEADING_CHARACTERS = 40;

function selectorOf({ tag, attributes: { id, class: classes = '', role } }: Open): string {
  const names = classes.split(/\s+/).filter((name) => /^[\w-]+$/.test(name));
  const name = names.find((one) => LANDMARK_CLASS.test(one) || CHART_CLASS.test(one)) ?? names[0];
  if (id && /^[\w:.-]+$/.test(id)) return `${tag}#${id}${name && LANDMARK_CLASS.test(name) ? `.${name}` : ''}`;
  return `${tag}${name ? `.${name}` : role ? `[role=${role}]` : ''}`;
}

function templateBlocks(text: string, lineAt: (offset: number) => number): OutlinePart[] {
  const [parts, open] = [[] as OutlinePart[], [] as OutlinePart[]];
  for (const { 1: kind, 2: name, 3: defined, index } of text.matchAll(TEMPLATE_BLOCK)) {
    const line = lineAt(index);
    const part = {
      name: defined ? `define ${defined}` : `${kind} ${name}`,
      start: line,
      end: line,
      important: true,
      children: [],
    };
    if (name || defined) parts.push(part);
    if (name) open.push(part);
    else if (!defined) (open.pop() ?? part).end = line;
  }
  return parts;
}

/** Reads a page or a template as a browser would, forgiving what is left unclosed. */
export function readPage(text: string): Page {
  const lineAt = offsetToLine(text);
  const page: Page = { parts: templateBlocks(text, lineAt), emptyContainers: [], css: '', scripts: [], urls: [] };
  const open: Open[] = [];

  function close(element: Open, end: number): void {
    const { tag, attributes, start, text: content } = element;
    const part: OutlinePart = { name: selectorOf(element), start, end, remark: element.heading, children: [] };
    const names = `${attributes.id ?? ''} ${attributes.class ?? ''}`;
    if (tag === 'title') page.title ??= oneLine(content);
    if (tag === 'style') page.css += `${content}\n`;
    if (tag === 'script') page.scripts.push({ text: content, line: start });
    if (/^h[1-3]$/.test(tag) && !content.includes('{')) {
      for (const outer of open.slice(-2).filter(({ tag: name }) => name !== 'main'))
        outer.heading ??= oneLine(content, HEADING_CHARACTERS);
    }
    if (isMinified(content)) part.remark = `minified, ${Math.round(content.length / 1000)} KB`;
    const landmark = LANDMARK_TAG.test(tag) || LANDMARK_CLASS.test(names);
    // A named block near the top of the page is one of its parts, whatever it is called.
    const outer =
      attributes.class && BLOCK_TAG.test(tag) && open.slice(-2).some((above) => /^(body|main)$/.test(above.tag));
    if (!element.filled && CONTAINER_TAG.test(tag) && (attributes.id || tag === 'canvas' || CHART_CLASS.test(names))) {
      page.emptyContainers.push({ ...part, important: tag === 'canvas' || CHART_CLASS.test(names) });
    } else if ((landmark || outer || attributes.id || attributes.role) && (element.filled || tag !== 'script')) {
      page.parts.push({ ...part, important: landmark });
    }
  }

  const parser = htmlParser({
    onopentag(tag, attributes) {
      const parent = open.at(-1);
      if (parent) parent.filled = true;
      open.push({ tag, attributes, start: lineAt(parser.startIndex), text: '', filled: false });
      if (attributes.style) page.css += `{${attributes.style}}\n`;
      const url =
        tag === 'script'
          ? (attributes.src ?? attributes['th:src'])
          : attributes.rel === 'stylesheet' && attributes.href;
      if (url && !url.startsWith('data:')) page.urls.push(url);
    },
    ontext(part) {
      const element = open.at(-1);
      if (element) Object.assign(element, { text: element.text + part, filled: element.filled || part.trim() !== '' });
    },
    onclosetag() {
      const element = open.pop();
      if (element) close(element, lineAt(Math.min(parser.endIndex, text.length - 1)));
    },
  });
  parser.end(text);

  return page;
}
