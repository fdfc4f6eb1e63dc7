const FILE_WEIGHTS = { features: ["fit"], linear: [8, -6], hidden: [], output: [] };
export {
  FILE_WEIGHTS
};
