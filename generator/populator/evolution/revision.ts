import { existsSync, readFileSync, statSync } from 'node:fs';
import { type DecodedText, decodeExactly, encodeExactly } from '../../base/project/encoding.js';
import { resolveInside } from '../../base/project/paths.js';
import { readDocument } from '../../base/project/read.js';
import type { Project } from '../../base/project/root.js';
import { updateNature } from '../../knowledge/taxonomy/edit.js';
import type { Nature, Taxonomy } from '../../knowledge/taxonomy/model.js';
import { parseTaxonomy } from '../../knowledge/taxonomy/parse.js';
import { requireNature, withUsableExecutors } from '../../knowledge/taxonomy/store.js';
import type { Conflict } from './three-way.js';

/** A change to the taxonomy and the files around it, held in memory so that it can be shown, or refused, whole. */
export class Revision {
  readonly before: Taxonomy;
  /** New content by path. */
  readonly files = new Map<string, { bytes: Buffer; mode?: number }>();
  /** Files whose content now lives at another path. */
  readonly vacated = new Set<string>();
  /** For each id that was renamed or merged away, the id that takes its place. */
  readonly successors = new Map<string, string>();
  /** Ids of the natures whose edited executors are to be merged with what is generated now. */
  readonly merging = new Set<string>();
  /** Ids of the natures that a merge or a split has given other commits. */
  readonly regrouped = new Set<string>();
  readonly conflicts: (Conflict & { path: string })[] = [];
  readonly notes: string[] = [];

  constructor(
    readonly project: Project,
    /** The taxonomy's text, as edited so far. */
    public text: string,
  ) {
    this.before = this.taxonomy;
  }

  get taxonomy(): Taxonomy {
    return withUsableExecutors(this.project, parseTaxonomy(this.text));
  }

  nature(typed: string): Nature {
    return requireNature(this.taxonomy, typed);
  }

  /** Gives a nature these fields. An executor that only goes by another name keeps the one that was typed. */
  set(nature: Nature): void {
    const { executor } =
      this.nature(nature.id).executor === nature.executor ? requireNature(parseTaxonomy(this.text), nature.id) : nature;
    this.text = updateNature(this.text, { ...nature, executor });
  }

  /** The id that a nature has after the edits so far. */
  idNow(id: string): string {
    return this.successors.get(id) ?? id;
  }

  succeed(from: string, to: string): void {
    for (const [earlier, later] of this.successors) if (later === from) this.successors.set(earlier, to);
    this.successors.set(from, to);
  }

  exists(path: string): boolean {
    return this.files.has(path) || (!this.vacated.has(path) && existsSync(resolveInside(this.project.root, path)));
  }

  read(path: string): DecodedText | undefined {
    const pending = this.files.get(path);
    if (pending) return decodeExactly(pending.bytes, path);
    return this.vacated.has(path) ? undefined : readDocument(this.project.root, path);
  }

  /** Keeps the encoding of what is there. */
  write(path: string, text: string): void {
    const original = this.read(path);
    this.files.set(path, { bytes: original ? encodeExactly({ ...original, text }, path) : Buffer.from(text) });
    this.vacated.delete(path);
  }

  move(from: string, to: string): void {
    const absolute = resolveInside(this.project.root, from);
    this.files.set(to, this.files.get(from) ?? { bytes: readFileSync(absolute), mode: statSync(absolute).mode });
    this.vacate(from);
  }

  vacate(path: string): void {
    this.files.delete(path);
    if (existsSync(resolveInside(this.project.root, path))) this.vacated.add(path);
  }
}
