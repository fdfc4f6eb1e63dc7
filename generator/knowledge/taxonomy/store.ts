import { memoized } from '../../base/common/memo.js';
import { kebabCase } from '../../base/common/text.js';
import type { DecodedText } from '../../base/project/encoding.js';
import { NatureError } from '../../base/project/errors.js';
import { TAXONOMY_FILE } from '../../base/project/layout.js';
import { readDocument } from '../../base/project/read.js';
import type { Project } from '../../base/project/root.js';
import { usableExecutorName } from '../../base/project/skill-names.js';
import type { Nature, Taxonomy } from './model.js';
import { type ParsedTaxonomy, parseTaxonomy } from './parse.js';

export interface StoredTaxonomy extends ParsedTaxonomy {
  document: DecodedText;
}

/** A nature called Config gets the executor `config-change`, so that the built-in /config keeps working. */
export function withUsableExecutors<T extends Taxonomy>({ root }: Project, taxonomy: T): T {
  const natures = taxonomy.natures.map((nature) => ({
    ...nature,
    executor: usableExecutorName(root, nature.executor),
  }));
  return { ...taxonomy, natures };
}

/** A command reads the file many times, so that it sees its own edits, but mostly finds the same text. */
const parsed = memoized((text) => parseTaxonomy(text));

/** Undefined when the project has none; a broken one is refused with its line. */
export function readTaxonomy(project: Project): StoredTaxonomy | undefined {
  const document = readDocument(project.root, TAXONOMY_FILE);
  return document && withUsableExecutors(project, { ...parsed(document.text), document });
}

export function requireTaxonomy(project: Project): StoredTaxonomy {
  const taxonomy = readTaxonomy(project);
  if (taxonomy) return taxonomy;
  throw new NatureError(
    `This project has no ${TAXONOMY_FILE}.`,
    'Run `nature populate --yes`, or /nature-populator in Claude Code.',
  );
}

/** For commands that would mistake an emptied file, or one in another form, for a project without natures. */
export function requireNatures(project: Project): StoredTaxonomy {
  const taxonomy = requireTaxonomy(project);
  if (taxonomy.natures.length > 0) return taxonomy;
  throw new NatureError(
    'No nature was found in this file.',
    'Give each a `### Name` heading with `- Definition:` and `- Risk:` below it, or run `nature taxonomy add`.',
    { file: TAXONOMY_FILE, line: 1 },
  );
}

/** Takes an id, and also the name or the executor that a person would type for it. */
export function requireNature({ natures }: Pick<Taxonomy, 'natures'>, typed: string): Nature {
  const id = kebabCase(typed);
  const nature = natures.find((known) => known.id === id) ?? natures.find(({ executor }) => kebabCase(executor) === id);
  if (nature) return nature;
  const ids = natures.map((known) => known.id).join(', ');
  throw new NatureError(
    `There is no nature "${typed}".`,
    ids ? `Use one of: ${ids}.` : 'Add one with `nature taxonomy add`.',
  );
}
