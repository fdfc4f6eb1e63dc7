import type { Network } from './network.js';

export const COMPANION_WEIGHTS: Network = {
  features: ['fit', 'confidence'],
  linear: [4, 6, -7.5],
  hidden: [],
  output: [],
};
