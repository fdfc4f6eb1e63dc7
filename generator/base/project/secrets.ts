const SECRET_FILE =
  /(^|[\\/])(\.env([._-][\w.-]+)?|[\w.-]+\.env|\.envrc|\.netrc|\.npmrc|\.pypirc|\.pgpass|\.htpasswd|\.git-credentials|id_(rsa|dsa|ecdsa|ed25519)|credentials(\.(json|ya?ml|toml))?|secrets?\.(json|ya?ml|toml|ini|properties)|[^\\/]*\.(pem|key|p8|p12|pfx|jks|keystore|ppk|kdbx|tfstate(\.backup)?))$/i;

export const isSecretFile = (path: string): boolean => SECRET_FILE.test(path);

const joinPatterns = (patterns: RegExp[], flags: string = ''): RegExp =>
  new RegExp(patterns.map(({ source }) => source).join('|'), `g${flags}`);

/** Tokens that can be recognised by their own form. Where ordinary names share the prefix, a digit must follow. */
const TOKENS = joinPatterns([
  /-----BEGIN [A-Z ]*PRIVATE KEY[A-Z ]*-----[\s\S]*?(?:-----END [A-Z ]*PRIVATE KEY[A-Z ]*-----|$)/,
  /\b(?:AKIA|ASIA)[A-Z0-9]{16}\b/,
  /\b(?:gh[pousr]_|github_pat_|glpat-|xox[abprs]-|[sr]k_(?:live|test)_|sk-(?:ant|proj)-|whsec_|shpat_|GOCSPX-|AIza)[\w-]{16,}/,
  /\b(?:npm_|hf_|sk-|xapp-|dop_v1_|ya29\.)(?=[\w-]{0,80}\d)[\w-]{16,}/,
  /\b(?:eyJ[\w-]{8,500}|SG)\.[\w-]{8,}\.[\w-]{8,}/,
]);

// The other secrets are recognised by the text before them. Each pattern captures that text, which is not redacted.
const IN_REQUESTS = joinPatterns([
  /(:\/\/[^\s:/@]{0,100}:)[^\s/]{1,200}(?=@)/,
  /(\bBearer )(?=[\w.~+/-]{0,80}\d)[\w.~+/-]{16,}=*/,
  /(Authorization["']?: ["']?(?:Basic|Bearer|[Tt]oken) )[\w.~+/-]{12,}=*/,
  /(hooks\.slack\.com\/services\/|discord(?:app)?\.com\/api\/webhooks\/)[\w/-]+/,
  /([?&](?:key|sig|signature|auth)=)[\w%+/.-]{12,}/,
  /(curl [^\n]{0,200}?(?:-u|--user) ["']?[^\s:]{1,100}:)[^\s"'`$<]{4,200}/,
]);

/** A variable set in a shell line. For a name that only ends in _KEY, such as SORT_KEY, the value must have a digit. */
const IN_VARIABLES = joinPatterns([
  /((?:PASSWORD|PASSWD|PASSPHRASE|_PASS|_PWD|SECRET|TOKEN|(?:API|ACCESS|PRIVATE|SECRET)_?KEY(?:_BASE)?)=)(?![$<{[]|(?:dummy|example|testing|your)|secret\b)[^\s"'`]{6,200}/,
  /(_KEY ?[:=] ?["']?)(?=[\w+/-]{0,80}\d)[\w+/-]{16,}=*/,
]);

const NAME = /(?:pass(?:word|wd|phrase)|secret|token|(?:api|access|private|secret)[ _-]?key(?:_base)?)/.source;
const QUOTED = /"[^"\s]{6,200}"|'[^'\s]{6,200}'/.source;
const WITH_DIGIT = /(?![$<{[:])(?=[^\s"'`,;()]{0,80}\d)[^\s"'`,;()]{6,200}/.source;

/** After a name such as `password` or `api_key`: in code, as a flag, and in a sentence. */
const AFTER_NAMES = joinPatterns(
  [
    `(${NAME}["']?\\s{0,3}(?:=>|:=|[:=])\\s{0,3}\`?)(?:${QUOTED}|${WITH_DIGIT})`,
    `(--${NAME} ["']?)${WITH_DIGIT}`,
    `(${NAME} (?:is ["'\`]?|["']))${WITH_DIGIT}`,
  ].map((source) => new RegExp(source)),
  'i',
);

const redactAfterPrefix = (_: string, ...groups: (string | undefined)[]): string =>
  `${groups.find((group) => group !== undefined)}[redacted]`;

/** Applied to any repository text on its way into a file that gets committed or shared. */
export function redactSecrets(text: string): string {
  return text
    .replace(TOKENS, '[redacted]')
    .replace(IN_REQUESTS, redactAfterPrefix)
    .replace(IN_VARIABLES, redactAfterPrefix)
    .replace(AFTER_NAMES, redactAfterPrefix);
}
