const COMPANION_WEIGHTS = {
  features: ["fit", "confidence"],
  linear: [4, 6, -7.5],
  hidden: [],
  output: []
};
export {
  COMPANION_WEIGHTS
};
