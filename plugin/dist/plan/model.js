const NO_REPORT = {
  changed: [],
  commands: [],
  handoff: "",
  remainingRisk: "",
  leftUndone: "",
  accepted: ""
};
const isUnfinished = ({ state }) => state === "pending" || state === "in-progress";
const nextStep = ({ steps }) => steps.find(({ state }) => state === "in-progress") ?? steps.find(isUnfinished);
export {
  NO_REPORT,
  isUnfinished,
  nextStep
};
