// The rules that hold for every change to a project, each with the evidence for it.
import { tally } from '../../base/common/collections.js';
import { extensionOf, folderOf, nameOf } from '../../base/common/paths.js';
import { asText } from '../../base/markdown/text.js';
import { codeSpan } from '../../base/markdown/values.js';
import { readConfig } from './config-file.js';
import type { Gotcha } from './gotchas.js';
import { guideCommands } from './guide-commands.js';
import { guidesAndReadmes, isGuide, readGuide } from './guides.js';
import type { Commit } from './history.js';
import { readPassages } from './passages.js';
import { isCode, roleOf } from './roles.js';
import { isRuleFile } from './rule-files.js';
import { isRelease } from './words.js';
import { WORKFLOW_FILE } from './workflows.js';

const RECENT_COMMITS = 100;
/** Many changes need no note, so a modest share shows the habit. A guide that asks for one halves it. */
const NOTED = { share: 0.25, commits: 5 };
const USUAL_BRANCH = /^(main|master|trunk)$/;
const TARGET_BRANCH =
  /\b(?:pull requests?|PRs?|patches|branch(?:ed)?|based?)\b[^.]{0,60}?\b(?:to|into|against|target(?:ing)?|off(?: of)?|from|on) (?:the )?[`*"]+([\w./-]+)[`*"]+ branch/i;
const BRANCH_FILTER =
  /^ {1,4}pull_request(?:_target)?:\s*\n(?: +types:.*\n)? +branches:\s*(?:\[\s*["']?([\w./-]+)["']?\s*\]|- ["']?([\w./-]+)["']?\s*\n(?!\s*- ))/m;
const AI_POLICY = /\b(AI|LLMs?)\b/;
const AI_RULING = /\b(not accept|not (be )?allow|prohibit|ban(ned)?\b|reject|disclos)/i;
const CODING_RULES =
  /\b(cod(e|ing)[ _-](styles?|standards?|conventions?|guidelines?|rules)|style[ _-]?guide|^conventions)\b|(代码|编码)(规范|风格)/i;
const MOST_CODING_RULES = 3;

/** How to deal with the project's people says nothing of how to change its code. */
export const ETIQUETTE =
  /\b(pull requests?|PRs?|github|issues? (tracker|numbers?|reports?)|commit messages?|(bug|your) reports?|feature requests?|community|vulnerabilit\w+|AI|LLMs?)\b(?! actions?)/i;

interface Statement {
  text: string;
  source: string;
}

function changeNoteRule(
  root: string,
  guides: string[],
  said: Statement[],
  commits: Commit[],
  files: string[],
): string | undefined {
  const changes = commits
    .filter(
      ({ bot, subject, files: changed }) => !bot && !isRelease(subject) && changed.some(({ path }) => isCode(path)),
    )
    .slice(0, RECENT_COMMITS);
  const placesOf = ({ files: changed }: Commit): string[] =>
    changed
      .filter(({ path, status }) => roleOf(path) === 'changelog' && (status === 'A' || files.includes(path)))
      .map(({ path, status }) =>
        status === 'A' && path.includes('/') ? `${folderOf(path)}/*.${extensionOf(path)}` : path,
      );
  const noted = changes.map(placesOf).filter((places) => places.length > 0);
  const isAskedFor = said.some(({ text }) => /change ?(log|set)|news (file|fragment|entry)/i.test(text));
  if (noted.length < Math.max(NOTED.commits, (changes.length * NOTED.share) / (isAskedFor ? 2 : 1))) return undefined;
  const [place, other] = tally(noted.flat());
  if (!place) return undefined;
  const command = guides
    .flatMap((path) => readConfig(root, path) ?? [])
    .flatMap(guideCommands)
    .find(
      (found) =>
        /^(npx|npm|pnpm|yarn|bundle|rake|make|just|towncrier|changie)\b.*(change(log|set)|create|new)/.test(
          found.command,
        ) && /change|towncrier/.test(found.command),
    )?.command;
  const perPackage = other && nameOf(other.name) === nameOf(place.name);
  const action = place.name.includes('*')
    ? `Add a file ${codeSpan(place.name)}${command ? `, as ${codeSpan(command)} does,` : ''}`
    : `Add an entry to ${perPackage ? `the package's ${codeSpan(nameOf(place.name))}` : codeSpan(place.name)}`;
  return `${action} if users will notice the change (${noted.length} of the last ${changes.length} changes to code did).`;
}

/** Said only where it is not the branch that anyone would assume. */
function baseBranchRule(root: string, said: Statement[], files: string[]): string | undefined {
  const told = said.flatMap(({ text, source }) => {
    const branch = TARGET_BRANCH.exec(text)?.[1];
    return branch ? [{ branch, source }] : [];
  });
  const filtered = files
    .filter((path) => WORKFLOW_FILE.test(path))
    .flatMap((source) => {
      const [, inline, branch = inline] = BRANCH_FILTER.exec(readGuide(root, source)) ?? [];
      return branch ? [{ branch, source }] : [];
    });
  const [first, ...others] = told.length > 0 ? told : filtered;
  if (!first || USUAL_BRANCH.test(first.branch) || others.some(({ branch }) => branch !== first.branch))
    return undefined;
  return `Changes are based on the ${codeSpan(first.branch)} branch (${codeSpan(first.source)}).`;
}

/** Whether a warning is one of the project's rules for all of its code. Agents load their own rule files anyway. */
export const isCodingRule = ({ topic = '', path, text }: Gotcha): boolean =>
  isGuide(path) && !isRuleFile(path) && (CODING_RULES.test(topic) || CODING_RULES.test(path)) && !ETIQUETTE.test(text);

/** Each as a line of Markdown. */
export function readConventions(root: string, files: string[], commits: Commit[], gotchas: Gotcha[]): string[] {
  const guides = guidesAndReadmes(files).filter(isGuide);
  const said = guides.flatMap((path) =>
    readPassages(readGuide(root, path)).map(({ parts, line }) => ({
      text: parts.join(' '),
      source: `${path}:${line}`,
    })),
  );
  const policies = said.filter(({ text }) => AI_POLICY.test(text) && AI_RULING.test(text));
  const policy = policies.find(({ source }) => /contributing/i.test(source)) ?? policies[0];
  return [
    changeNoteRule(root, guides, said, commits, files),
    baseBranchRule(root, said, files),
    policy && `The project has a policy on contributions made with AI; tell the user (${codeSpan(policy.source)}).`,
    ...gotchas
      .filter(isCodingRule)
      .slice(0, MOST_CODING_RULES)
      .map(({ text, path, line }) => `${asText(text)} (${codeSpan(`${path}:${line}`)})`),
  ].filter((rule) => rule !== undefined);
}
