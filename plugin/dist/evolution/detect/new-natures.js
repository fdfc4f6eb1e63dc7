import { fitMembership } from "../../discovery/membership.js";
import { formatFieldGuide } from "../../populate/field-guide.js";
import { counted } from "../../project/text.js";
import { byAge, FEWEST_COMMITS, globsOf, recurs } from "../model.js";
import { add, rename } from "../operations.js";
const FEWEST_FOR_AN_OLD_KIND = 10;
const SMALLEST_SHARE = 0.02;
function adopt(revision, { nature, gotchas, reverts }, name) {
  add(revision, nature);
  const { fieldGuide } = nature;
  if (fieldGuide && !revision.exists(fieldGuide)) {
    revision.write(fieldGuide, formatFieldGuide({ ...nature, name: name ?? nature.name }, gotchas, reverts));
  }
  if (name) rename(revision, nature.id, name);
}
function findNewNatures(survey, drafts) {
  const all = [...survey.natures, ...drafts.map(({ nature }) => nature)];
  const membership = drafts.length > 0 ? fitMembership(all, survey.commits, survey.files) : void 0;
  return drafts.map((draft) => ({ draft, ...byAge(survey, membership?.membersOf(draft.nature.id) ?? []) })).filter(({ fresh, old }) => fresh.length >= (fresh.length > old.length ? FEWEST_COMMITS : FEWEST_FOR_AN_OLD_KIND)).filter(({ fresh }) => fresh.length >= survey.fresh.length * SMALLEST_SHARE && recurs(survey, fresh)).sort((a, b) => b.fresh.length - a.fresh.length).map(({ draft, fresh }) => {
    const { id, name, definition, evidence } = draft.nature;
    const typical = fresh.filter(({ hash }) => evidence.includes(hash));
    const finding = {
      key: `new ${id}`,
      label: definition,
      reason: `${fresh.length} of the ${counted(survey.fresh.length, "new commit")} are of this kind, in ${globsOf(draft.nature).join(", ")}.`,
      commits: [.../* @__PURE__ */ new Set([...typical, ...fresh])],
      apply: (revision, chosen) => adopt(revision, draft, chosen)
    };
    return { id: `new-${id}`, kind: "new", nature: id, lead: `Add ${name}`, findings: [finding] };
  });
}
export {
  findNewNatures
};
