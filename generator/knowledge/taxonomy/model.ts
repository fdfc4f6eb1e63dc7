import { kebabCase, oneLine } from '../../base/common/text.js';

export const RISKS = ['LOW', 'MEDIUM', 'HIGH'] as const;
export type Risk = (typeof RISKS)[number];

export interface Nature {
  /** The name in kebab case. */
  id: string;
  name: string;
  category: string;
  definition: string;
  signals: string[];
  risk: Risk;
  riskReason: string;
  /** The name of the skill that carries it out. */
  executor: string;
  /** As written in the taxonomy: relative to the project's root. */
  fieldGuide?: string;
  /** The project's own instructions, as `path#heading` or an address. `none` says not to look for any. */
  howTo?: string;
  /** Globs of the files that such a change edits. */
  paths: string[];
  /** Globs of the files that such a change creates. */
  adds: string[];
  /** Commit hashes, possibly abbreviated. */
  evidence: string[];
  constraints: string[];
  /** Check commands. They are shown, never run from here. */
  verify: string[];
  /** Ids of the natures that go first. */
  after: string[];
  /** Globs that such a change must leave alone. */
  protectedPaths: string[];
  origin?: string;
  /** Its lines as written: what it does, then each place. knowledge/recipes reads them. Empty for `Recipe: none`. */
  recipe?: string[];
}

export interface DecisionRule {
  /** Any of these words or phrases leads to the nature. */
  terms: string[];
  /** An id, which may name no nature: `lint` reports that. */
  nature: string;
}

export interface Taxonomy {
  project?: string;
  /** The commit up to which executors read history, so that later commits do not make them drift. */
  asOf?: string;
  natures: Nature[];
  decisionTree: DecisionRule[];
  /** The rules that hold for every change. Absent where the file has no such section. */
  conventions?: string[];
  /** Globs that no step may touch. */
  protectedPaths: string[];
}

export const highestRisk = (risks: Risk[]): Risk => RISKS.findLast((risk) => risks.includes(risk)) ?? 'LOW';

const RISK_WORDS: Record<string, Risk> = {
  low: 'LOW',
  med: 'MEDIUM',
  medium: 'MEDIUM',
  moderate: 'MEDIUM',
  high: 'HIGH',
};

/** Reads `MED — why`. Undefined when the text names no level, or two as in `LOW/MEDIUM`. */
export function parseRisk(text: string): { risk: Risk; reason: string } | undefined {
  const [, word = '', rest = ''] = /^[^\p{L}]*(\p{L}+)[*_`]*(.*)$/su.exec(text) ?? [];
  const risk = Object.hasOwn(RISK_WORDS, word.toLowerCase()) ? RISK_WORDS[word.toLowerCase()] : undefined;
  if (!risk || /^(\s?(\/|to|or)\s?|[-–])(low|med(ium)?|high)\b/i.test(rest)) return undefined;
  const reason = rest.replace(/^[\s—–:,;.：，-]+/, '').trim();
  return { risk, reason: reason.replace(/^\(([^()]*)\)$/, '$1') };
}

/** A nature with nothing but its name. Its executor is named when it is added. */
export function blankNature(typed: string): Nature {
  const name = oneLine(typed);
  const lists = { signals: [], paths: [], adds: [], evidence: [], constraints: [], verify: [], after: [] };
  const facts = { category: 'General', definition: '', risk: 'MEDIUM' as const, riskReason: '', executor: '' };
  return { id: kebabCase(name), name, ...facts, ...lists, protectedPaths: [] };
}
