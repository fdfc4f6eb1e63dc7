const SECRET_FILE = /(^|[\\/])(\.env(\.[\w.-]+)?|[\w.-]+\.env|\.envrc|\.netrc|\.npmrc|\.pypirc|\.pgpass|\.htpasswd|\.git-credentials|id_(rsa|dsa|ecdsa|ed25519)|credentials(\.(json|ya?ml|toml))?|secrets?\.(json|ya?ml|toml|ini|properties)|[^\\/]*\.(pem|key|p12|pfx|jks|keystore|ppk|kdbx|tfstate))$/i;
const isSecretFile = (path) => SECRET_FILE.test(path);
const TOKENS = new RegExp(
  [
    /-----BEGIN [A-Z ]*PRIVATE KEY-----[\s\S]*?(?:-----END [A-Z ]*PRIVATE KEY-----|$)/,
    /\b(?:AKIA|ASIA)[A-Z0-9]{16}\b/,
    /\b(?:gh[pousr]_|github_pat_|glpat-|npm_|xox[abprs]-|[sr]k_(?:live|test)_|sk-|AIza)(?=[\w-]{0,80}\d)[\w-]{16,}/,
    /\beyJ[\w-]{8,}\.[\w-]{8,}\.[\w-]{8,}/,
    /(?<=:\/\/[^\s:/@]{1,100}:)[^\s/@]{1,200}(?=@)/,
    /(?<=\bBearer )(?=[\w.~+/-]{0,80}\d)[\w.~+/-]{16,}=*/,
    /(?<=hooks\.slack\.com\/services\/)[\w/]+/
  ].map(({ source }) => source).join("|"),
  "g"
);
const ASSIGNMENT = /((?:password|passwd|secret|token|(?:api|access|private|secret)[_-]?key)["']?\s{0,3}[:=]\s{0,3})(?:"[^"\s]{6,200}"|'[^'\s]{6,200}'|(?=[\w+/=.-]{0,80}\d)[\w+/=.-]{6,})/gi;
function redactSecrets(text) {
  return text.replace(TOKENS, "[redacted]").replace(ASSIGNMENT, "$1[redacted]");
}
export {
  isSecretFile,
  redactSecrets
};
