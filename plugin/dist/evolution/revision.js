import { existsSync, readFileSync, statSync } from "node:fs";
import { decodeExactly, encodeExactly } from "../project/encoding.js";
import { resolveInside } from "../project/paths.js";
import { readDocument } from "../project/read.js";
import { updateNature } from "../taxonomy/edit.js";
import { parseTaxonomy } from "../taxonomy/parse.js";
import { requireNature, withUsableExecutors } from "../taxonomy/store.js";
class Revision {
  constructor(project, text) {
    this.project = project;
    this.text = text;
    this.before = this.taxonomy;
  }
  project;
  text;
  before;
  /** New content by path. */
  files = /* @__PURE__ */ new Map();
  /** Files whose content now lives at another path. */
  vacated = /* @__PURE__ */ new Set();
  /** For each id that was renamed or merged away, the id that takes its place. */
  successors = /* @__PURE__ */ new Map();
  /** Ids of the natures whose edited executors are to be merged with what is generated now. */
  merging = /* @__PURE__ */ new Set();
  conflicts = [];
  notes = [];
  get taxonomy() {
    return withUsableExecutors(this.project, parseTaxonomy(this.text));
  }
  nature(typed) {
    return requireNature(this.taxonomy, typed);
  }
  /** Gives a nature these fields. An executor that only goes by another name keeps the one that was typed. */
  set(nature) {
    const { executor } = this.nature(nature.id).executor === nature.executor ? requireNature(parseTaxonomy(this.text), nature.id) : nature;
    this.text = updateNature(this.text, { ...nature, executor });
  }
  /** The id that a nature has after the edits so far. */
  idNow(id) {
    return this.successors.get(id) ?? id;
  }
  succeed(from, to) {
    for (const [earlier, later] of this.successors) if (later === from) this.successors.set(earlier, to);
    this.successors.set(from, to);
  }
  exists(path) {
    return this.files.has(path) || !this.vacated.has(path) && existsSync(resolveInside(this.project.root, path));
  }
  read(path) {
    const pending = this.files.get(path);
    if (pending) return decodeExactly(pending.bytes, path);
    return this.vacated.has(path) ? void 0 : readDocument(this.project.root, path);
  }
  /** Keeps the encoding of what is there. */
  write(path, text) {
    const original = this.read(path);
    this.files.set(path, { bytes: original ? encodeExactly({ ...original, text }, path) : Buffer.from(text) });
    this.vacated.delete(path);
  }
  move(from, to) {
    const absolute = resolveInside(this.project.root, from);
    this.files.set(to, this.files.get(from) ?? { bytes: readFileSync(absolute), mode: statSync(absolute).mode });
    this.vacate(from);
  }
  vacate(path) {
    this.files.delete(path);
    if (existsSync(resolveInside(this.project.root, path))) this.vacated.add(path);
  }
}
export {
  Revision
};
