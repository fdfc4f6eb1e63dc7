import { loadMembership } from "../discovery/load.js";
import { applyEdits } from "../markdown/edit.js";
import { splitLines } from "../markdown/outline.js";
import { redactSecrets } from "../project/secrets.js";
import { digest, oneLine, shortHash } from "../project/text.js";
import { insertBlock, removeBlock } from "../taxonomy/edit-spans.js";
import { baselineOf, commitsSince } from "./baseline.js";
import { FEWEST_COMMITS } from "./model.js";
const LINE = /^\s*<!--\s*(Accepted|Rejected): (\S+) \((?:at=(\w+) )?commits=(\d+) of=([\w,]*)\).*-->\s*$/;
const PRINT_LENGTH = 6;
const MARKED_COMMITS = 3;
const REASON_CHARACTERS = 200;
const GROWTH = 0.5;
const printOf = ({ key }) => digest(key).slice(0, PRINT_LENGTH);
const namesNature = ({ kind }) => kind === "new" || kind === "split";
function readDecisions(text) {
  return splitLines(text).flatMap((line) => {
    const [, , id, at, support, marks = ""] = LINE.exec(line.text) ?? [];
    return id ? [{ id, at, support: Number(support), marks: marks.split(",") }] : [];
  });
}
function recordDecision(text, suggestion, { verdict, head, reason = "" }) {
  const { id, findings } = suggestion;
  const commits = namesNature(suggestion) ? findings.flatMap((finding) => finding.commits) : [];
  const marks = [...findings.map(printOf), ...commits.slice(0, MARKED_COMMITS).map(({ hash }) => shortHash(hash))];
  const support = Math.max(...findings.map((finding) => finding.commits.length));
  const facts = `${head ? `at=${shortHash(head)} ` : ""}commits=${support} of=${marks.join(",")}`;
  const why = oneLine(redactSecrets(reason), REASON_CHARACTERS).replace(/-{2,}/g, "-");
  const line = `<!-- ${verdict}: ${id} (${facts})${why ? ` ${why}` : ""} -->
`;
  const follows = LINE.test(splitLines(text).at(-1)?.text ?? "") && /[\r\n]$/.test(text);
  const end = text.length;
  return applyEdits(text, [follows ? { start: end, end, text: line } : insertBlock(text, end, line)]);
}
async function rememberRemoval(revision, id) {
  const { project, before, text } = revision;
  const baseline = await baselineOf(project, before, text);
  const fresh = baseline && await commitsSince(project, baseline) || [];
  if (fresh.length < FEWEST_COMMITS) return;
  const membership = await loadMembership(project, before.natures);
  const commits = fresh.filter((commit) => membership.ofCommit(commit) === id);
  if (commits.length < FEWEST_COMMITS) return;
  const removal = { id: `new-${id}`, kind: "new", findings: [{ key: `new ${id}`, commits }] };
  revision.text = recordDecision(text, removal, { verdict: "Rejected", head: fresh[0]?.hash, reason: "removed" });
}
function forgetAcceptances(text) {
  const accepted = splitLines(text).filter((line) => LINE.exec(line.text)?.[1] === "Accepted");
  return accepted.reduceRight((edited, line) => applyEdits(edited, [removeBlock(edited, line)]), text);
}
function concerns({ id, marks }, suggestion, finding, ids) {
  const renamedSince = !ids.some((nature) => id.endsWith(`-${nature}`));
  if (id !== suggestion.id && !renamedSince && !id.startsWith("new-")) return false;
  const shared = namesNature(suggestion) ? finding.commits.filter(({ hash }) => marks.includes(shortHash(hash))) : [];
  return marks.includes(printOf(finding)) || shared.length > MARKED_COMMITS / 2;
}
async function withoutDecided(project, { document, natures }, suggestions) {
  const decisions = suggestions.length > 0 ? readDecisions(document.text) : [];
  const later = /* @__PURE__ */ new Map();
  for (const at of new Set(decisions.map((decision) => decision.at))) {
    const commits = at ? await commitsSince(project, at) : void 0;
    later.set(at, commits && new Set(commits.map(({ hash }) => hash)));
  }
  const stands = ({ at, support }, { commits }) => {
    const since = later.get(at);
    const gained = since ? commits.filter(({ hash }) => since.has(hash)).length : commits.length - support;
    return gained < Math.max(FEWEST_COMMITS, support * GROWTH);
  };
  const ids = natures.map(({ id }) => id);
  return suggestions.flatMap((suggestion) => {
    const findings = suggestion.findings.filter(
      (finding) => !decisions.some((made) => concerns(made, suggestion, finding, ids) && stands(made, finding))
    );
    return findings.length > 0 ? [{ ...suggestion, findings }] : [];
  });
}
export {
  forgetAcceptances,
  recordDecision,
  rememberRemoval,
  withoutDecided
};
