import { type FileRole, roleOf } from '../evidence/roles.js';
import { type Sample, shareOf } from './shares.js';

const UPGRADE =
  /\b(bump|upgrad|downgrad|dep(s\b|endenc)|(un)?pin(s|ned)?\b|requirements?\b|lock ?file|msrv|updat\w* (\S+ ){0,4}\S*(packages?|versions?|librar|latest|\d\.\d)|to v?\d+\.\d)|升级|依赖/i;

const SETUP = /\b(scripts?|config\w*|settings?|metadata|manifest|set ?up|package\.json|pyproject|tox)\b/i;

/** How people speak of a change that is about the files of a role, and does not merely land in them. */
const SPOKEN: Partial<Record<FileRole, RegExp>> = {
  manifest: UPGRADE,
  lockfile: UPGRADE,
  test: /test|spec|coverage|flak|测试/i,
  docs: /doc|readme|guide|faq|文档/i,
  example: /example|demo|sample|示例/i,
  ci: /\bci\b|workflow|action|pipeline|\bjobs?\b/i,
};
/** Many a bump names only its package, so well under half of the subjects is enough. */
const ENOUGH = 1 / 3;

/** Whether a commit's subject says what its main file suggests. A bump's does; "add a lint script" does not. */
function bearsOut({ commit, files }: Sample): boolean {
  const [main] = files.toSorted((a, b) => b.share - a.share);
  return SPOKEN[roleOf(main?.path ?? '')]?.test(commit.subject) ?? true;
}

export const isBorneOut = (members: Sample[]): boolean => shareOf(members, bearsOut) >= ENOUGH;

/** Tells which of a group's commits have a subject that a reader would know for its kind, whichever that turned out to be. */
export function exemplaryTest(members: Sample[]): (sample: Sample) => boolean {
  return isBorneOut(members) ? bearsOut : (sample) => bearsOut(sample) || SETUP.test(sample.commit.subject);
}
