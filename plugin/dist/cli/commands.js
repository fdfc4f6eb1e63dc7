const COMMANDS = {
  scan: "report the evidence and the candidate natures",
  populate: "write the taxonomy, maps and executors; later, propose updates",
  build: "render the executors from the taxonomy",
  identify: "classify a request, and predict its files and risk",
  impact: "show the blast radius of some files, or of the uncommitted change",
  map: "write or check semantic maps",
  plan: "write, show, amend or close the execution plan",
  step: "start, verify, finish or undo a step",
  check: "run a project check and record its result",
  status: "say where things stand and what is next",
  lint: "validate skills, agents, hooks, manifests and this product’s files",
  proposals: "list, show, accept or reject proposed updates",
  taxonomy: "add, edit, rename, merge, split or remove natures",
  learn: "record a gotcha or a corrected classification",
  library: "share natures between projects",
  install: "write the skills into the project’s own .claude folder",
  backtest: "measure the predictions on this project’s own history",
  report: "write an HTML page about the project"
};
export {
  COMMANDS
};
