import type { Fingerprints } from '../../base/project/fingerprints.js';
import type { Graph } from './model.js';

/** A larger file is data or a bundle, and would cost more than the rest of the project. */
export const PARSED_BYTES = 3 * 1024 * 1024;

export interface GraphState {
  graph: Graph;
  /** Each file's facts as JSON, parsed only when needed. */
  facts: Map<string, string>;
  fingerprints: Fingerprints;
  /** The manifests that resolution has read. */
  manifests: Set<string>;
  /** A digest of the project's paths. */
  listing: string;
}
