// Finds changes that set a version in the same files again and again: releases, and tools pinned in several places.
import { addToGroup } from '../../base/common/collections.js';
import { isRelease, requestOf } from '../evidence/words.js';
import { FEWEST_INSTANCES, type Instance, type ProjectView } from './model.js';

export const RELEASE = 'release';
export const VERSION = /(?<![\w.#])v?(\d+(?:\.\d+)+(?:[-.]?(?:alpha|beta|rc|dev)[.\d]*)?)(?![\w.]*\w)/i;

const NEW_VERSION = /\b(?:prepare|releas\w+|bump\w*|version|tag)\b/i;
const PINNED =
  /^(?:bump|update|upgrade|use|switch to|move to)\w* (?:to )?[`'"]?([a-z][\w./@-]*?)[`'"]?(?: version)?(?: from \S+)?(?: to)? ?v?(\d[\d.]*)\b/i;
const MOST_SUBJECT_WORDS = 6;

/** What a subject sets to which version: the project itself, or a tool. */
function versionSetBy(subject: string): { what: string; version: string } | undefined {
  const request = requestOf(subject).replace(/\s*\(#\d+\)$/, '');
  const [, tool, pinned] = PINNED.exec(request) ?? [];
  if (tool && pinned && !/^(version|to|v|release|changelog|changes)(\.\w+)?$/i.test(tool))
    return { what: tool.toLowerCase(), version: pinned };
  const version = VERSION.exec(subject)?.[1];
  const isShort = request.split(/\s+/).length <= MOST_SUBJECT_WORDS;
  return version && (isRelease(subject) || (isShort && NEW_VERSION.test(request))) && !/ from /.test(request)
    ? { what: RELEASE, version }
    : undefined;
}

/** The instances of each routine, newest first, by what it sets: `release`, or a tool's name. */
export function findRoutines({ commits }: ProjectView): Map<string, Instance[]> {
  const routines = new Map<string, Instance[]>();
  for (const commit of commits) {
    const found = !commit.bot && /\d/.test(commit.subject) && versionSetBy(commit.subject);
    if (found) addToGroup(routines, found.what, { name: found.version, commit, files: commit.files });
  }
  return new Map([...routines].filter(([, instances]) => instances.length >= FEWEST_INSTANCES));
}

/** The first line of `text` that holds one of the versions, counted from 1; the newest version is tried first. */
export function lineOfVersion(text: string, versions: string[]): { line: number; text: string } | undefined {
  const lines = text.split('\n');
  for (const version of versions) {
    const exact = new RegExp(`(?<![\\d.])${version.replace(/[^\w]/g, '\\$&')}(?!\\d)`);
    const at = lines.findIndex((line) => exact.test(line));
    if (at >= 0) return { line: at + 1, text: (lines[at] ?? '').trim() };
  }
  return undefined;
}
