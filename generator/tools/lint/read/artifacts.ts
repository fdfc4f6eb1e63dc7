import { NatureError } from '../../../base/project/errors.js';
import { AGENTS_DIR, SKILLS_DIR, TAXONOMY_FILE } from '../../../base/project/layout.js';
import type { Project } from '../../../base/project/root.js';
import { readStamp, type Stamp } from '../../../base/project/stamp.js';
import type { Nature } from '../../../knowledge/taxonomy/model.js';
import { type FieldName, fieldsNamed } from '../../../knowledge/taxonomy/nature.js';
import { readTaxonomy, type StoredTaxonomy } from '../../../knowledge/taxonomy/store.js';
import { Disk } from '../disk.js';
import { sharedSkillFiles } from '../find/shared-skills.js';
import type { Problem } from '../model.js';

/** A skill or agent that carries out a nature. */
export interface Executor {
  file: string;
  text: string;
  stamp?: Stamp;
}

/** This product's files in one project. */
export interface Artifacts {
  project: Project;
  disk: Disk;
  /** Undefined when there is none, or when it is broken. */
  taxonomy?: StoredTaxonomy;
  broken?: Problem;
  natures: Nature[];
  executors: Executor[];
  lineOf(nature: Nature, field: FieldName): number | undefined;
  /** What another command would refuse, as a problem. Any other error is thrown on. */
  refusal(error: unknown, file: string): Problem;
}

function refusal(error: unknown, file: string): Problem {
  if (error instanceof NatureError) return { file, line: error.place.line, cause: error.message, remedy: error.remedy };
  if (!(error instanceof Error && 'syscall' in error)) throw error;
  return { file, cause: 'The file cannot be read.', remedy: 'Check its permissions.' };
}

/** A skill that the project already had may have phases of its own, so only two of ours make it an executor. */
const OUR_PHASE = /phase\s*(1\W+audit|2\W+discover|3\W+implement|4\W+verify)\b/gi;

function readExecutors(disk: Disk, natures: Nature[]): Executor[] {
  const names = natures.map(({ executor }) => executor);
  const skills = disk.children(SKILLS_DIR).map((folder) => `${folder}/SKILL.md`);
  const agents = disk.children(AGENTS_DIR).filter((file) => file.endsWith('-executor.md'));
  return [...skills, ...agents, ...sharedSkillFiles(disk, '.')].flatMap((file) => {
    const text = disk.textOf(file);
    const stamp = readStamp(text);
    const isNamed = names.some((name) => file.endsWith(`/${name}/SKILL.md`) || file.endsWith(`/${name}-executor.md`));
    const isOurs = stamp ? stamp.nature !== undefined : isNamed && (text.match(OUR_PHASE)?.length ?? 0) >= 2;
    return isOurs ? [{ file, text, stamp }] : [];
  });
}

export function readArtifacts(project: Project): Artifacts {
  const disk = new Disk(project.root);
  let taxonomy: StoredTaxonomy | undefined;
  let broken: Problem | undefined;
  try {
    taxonomy = readTaxonomy(project);
  } catch (error) {
    broken = refusal(error, TAXONOMY_FILE);
  }
  const natures = taxonomy?.natures ?? [];
  const lineOf = ({ id }: Nature, field: FieldName): number | undefined => {
    const { fields = [], section } = taxonomy?.source.natures.get(id) ?? {};
    return fieldsNamed(fields, field)[0]?.line ?? section?.line;
  };
  return { project, disk, taxonomy, broken, natures, executors: readExecutors(disk, natures), lineOf, refusal };
}
