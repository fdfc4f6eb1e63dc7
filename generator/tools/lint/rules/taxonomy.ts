import type { Nature } from '../../../knowledge/taxonomy/model.js';
import type { Rule } from '../model.js';
import type { Artifacts } from '../read/artifacts.js';
import { closestKnownName } from '../spelling.js';

const invalid: Rule<Artifacts> = {
  id: 'taxonomy-invalid',
  severity: 'error',
  summary: 'The taxonomy cannot be read: a missing field, a duplicate id, a merge conflict, a newer format.',
  *check({ broken }) {
    if (broken) yield { ...broken, cause: `${broken.cause} No command can use the taxonomy until this is mended.` };
  },
};

const reference: Rule<Artifacts> = {
  id: 'nature-unknown',
  severity: 'error',
  summary: 'The decision tree or an After line names a nature that does not exist.',
  *check({ taxonomy, natures, lineOf }) {
    const ids = natures.map(({ id }) => id);
    const remedyFor = (id: string): string => {
      const meant = closestKnownName(id, ids);
      return meant ? `Write "${meant}".` : 'Name a nature of this taxonomy, or remove the reference.';
    };
    for (const [index, { nature }] of taxonomy?.decisionTree.entries() ?? []) {
      if (ids.includes(nature)) continue;
      const rule = taxonomy?.source.rules[index];
      yield {
        line: rule?.line,
        cause: `The decision tree leads to an unknown nature: "${nature}" does not exist, so the line "${rule?.text}" routes nothing.`,
        remedy: remedyFor(nature),
      };
    }
    for (const nature of natures) {
      for (const id of nature.after.filter((earlier) => !ids.includes(earlier))) {
        yield {
          line: lineOf(nature, 'after'),
          cause: `After names an unknown nature: "${id}" does not exist, so it does not order the steps of ${nature.name}.`,
          remedy: remedyFor(id),
        };
      }
    }
  },
};

/** The shortest way from a nature along After lines back to itself. */
function cycleThrough(start: string, natures: Nature[]): string[] | undefined {
  const ways = new Map([[start, [start]]]);
  for (const [id, way] of ways) {
    for (const next of natures.find((nature) => nature.id === id)?.after ?? []) {
      if (next === start) return [...way, start];
      if (!ways.has(next)) ways.set(next, [...way, next]);
    }
  }
  return undefined;
}

const cycle: Rule<Artifacts> = {
  id: 'after-cycle',
  severity: 'error',
  summary: 'After lines form a cycle, so no order of steps satisfies them.',
  *check({ natures, lineOf }) {
    const reported = new Set<string>();
    for (const nature of natures) {
      const ids = reported.has(nature.id) ? undefined : cycleThrough(nature.id, natures);
      if (!ids) continue;
      for (const id of ids) reported.add(id);
      yield {
        line: lineOf(nature, 'after'),
        cause: `The After lines form a cycle (${ids.join(' → ')}), so no order of steps satisfies them.`,
        remedy: 'Remove one of them.',
      };
    }
  },
};

const sharedSignal: Rule<Artifacts> = {
  id: 'signal-shared',
  severity: 'warning',
  summary: 'Two natures have the same signal, so it cannot tell them apart.',
  *check({ natures, lineOf }) {
    const owners = new Map<string, Nature>();
    for (const nature of natures) {
      for (const signal of new Set(nature.signals.map((text) => text.toLowerCase()))) {
        const owner = owners.get(signal);
        owners.set(signal, owner ?? nature);
        if (!owner) continue;
        yield {
          line: lineOf(nature, 'signals'),
          cause: `The signal "${signal}" is shared by ${owner.name} and ${nature.name}, so a request that uses it is ambiguous.`,
          remedy: 'Keep it in one nature, or make each more specific.',
        };
      }
    }
  },
};

export const TAXONOMY_RULES = [invalid, reference, cycle, sharedSignal];
