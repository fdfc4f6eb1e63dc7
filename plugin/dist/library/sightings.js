import glob from "fast-glob";
import { z } from "zod";
import { applyEdits, insertLines } from "../markdown/edit.js";
import { NatureError } from "../project/errors.js";
import { listFiles } from "../project/files.js";
import { FORMAT_VERSION } from "../project/layout.js";
import { readSource } from "../project/read.js";
import { compareText } from "../project/text.js";
import { writeDocument, writeInside } from "../project/write.js";
import { parseTaxonomy } from "../taxonomy/parse.js";
import { natureSchema } from "../taxonomy/schema.js";
import { readTaxonomy } from "../taxonomy/store.js";
import { identityOf, sameProject } from "./identity.js";
import { groupByMeaning } from "./kinship.js";
import { portablesOf } from "./portable.js";
import { hasAgreed, libraryDir, REGISTRY_FILE, readRegistry, withLibraryLock } from "./store.js";
const SEEN_DIR = "seen";
const MOST_MARKS = 24;
const sightingSchema = z.object({
  format: z.literal(FORMAT_VERSION),
  root: z.string().optional(),
  marks: z.array(z.string()),
  natures: z.array(
    z.object({
      nature: natureSchema,
      role: z.string().optional(),
      gotchas: z.array(z.string()),
      method: z.array(z.object({ phase: z.number(), text: z.string() }))
    })
  )
});
function readSightings() {
  const cwd = libraryDir();
  const paths = glob.sync(`${SEEN_DIR}/*.json`, { cwd, suppressErrors: true }).sort(compareText);
  return paths.flatMap((path) => {
    try {
      return [{ ...sightingSchema.parse(JSON.parse(readSource(cwd, path).text ?? "")), path }];
    } catch {
      return [];
    }
  });
}
async function sightingOf(project) {
  const taxonomy = readTaxonomy(project);
  if (!taxonomy) return void 0;
  const natures = portablesOf(project, taxonomy, await listFiles(project));
  const valid = natures.filter(({ nature }) => natureSchema.safeParse(nature).success);
  return { ...await identityOf(project, taxonomy), natures: valid };
}
function allSightings(current) {
  const all = [...current ? [current] : [], ...readSightings()];
  return all.filter((sighting, i) => all.findIndex((other) => sameProject(sighting, other)) === i);
}
function recordSighting(current) {
  const earlier = readSightings().find((sighting) => sameProject(sighting, current));
  const root = current.root ?? earlier?.root;
  const marks = [.../* @__PURE__ */ new Set([...current.marks, ...earlier?.marks ?? []])].slice(0, MOST_MARKS);
  const record = { format: FORMAT_VERSION, root, marks, natures: current.natures };
  writeInside(libraryDir(), earlier?.path ?? `${SEEN_DIR}/${root ?? marks[0]}.json`, `${JSON.stringify(record)}
`);
}
function saveRegistry({ text, document }) {
  const { natures, source } = parseTaxonomy(text);
  const edits = groupByMeaning(natures, allSightings()).flatMap(({ entry, members }) => {
    const fields = (entry && source.natures.get(entry.id)?.fields) ?? [];
    const [count, last] = [fields.find(({ key }) => key === "projects"), fields.at(-1)];
    if (count?.value) return [{ start: count.valueStart, end: count.valueEnd, text: String(members.length) }];
    return last && !count ? [insertLines(text, last.end, `${last.marker}Projects: ${members.length}
`)] : [];
  });
  writeDocument(libraryDir(), REGISTRY_FILE, applyEdits(text, edits), document);
}
function recordProject(sighting) {
  return withLibraryLock(() => {
    const registry = readRegistry();
    if (sighting) recordSighting(sighting);
    saveRegistry(registry);
  });
}
async function noteProject(project) {
  if (project.readOnly || !hasAgreed()) return;
  try {
    await recordProject(await sightingOf(project));
  } catch (error) {
    if (!(error instanceof NatureError)) throw error;
  }
}
export {
  allSightings,
  noteProject,
  recordProject,
  recordSighting,
  saveRegistry,
  sightingOf
};
