import { describeCommits } from "../../discovery/describe.js";
import { findSetbacks, isFix } from "../../evidence/setbacks.js";
import { shortHash } from "../../project/text.js";
import { highestRisk } from "../../taxonomy/model.js";
import { lastingReasons } from "../fields.js";
import { byAge } from "../model.js";
import { update } from "../operations.js";
const FEWEST_SETBACKS = 2;
const SMALLEST_SHARE = 0.05;
function findRisk(survey, nature) {
  const members = survey.membership.membersOf(nature.id);
  const { fresh } = byAge(survey, members);
  const own = new Map(members.map((commit) => [commit.hash, commit]));
  const recent = new Map(survey.fresh.map((commit) => [commit.hash, commit]));
  const setbacks = findSetbacks(survey.commits).filter(({ change, remedy }) => own.has(change.hash) && recent.has(remedy.hash)).filter(({ kind, change }) => kind === "revert" || !isFix(change.subject));
  if (nature.risk === "HIGH" || setbacks.length < FEWEST_SETBACKS) return [];
  const changes = /* @__PURE__ */ new Set([...fresh, ...setbacks.flatMap(({ change }) => own.get(change.hash) ?? [])]);
  if (setbacks.length < changes.size * SMALLEST_SHARE) return [];
  const { risk, riskReason } = describeCommits([...changes], survey.commits, survey.files);
  if (highestRisk([risk, nature.risk]) === nature.risk) return [];
  const told = setbacks.map(
    ({ kind, change, remedy }) => `${shortHash(change.hash)} was ${kind === "revert" ? "reverted" : "fixed"} by ${shortHash(remedy.hash)}`
  );
  return [
    {
      key: `risk ${risk} ${nature.definition}`,
      label: `${nature.risk} → ${risk}`,
      reason: `Lately, ${riskReason}: ${told.slice(0, FEWEST_SETBACKS + 1).join(", ")}.`,
      commits: setbacks.flatMap(({ remedy }) => recent.get(remedy.hash) ?? []),
      apply(revision) {
        const now = revision.nature(nature.id);
        const reasons = /* @__PURE__ */ new Set([...lastingReasons(now), ...riskReason.split("; ")]);
        update(revision, { ...now, risk, riskReason: [...reasons].join("; ") });
      }
    }
  ];
}
export {
  findRisk
};
