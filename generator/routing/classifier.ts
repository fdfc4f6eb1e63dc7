import type { Membership, NatureMatch } from '../discovery/model.js';
import type { Commit } from '../evidence/history.js';
import { wordsOf } from '../evidence/words.js';
import type { Nature } from '../taxonomy/model.js';

export type Classifier = (request: string, likelyFiles: { path: string; score: number }[]) => NatureMatch[];

export function fitClassifier(natures: Nature[], membership: Membership, commits: Commit[]): Classifier {
  const counts = natures.map(() => new Map<string, number>());
  const uses = new Map<string, number>();
  for (const commit of commits) {
    const own = counts[natures.findIndex(({ id }) => id === membership.ofCommit(commit))];
    for (const word of own ? new Set(wordsOf(commit.subject)) : []) {
      own?.set(word, (own.get(word) ?? 0) + 1);
      uses.set(word, (uses.get(word) ?? 0) + 1);
    }
  }
  return (request, likelyFiles) => {
    if (uses.size === 0) return [];
    const words = [...new Set(wordsOf(request))];
    const owners = likelyFiles.slice(0, 5).map(({ path }) => membership.nearestTo([path]));
    const votes = natures.map(({ id }, i) => {
      const byWords = words.reduce(
        (total, word) => total + ((counts[i]?.get(word) ?? 0) / ((uses.get(word) ?? 0) + 1)) ** 2,
        0,
      );
      return 0.01 + byWords + owners.reduce((total, owner, rank) => total + (owner === id ? 0.4 / (rank + 1) : 0), 0);
    });
    const total = votes.reduce((a, b) => a + b, 0);
    return natures
      .map(({ id }, i) => ({
        id,
        confidence: (votes[i] ?? 0) / total,
        reason: 'past commits with these words and files were of this nature',
      }))
      .sort((a, b) => b.confidence - a.confidence);
  };
}
