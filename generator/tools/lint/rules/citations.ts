import { posix } from 'node:path';
import { listAllFiles } from '../../../base/git/files.js';
import { gitState, resolveCommits } from '../../../base/git/state.js';
import { TAXONOMY_FILE } from '../../../base/project/layout.js';
import type { Rule } from '../model.js';
import type { Artifacts } from '../read/artifacts.js';

interface Citation {
  file: string;
  line?: number;
  cited: string;
}

/** A constraint or gotcha ends with its source in brackets: commits, or a file and line. */
const SOURCE = /\(([^()]{1,300})\)\.?\s*$/;
const COMMIT = /(?<=^|[\s`,])(?=[a-f]*\d)[0-9a-f]{7,40}(?=$|[\s`,])/g;
const PLACE = /(?<=^`?)[\w.][\w./-]*\.[A-Za-z]\w*(?=:\d+`?$)/g;

function citedInProse({ natures, disk, lineOf }: Artifacts, pattern: RegExp): Citation[] {
  const constraints = natures.flatMap((nature) =>
    nature.constraints.map((text) => ({ file: TAXONOMY_FILE, line: lineOf(nature, 'constraints'), text })),
  );
  const gotchas = [...new Set(natures.flatMap(({ fieldGuide }) => fieldGuide ?? []))].flatMap((file) =>
    disk
      .textOf(file)
      .split('\n')
      .map((text, i) => ({ file, line: i + 1, text })),
  );
  return [...constraints, ...gotchas].flatMap(({ text, ...place }) =>
    (SOURCE.exec(text)?.[1]?.match(pattern) ?? []).map((cited) => ({ ...place, cited })),
  );
}

const commitMissing: Rule<Artifacts> = {
  id: 'commit-missing',
  severity: 'warning',
  summary: 'Evidence, a constraint or a gotcha cites a commit that does not exist. Not checked in a shallow clone.',
  async *check(artifacts) {
    const { project, natures, lineOf } = artifacts;
    const state = await gitState(project);
    if (!state.usable || state.shallow) return;
    const citations = [
      ...natures.flatMap((nature) =>
        nature.evidence.map((cited) => ({ file: TAXONOMY_FILE, line: lineOf(nature, 'evidence'), cited })),
      ),
      // A plain number in brackets is no commit.
      ...citedInProse(artifacts, COMMIT).filter(({ cited }) => /[a-f]/.test(cited)),
    ];
    const known = await resolveCommits(
      project,
      citations.map(({ cited }) => cited),
    );
    for (const { cited, ...place } of citations.filter((citation) => !known.has(citation.cited))) {
      yield {
        ...place,
        cause: `The cited commit ${cited} does not exist in this repository, so it is no evidence and cannot be shown.`,
        remedy: 'Fetch it, correct the hash, or remove it.',
      };
    }
  },
};

const pathMissing: Rule<Artifacts> = {
  id: 'path-missing',
  severity: 'warning',
  summary: 'An entry of Paths matches no file, or a constraint or gotcha cites a file that does not exist.',
  async *check(artifacts) {
    const { project, disk, natures, lineOf } = artifacts;
    const { inScope } = await import('../../../base/common/globs.js');
    const files = natures.length > 0 ? await listAllFiles(project) : [];
    for (const nature of natures) {
      for (const path of nature.paths.filter((entry) => !disk.exists(entry) && !files.some(inScope([entry])))) {
        yield {
          line: lineOf(nature, 'paths'),
          cause: `The path ${path} of ${nature.name} does not exist or matches no file, so it points a change at nothing.`,
          remedy: 'Correct it or remove it. `nature proposals` follows files that moved.',
        };
      }
    }
    const exists = (path: string): boolean => disk.exists(path) || files.some((file) => posix.basename(file) === path);
    for (const { cited, ...place } of citedInProse(artifacts, PLACE).filter((citation) => !exists(citation.cited))) {
      yield {
        ...place,
        cause: `The cited file ${cited} does not exist, so this advice cannot be traced and may be out of date.`,
        remedy: 'Correct the citation, or remove the line.',
      };
    }
  },
};

const guideMissing: Rule<Artifacts> = {
  id: 'field-guide-missing',
  severity: 'error',
  summary: 'A nature’s field guide does not exist, or is outside the project.',
  *check({ disk, natures, lineOf }) {
    for (const nature of natures) {
      if (!nature.fieldGuide || /^https?:/.test(nature.fieldGuide)) continue;
      const guide = nature.fieldGuide.replace(/#.*/, '');
      if (disk.kindOf(guide) === 'file') continue;
      yield {
        line: lineOf(nature, 'fieldGuide'),
        cause: `The field guide ${guide} of ${nature.name} does not exist in the project, so its executor works without it.`,
        remedy: 'Add the missing file, give its path from the project’s root, or write `none`.',
      };
    }
  },
};

export const CITATION_RULES = [commitMissing, pathMissing, guideMissing];
