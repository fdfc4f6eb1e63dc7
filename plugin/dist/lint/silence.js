const DIRECTIVE = /nature-lint-disable(-next-line|-line)?(?![\w-])((?:[ ,]+[a-z][a-z-]*[a-z])*)/g;
function silencesIn(text) {
  return text.split("\n").flatMap(
    (content, index) => [...content.matchAll(DIRECTIVE)].map(([, scope, rules = ""]) => ({
      line: scope ? index + (scope === "-line" ? 1 : 2) : void 0,
      rules: rules.split(/[ ,]+/).filter(Boolean)
    }))
  );
}
function withoutSilenced(findings, disk) {
  const files = new Set(findings.map(({ file }) => file));
  const silences = new Map([...files].map((file) => [file, silencesIn(disk.peek(file))]));
  return findings.filter(
    ({ file, line, rule }) => !silences.get(file)?.some(
      (silence) => (silence.line ?? line) === line && (silence.rules.length === 0 || silence.rules.includes(rule))
    )
  );
}
export {
  withoutSilenced
};
