import { counted } from '../../../base/common/text.js';
import { fitMembership } from '../../../knowledge/discovery/membership.js';
import type { Draft } from '../../drafts/draft.js';
import { formatFieldGuide } from '../../drafts/field-guide.js';
import {
  byAge,
  type DetailedProposal,
  FEWEST_COMMITS,
  globsOf,
  type ProjectState,
  type ProposedEdit,
  recurs,
} from '../model.js';
import { add, rename } from '../operations.js';
import type { Revision } from '../revision.js';

/** A kind that was there before, and was left out or removed, takes this many new commits to be raised again. */
const FEWEST_FOR_AN_OLD_KIND = 10;
const SMALLEST_SHARE = 0.02;

export function adopt(revision: Revision, { nature, gotchas, reverts }: Draft, name?: string): void {
  add(revision, nature);
  const { fieldGuide } = nature;
  if (fieldGuide && !revision.exists(fieldGuide)) {
    revision.write(fieldGuide, formatFieldGuide({ ...nature, name: name ?? nature.name }, gotchas, reverts));
  }
  if (name) rename(revision, nature.id, name);
}

/** The drafts that enough new commits belong to; the one with the most comes first. */
export function findNewNatures(state: ProjectState, drafts: Draft[]): DetailedProposal[] {
  const all = [...state.natures, ...drafts.map(({ nature }) => nature)];
  const membership = drafts.length > 0 ? fitMembership(all, state.commits, state.files) : undefined;
  return drafts
    .map((draft) => ({ draft, ...byAge(state, membership?.membersOf(draft.nature.id) ?? []) }))
    .filter(({ fresh, old }) => fresh.length >= (fresh.length > old.length ? FEWEST_COMMITS : FEWEST_FOR_AN_OLD_KIND))
    .filter(({ fresh }) => fresh.length >= state.fresh.length * SMALLEST_SHARE && recurs(state, fresh))
    .sort((a, b) => b.fresh.length - a.fresh.length)
    .map(({ draft, fresh }) => {
      const { id, name, definition, evidence } = draft.nature;
      const globs = globsOf(draft.nature).join(', ');
      const typical = fresh.filter(({ hash }) => evidence.includes(hash));
      const edit: ProposedEdit = {
        key: `new ${id}`,
        label: definition,
        reason: `${fresh.length} of the ${counted(state.fresh.length, 'new commit')} are of this kind${globs && `, in ${globs}`}.`,
        commits: [...new Set([...typical, ...fresh])],
        apply: (revision, chosen) => adopt(revision, draft, chosen),
      };
      return { id: `new-${id}`, kind: 'new', nature: id, lead: `New nature “${name}”`, edits: [edit] };
    });
}
