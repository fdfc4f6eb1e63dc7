import { gitState } from '../../base/git/state.js';
import { ARTIFACT_BUDGET_BYTES, TAXONOMY_FILE } from '../../base/project/layout.js';
import type { Project } from '../../base/project/root.js';
import { stamped } from '../../base/project/stamp.js';
import { writeInside } from '../../base/project/write.js';
import { decisionTreeOf } from '../../identifier/routing/decision-tree.js';
import { collectEvidence } from '../../knowledge/evidence/collect.js';
import { readConfig } from '../../knowledge/evidence/config-file.js';
import { writeKeyMaps } from '../../knowledge/maps/write.js';
import { writeExecutors } from '../../knowledge/render/build.js';
import { renderExecutors } from '../../knowledge/render/executors.js';
import { formatTaxonomy } from '../../knowledge/taxonomy/format.js';
import type { Taxonomy } from '../../knowledge/taxonomy/model.js';
import { parseTaxonomy } from '../../knowledge/taxonomy/parse.js';
import { checkNature } from '../../knowledge/taxonomy/schema.js';
import type { Draft } from '../drafts/draft.js';
import { formatFieldGuide, writeFieldGuide } from '../drafts/field-guide.js';

const PLAN_RESERVE_BYTES = 8 * 1024;

/** From a manifest, since the folder's name differs from one clone to the next. */
function projectName(root: string): string | undefined {
  const declared = ['package.json', 'composer.json', 'pyproject.toml', 'Cargo.toml', 'go.mod'].map(
    (path) => /^(?: {0,4}"name": *"|name *= *"|module )([\w@./-]{1,80})/m.exec(readConfig(root, path)?.text ?? '')?.[1],
  );
  return declared.find(Boolean);
}

async function taxonomyText(project: Project, drafts: Draft[]): Promise<string> {
  const state = await gitState(project);
  return formatTaxonomy({
    project: projectName(project.root),
    asOf: state.usable ? state.head : undefined,
    natures: drafts.map(({ nature }) => checkNature(nature)),
    decisionTree: decisionTreeOf(drafts),
    conventions: (await collectEvidence(project)).conventions,
    protectedPaths: [],
  });
}

async function writeDerived(
  project: Project,
  taxonomy: Taxonomy,
  drafts: Draft[],
  text: string,
  graphed: Promise<unknown>,
): Promise<string[]> {
  const guided = drafts.filter(({ nature }) => nature.fieldGuide);
  const guides = guided.flatMap(
    ({ nature, gotchas, reverts }) => writeFieldGuide(project, nature, gotchas, reverts) ?? [],
  );
  const rendered = await renderExecutors(project, taxonomy);
  const executors = await writeExecutors(project, taxonomy, rendered);
  const texts = [
    text,
    ...guided.map(({ nature, gotchas, reverts }) => formatFieldGuide(nature, gotchas, reverts)),
    ...rendered.map(({ body, nature }) => stamped(body, nature)),
  ];
  const budgetBytes = ARTIFACT_BUDGET_BYTES - PLAN_RESERVE_BYTES - Buffer.byteLength(texts.join(''));
  await graphed;
  return [
    ...guides,
    ...executors.written,
    ...(await writeKeyMaps(project, { natures: taxonomy.natures, budgetBytes })),
  ];
}

/**
 * Writes a first taxonomy and all that derives from it. Returns the paths, which a read-only project only names.
 * The taxonomy comes last: until it is there, the next run takes up an interrupted one. The maps wait for `graphed`.
 */
export async function writePopulation(project: Project, drafts: Draft[], graphed: Promise<unknown>): Promise<string[]> {
  const text = await taxonomyText(project, drafts);
  // Built from the text as it will be read, so that `build` finds nothing to change.
  const derived = await writeDerived(project, parseTaxonomy(text), drafts, text, graphed);
  if (!project.readOnly) writeInside(project.root, TAXONOMY_FILE, text);
  return [TAXONOMY_FILE, ...derived];
}
