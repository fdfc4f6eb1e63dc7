const STEP_LABELS = {
  state: ["State", "Status"],
  nature: ["Nature"],
  executor: ["Executor", "Skill"],
  risk: ["Risk"],
  goal: ["Goal"],
  files: ["Files", "File"],
  constraints: ["Constraints", "Constraint"],
  doneWhen: ["Done when", "Done means", "Definition of done"],
  checks: ["Checks", "Check", "Verify"],
  precedents: ["Precedents"],
  checkpoint: ["Checkpoint"],
  changed: ["Changed"],
  commands: ["Commands"],
  handoff: ["Hand-off", "Handoff"],
  remainingRisk: ["Remaining risk"],
  leftUndone: ["Left undone"],
  accepted: ["Accepted"]
};
const STEP_FIELDS = Object.keys(STEP_LABELS);
const keysOf = (name) => STEP_LABELS[name].map((label) => label.toLowerCase().replace("-", " "));
const STEP_KEYS = STEP_FIELDS.flatMap(keysOf);
const stepFields = (fields, name) => {
  const keys = keysOf(name);
  return fields.filter(({ key }) => keys.includes(key));
};
export {
  STEP_FIELDS,
  STEP_KEYS,
  STEP_LABELS,
  stepFields
};
