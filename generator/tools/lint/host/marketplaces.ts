/** Only marketplaces from Anthropic's own repositories may have these names. */
const ANTHROPICS_OWN = [
  ...['claude-code-marketplace', 'claude-code-plugins', 'claude-plugins-official', 'claude-plugins-community'],
  ...['claude-community', 'anthropic-marketplace', 'anthropic-plugins', 'anthropic-agent-skills', 'agent-skills'],
  ...['first-party-plugins', 'life-sciences', 'healthcare', 'knowledge-work-plugins', 'claude-for-legal'],
  ...['claude-for-financial-services', 'financial-services-plugins'],
];

/** Claude Code's names for plugins that come from no marketplace. */
const INTERNAL = ['inline', 'builtin', 'skills-dir', 'synced'];

const LOOKS_OFFICIAL = /official[^a-z\d]*(anthropic|claude)|(anthropic|claude)[^a-z\d]*official/;
const STARTS_OFFICIAL = /^(anthropic|claude)[^a-z\d]*(marketplace|plugins)/;
/** The name becomes a folder, and letters outside ASCII could imitate another name. */
const UNSAFE = /[^ -~]|[/\\]|\.\.|^\.$/;

export function isReservedMarketplace(typed: string, owner: unknown): boolean {
  const name = typed.toLowerCase();
  if (ANTHROPICS_OWN.includes(name)) return !/anthropic/i.test(JSON.stringify(owner ?? ''));
  return INTERNAL.includes(name) || [LOOKS_OFFICIAL, STARTS_OFFICIAL, UNSAFE].some((pattern) => pattern.test(name));
}
