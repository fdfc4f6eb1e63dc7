import { unique } from '../../../base/common/collections.js';
import { captures } from '../lookup.js';
import type { ImportFacts, Resolve, Workspace } from '../model.js';
import { htmlParser } from '../parsers/html.js';
import { findAsset, isRemote } from './asset.js';
import { read as readScript } from './script.js';

const URL_ATTRIBUTE = /^(?:th:)?(?:src|href|poster)$/;
/** A page leads to another without needing it, and pages that link to each other are no cycle. */
const PAGE_ADDRESS = /^[^?#]*\.([sx]?html?|php|jsp|aspx?)\s*([?#(}]|$)/i;
const FRAGMENT_ATTRIBUTE = /^th:(?:include|replace|insert)$/;
/** Django, Jinja, Twig and Nunjucks. */
const TEMPLATE_TAG = /\{%-?\s*(?:extends|include|import|from|embed|static)\s+["']([^"'\n]{1,300})["']/g;

function moduleImports(script: string): string[] {
  try {
    return readScript(script, 'inline.js').imports.filter((specifier) => /^[./]/.test(specifier));
  } catch {
    // Template tags inside a script are not JavaScript; the page's other references still count.
    return [];
  }
}

export function read(text: string): ImportFacts {
  const urls = captures(text, TEMPLATE_TAG);
  let script: string | undefined;
  htmlParser({
    onattribute(name, value) {
      if (name.endsWith('href') && PAGE_ADDRESS.test(value)) return;
      if (URL_ATTRIBUTE.test(name)) urls.push(value.trim().replace(/^@\{([^(}]*).*/s, '$1'));
      else if (FRAGMENT_ATTRIBUTE.test(name)) urls.push(`${/[\w/-]+/.exec(value)?.[0]}.html`);
    },
    onopentag(name, { type }) {
      script = name === 'script' && type === 'module' ? '' : undefined;
    },
    ontext(part) {
      if (script !== undefined) script += part;
    },
    onclosetag() {
      if (script) urls.push(...moduleImports(script));
      script = undefined;
    },
  }).end(text);
  return { imports: unique(urls.filter((url) => url.includes('.') && !isRemote(url) && !url.includes('{'))) };
}

export function resolver(workspace: Workspace): Resolve {
  return (path, { imports }) => ({
    files: imports.flatMap(
      (url) => workspace.findBySuffix(`templates/${url}`, path) ?? findAsset(workspace, url, path) ?? [],
    ),
    packages: [],
  });
}
