import type { Candidate } from '../../knowledge/discovery/model.js';
import type { DecisionRule } from '../../knowledge/taxonomy/model.js';

export const TERMS_PER_RULE = 4;

/** A draft's decision tree. The rarer kinds come first, as their words are the more specific. */
export function decisionTreeOf(drafts: Candidate[]): DecisionRule[] {
  return drafts
    .filter(({ nature }) => nature.signals.length > 0)
    .sort((a, b) => a.share - b.share)
    .map(({ nature }) => ({ terms: nature.signals.slice(0, TERMS_PER_RULE), nature: nature.id }));
}
