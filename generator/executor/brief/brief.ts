import { sumOf, unique } from '../../base/common/collections.js';
import { isGlob } from '../../base/common/globs.js';
import { oneLine } from '../../base/common/text.js';
import type { Project } from '../../base/project/root.js';
import { redactSecrets } from '../../base/project/secrets.js';
import { markedFiles } from '../../identifier/plan/present.js';
import { placeLines, placeOf } from '../../identifier/routing/recipes/place.js';
import { type RecipeUse, useRecipe } from '../../identifier/routing/recipes/use.js';
import { guidanceFor } from '../../knowledge/evidence/guidance.js';
import { type Commit, loadHistory } from '../../knowledge/evidence/history.js';
import { isTest } from '../../knowledge/evidence/roles.js';
import { remarksOf } from '../../knowledge/recipes/format.js';
import { isNearlyAlways } from '../../knowledge/recipes/places.js';
import { scaffoldLines } from '../scaffold/present.js';
import type { Scaffold } from '../scaffold/scaffold.js';
import type { Started } from '../steps/open-run.js';
import { checksOf, constraintsOf, natureOf, riskOf, taxonomyIfValid } from '../steps/task-terms.js';
import { codeBlocks } from './code.js';
import { fieldGuide, handoffs, mapNotes, stepSection } from './guidance.js';
import { showPrecedent } from './precedent.js';
import { rulesFor } from './project-rules.js';
import { filesToQuote } from './quoted-files.js';
import { scaffoldedBlocks } from './scaffolded.js';
import { searchOf } from './search.js';
import { type BriefSection, fitSections, listed } from './sections.js';

export const GUIDANCE_BYTES = 6000;
/** Agents' shells cut a command's output at about 30,000 characters. */
const BRIEF_BYTES = 27_000;
const PRECEDENT_BYTES = 3000;
const FILES_CONSULTED = 200;
/** A few lines of a long file of general rules would mislead, and an agent's host has mostly loaded it already. */
const GENERAL_RULES = 10;
const READ_WHOLE = 'They hold for every change. Read the file, unless it is in your context already.';
const FILES_PER_LINE = 5;

export function nextAfterStart(project: Project, { run, resumed }: Started): string {
  if (resumed)
    return 'go on with the change. `nature step verify` shows how far it has come, and `nature step done` ends it.';
  const checks = checksOf(project, run.task).length > 0 ? 'run each check as `nature check -- COMMAND`, ' : '';
  // Only `step verify` writes the file that the reviewer of a HIGH-risk step reads.
  const end = riskOf(project, run.task) === 'HIGH' ? '`nature step verify`' : '`nature step done`, which verifies it';
  return `make the change, ${checks}then run ${end}.`;
}

/** The recipe's places, or what the scaffold made of them; without a recipe, the step's files. */
function whereToWrite({ run: { task } }: Started, use?: RecipeUse, scaffold?: Scaffold): BriefSection[] {
  const remarks = remarksOf(use?.nature.recipe);
  if (scaffold)
    return [{ title: '## Scaffold', lines: [...scaffoldLines(scaffold, false), ...remarks], leading: true }];
  const others = markedFiles(task).filter(
    (path) => !use || (!isGlob(path) && !use.places.some((place) => path.startsWith(place.path))),
  );
  const rows = others.flatMap((_, i) => (i % FILES_PER_LINE ? [] : [others.slice(i, i + FILES_PER_LINE).join(', ')]));
  const none = use ? [] : ['None yet: name them with `nature step scope`.'];
  return [
    ...(use
      ? listed(`Recipe: ${use.recipe.title}`, [...placeLines(use.places.map(placeOf)), ...remarks], { leading: true })
      : []),
    ...listed(use ? 'Also likely' : 'Files', rows.length > 0 ? rows : none, { leading: true }),
  ];
}

