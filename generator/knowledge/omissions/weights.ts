import type { Network } from '../prediction/network.js';

export const OMISSION_WEIGHTS: Network = { features: ['ownShare'], linear: [10, -8], hidden: [], output: [] };
export const WARNING_THRESHOLD = 0;
