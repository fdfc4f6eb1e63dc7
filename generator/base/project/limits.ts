/** Past these, input is refused or skipped by name. */
export const LIMITS = {
  /** A taxonomy, plan, map, executor or registry. */
  documentBytes: 1024 * 1024,
  /** A project file that is parsed or searched. */
  sourceBytes: 8 * 1024 * 1024,
  requestCharacters: 100_000,
  /** Newest commits that are read; older ones are ignored. */
  commits: 4000,
  natures: 200,
} as const;
