import type { Network } from './network.js';

export const FILE_WEIGHTS: Network = { features: ['fit'], linear: [8, -6], hidden: [], output: [] };