/** The first of the step's precedents, or else of its nature's Evidence, that is in the history. */
async function nearestPrecedent(project: Project, { run: { task } }: Started): Promise<Commit | undefined> {
  const { commits } = await loadHistory(project);
  const cited = task.precedents.map((line) => line.split(' ')[0] ?? '');
  const found = (hashes: string[]): Commit[] =>
    hashes.flatMap((hash) => commits.find((commit) => hash && commit.hash.startsWith(hash)) ?? []);
  const all = [...found(cited), ...found(natureOf(project, task.nature)?.evidence ?? [])];
  return all.find(({ files }) => files.some(({ path }) => task.files.includes(path)));
}

/** Whole blocks, in their order, as far as they fit. */
function fitBlocks(blocks: string[], bytes: number): string {
  const kept: string[] = [];
  for (const block of blocks)
    if (sumOf([...kept, block], (text) => Buffer.byteLength(text) + 2) <= bytes) kept.push(block);
  return kept.map((block) => `${block}\n\n`).join('');
}

/** The recipe that a step follows. Call it before a scaffold, which changes the files that its lines are counted in. */
export async function recipeOfStep(
  project: Project,
  { run, identification }: Started,
  name?: string,
): Promise<RecipeUse | undefined> {
  const nature = natureOf(project, run.task.nature);
  // A request may have come to this nature only for want of a better one, and then asks for no addition.
  if (!nature || identification?.hasRecipe === false) return undefined;
  return useRecipe(project, [nature], run.record.request ?? run.task.goal, { settled: true, name });
}

/** All that is needed to begin, ending in what to do next. */
export async function writeBrief(
  project: Project,
  started: Started,
  use?: RecipeUse,
  scaffold?: Scaffold,
): Promise<string> {
  const { run, plan } = started;
  const { task } = run;
  const [taxonomy, nature] = [taxonomyIfValid(project), natureOf(project, task.nature)];
  const [quoted, search] = await Promise.all([
    filesToQuote(project, started, use, scaffold),
    searchOf(project, run.record.request ?? task.goal),
  ]);
  const unneeded = new Set(use?.places.flatMap(({ path, place }) => (isNearlyAlways(place) ? [] : [path])));
  const paths = unique([...task.files.filter((path) => !unneeded.has(path)), ...quoted.map(({ path }) => path)]).slice(
    0,
    FILES_CONSULTED,
  );
  const precedent = scaffold || use?.recipe.form === 'member' ? undefined : await nearestPrecedent(project, started);
  const [guidance, notes, rules, code, hunks] = await Promise.all([
    taxonomy && nature && guidanceFor(project, taxonomy, nature, paths),
    mapNotes(project, paths),
    rulesFor(project, paths),
    codeBlocks(project, quoted, search, !scaffold && use?.recipe.form !== 'member'),
    precedent && showPrecedent(project, precedent, (path) => paths.includes(path) && !isTest(path), PRECEDENT_BYTES),
  ]);
  const sections = [
    stepSection(project, started, guidance),
    ...whereToWrite(started, use, scaffold),
    ...listed('Constraints', constraintsOf(project, task), { leading: true }),
    ...handoffs(run, plan),
    ...listed('Conventions', guidance?.conventions ?? []),
    ...notes,
    ...fieldGuide(project, run),
    ...rules.flatMap(({ path, lines, general }) =>
      listed(`Rules: ${path}`, general && lines.length > GENERAL_RULES ? [READ_WHOLE] : lines, { source: path }),
    ),
  ];
  const next = `Next: ${oneLine(nextAfterStart(project, started))}\n`;
  const first = fitSections(sections, GUIDANCE_BYTES - Buffer.byteLength(next));
  const blocks = [...(scaffold ? await scaffoldedBlocks(scaffold) : []), ...code, ...(hunks ? [hunks] : [])];
  // Each block is redacted alone, so that a key which an excerpt cuts off cannot take the rest of the brief with it.
  const rest = fitBlocks(
    blocks.map((block) => redactSecrets(block)),
    BRIEF_BYTES - Buffer.byteLength(first + next),
  );
  return redactSecrets(first) + rest + next;
}
