import { listFiles } from '../../base/git/files.js';
import type { Project } from '../../base/project/root.js';
import { loadMembership } from '../../knowledge/discovery/load.js';
import { loadHistory } from '../../knowledge/evidence/history.js';
import { loadGraph } from '../../knowledge/graph/load.js';
import { mapsToRead } from '../../knowledge/maps/status.js';
import { loadFilePredictor } from '../../knowledge/prediction/load.js';
import type { Taxonomy } from '../../knowledge/taxonomy/model.js';
import { requireNature, requireNatures } from '../../knowledge/taxonomy/store.js';
import { loadClassifier } from './classifier.js';
import { exclusionsOf } from './exclusions.js';
import { findMissing } from './missing.js';
import type { Identification, IdentifyOptions } from './model.js';
import { findParts } from './parts.js';
import { missingQuestion, unplacedQuestion } from './questions.js';
import { fitRanker } from './rank.js';
import { type ReaderInputs, type Reading, readAsk } from './reader.js';
import { type PlacedIdentification, withPlaces } from './recipes/places.js';
import { type Ask, parseRequest, type Request } from './request.js';
import { isTicketOf } from './request-file.js';
import { type ScopeAndRisk, scopeAndRiskOf } from './scope-and-risk.js';
import { expectedFiles } from './step-files.js';
import { likelyFilesOf, type StepInputs, stepsOf, withCompanions } from './steps.js';
import { chosenVerdict, verdictOf } from './verdict.js';
import { isTypoFix } from './vocabulary.js';

export type Identifier = (request: string, options?: IdentifyOptions) => Promise<PlacedIdentification>;

interface Context extends Omit<ReaderInputs, 'isTicket'>, StepInputs {
  project: Project;
}

const DEFAULT_LIMIT = 10;
const TRIVIAL: ScopeAndRisk = { scope: 'file', risk: 'LOW', riskReason: 'only a typo is corrected' };

function isTrivial({ text, clauses }: Request): boolean {
  const orders = clauses.filter(({ form }) => form === 'order');
  return isTypoFix(text) && (orders.length < 2 || orders.every((order) => isTypoFix(order.text)));
}

async function identify(context: Context, text: string, options: IdentifyOptions = {}): Promise<Identification> {
  const { project, taxonomy, files, graph, predictor } = context;
  const { limit = DEFAULT_LIMIT } = options;
  const chosen = (options.natures ?? []).map((typed) => requireNature(taxonomy, typed));
  const request = parseRequest(text);
  const excluded = exclusionsOf(request, taxonomy, files);
  const inputs = { ...context, isTicket: (path: string): boolean => isTicketOf(project, text, path) };
  const read = (ask: Ask): Reading => readAsk(inputs, ask, excluded, limit);
  const whole = read(request);
  const found = findParts(request, whole, read);
  const unplaced = chosen.length > 0 ? [] : found.unplaced;
  const goal = (unplaced.length > 0 && found.parts[0]?.goal) || request.goal;
  const verdict =
    chosen.length > 0 ? chosenVerdict(chosen, whole, found.parts, goal) : verdictOf(taxonomy, whole, found.parts, goal);

  const trivial = chosen.length === 0 && verdict.status !== 'compound' && isTrivial(request);
  const bare = stepsOf(verdict.parts, whole, excluded.files, context);
  const likely = likelyFilesOf(verdict.parts, whole);
  const steps = trivial ? bare : withCompanions(bare, likely, excluded.files, context);
  const expected = steps.length > 0 ? [...new Set(steps.flatMap((step) => step.files))] : expectedFiles(whole);
  const natures = steps.map(({ nature }) => requireNature(taxonomy, nature));
  const scopeAndRisk = trivial
    ? TRIVIAL
    : scopeAndRiskOf({ text: request.text, natures, expected, ranked: whole.files, graph, projectFiles: files.length });
  const listed = likely.slice(0, limit);
  const located = predictor.withLines(
    listed.filter(({ path }) => expected.includes(path)),
    request.report ?? { title: request.text, prose: request.text, pasted: '' },
  );
  // A ticket's names are mostly those of its writer's own example.
  const missing = await findMissing(project, request.isTicket ? request.goal : request.prose, expected);
  const maps = trivial || steps.length === 0 ? [] : await mapsToRead(project, expected, scopeAndRisk.scope);
  const questions = trivial ? [] : [...verdict.questions, ...unplaced.map(unplacedQuestion)];
  return {
    status: verdict.status,
    reason: trivial ? 'a typo fix needs no plan: just make the edit' : verdict.reason,
    trivial,
    natures: verdict.natures.slice(0, limit).map(({ id, confidence, reason }) => {
      const { name, category } = requireNature(taxonomy, id);
      return { id, name, category, confidence: Number(confidence.toFixed(3)), reason };
    }),
    // Scope and risk are those of the change itself, without the tests and documents that go along.
    steps,
    unplaced,
    decidingSignals: whole.decidingSignals,
    ...scopeAndRisk,
    files: listed.map((file) => located.find(({ path }) => path === file.path) ?? file),
    precedents: predictor.precedentsFor(request.text, limit),
    constraints: request.negations.map((negation) => negation.text),
    excluded: { natures: excluded.natures, files: excluded.files.slice(0, limit) },
    missing,
    maps: maps.map(({ source, map, state }) => ({ source, map, state })),
    questions: [...missing.map(missingQuestion), ...questions],
  };
}

/** Reads the project once, for any number of requests. A `taxonomy` is taken in place of the one on disk. */
export async function loadIdentifier(
  project: Project,
  taxonomy: Taxonomy = requireNatures(project),
): Promise<Identifier> {
  const [files, { commits }, membership, classify, predictor, graph] = await Promise.all([
    listFiles(project),
    loadHistory(project),
    loadMembership(project, taxonomy.natures),
    loadClassifier(project, taxonomy.natures),
    loadFilePredictor(project),
    loadGraph(project),
  ]);
  const context: Context = {
    project,
    taxonomy,
    files,
    commits,
    graph,
    predictor,
    rank: fitRanker({ taxonomy, classify, membership, commits }),
    fieldGuides: taxonomy.natures.flatMap(({ fieldGuide }) => fieldGuide ?? []),
  };
  return async (request, options = {}) =>
    withPlaces(project, taxonomy, request, options, await identify(context, request, options));
}
