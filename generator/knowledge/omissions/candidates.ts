import { addToGroup, sumOf } from '../../base/common/collections.js';
import { extensionOf, folderOf } from '../../base/common/paths.js';
import { compareText } from '../../base/common/text.js';
import { type FileRole, isCode, roleOf } from '../evidence/roles.js';
import { changedKeys } from './clues/edit-size.js';
import { entryRecipeClues } from './clues/entry-recipes.js';
import { historyClues, historyFeatures } from './clues/history.js';
import { listClues } from './clues/lists.js';
import { memberClues, overruledByRecipes } from './clues/members.js';
import type { ChangeContext, Clue } from './clues/model.js';
import { namesakeClues } from './clues/namesakes.js';
import { nameFeatures } from './clues/new-names.js';
import { repeatClues } from './clues/repeats.js';

/** A file that may be missing from a change: its most convincing clue, and the features of them all. */
export interface Candidate {
  clue: Clue;
  /** The greatest of its clues' bonuses. */
  bonus: number;
  features: Record<string, number>;
}

/** With no better clue than this, a warning could not be explained. */
const LEAST_STRENGTH = 0.25;

const ROLE_GROUPS: Record<string, FileRole[]> = {
  Source: ['source', 'template', 'style'],
  Test: ['test'],
  Docs: ['docs', 'example'],
  Translation: ['translation'],
  Changelog: ['changelog'],
  Setup: ['manifest', 'ci', 'build', 'packaging', 'config'],
};

function roleFeatures({ changed }: ChangeContext): (path: string) => Record<string, number> {
  const roles = [...changed].map(roleOf);
  const folders = new Set([...changed].map(folderOf));
  return (path) => {
    const features: Record<string, number> = {
      roleIsInChange: Number(roles.includes(roleOf(path))),
      folderIsInChange: Number(folders.has(folderOf(path))),
    };
    for (const [name, group] of Object.entries(ROLE_GROUPS)) {
      features[`is${name}`] = Number(group.includes(roleOf(path)));
      features[`changeHas${name}`] = Number(roles.some((role) => group.includes(role)));
    }
    return features;
  };
}

export function candidatesFor(context: ChangeContext): Candidate[] {
  const { edits } = context;
  if (edits.length === 0) return [];
  const byPath = new Map<string, Clue[]>();
  for (const find of [memberClues, entryRecipeClues, historyClues, namesakeClues, listClues, repeatClues])
    for (const clue of find(context)) addToGroup(byPath, clue.path, clue);
  const isOverruled = overruledByRecipes(context);
  const describers = [historyFeatures(context), nameFeatures(context), roleFeatures(context)];
  const size = {
    files: Math.log(edits.length),
    oneFile: Number(edits.length === 1),
    addedLines: Math.log1p(sumOf(edits, ({ added }) => added.length)),
    removedLines: Math.log1p(sumOf(edits, ({ removed }) => removed.length)),
    newNames: Math.log1p(sumOf(edits, (edit) => changedKeys(edit).gained.size)),
    addsFile: Number(edits.some(({ status }) => status === 'A')),
  };
  return [...byPath].flatMap(([path, clues]) => {
    const [clue] = clues.sort((a, b) => b.strength - a.strength || compareText(a.reason, b.reason));
    if (!clue || clue.strength < LEAST_STRENGTH || isOverruled(clue)) return [];
    const causes = new Set(clues.filter(({ strength }) => strength >= LEAST_STRENGTH).map(({ cause }) => cause));
    const features: Record<string, number> = Object.assign(
      {
        ...size,
        strength: clue.strength,
        causes: causes.size / edits.length,
        isNew: Number(clue.action === 'create'),
        isPeerOfCause: Number(roleOf(path) === roleOf(clue.cause) && extensionOf(path) === extensionOf(clue.cause)),
        causeIsSource: Number(isCode(clue.cause)),
      },
      ...describers.map((describe) => describe(path)),
    );
    for (const [name, value] of clues.flatMap((one) => Object.entries(one.features)))
      features[name] = Math.max(features[name] ?? 0, value);
    // A file's text and its history agreeing says more than either does.
    const fromText = Math.max(...['listShare', 'leftover', 'copyShare'].map((name) => features[name] ?? 0));
    features.textAndHistory = fromText * Math.max(features.ownShare ?? 0, features.namesakeShare ?? 0);
    return { clue, features, bonus: clues.reduce((most, { bonus = 0 }) => Math.max(most, bonus), 0) };
  });
}
