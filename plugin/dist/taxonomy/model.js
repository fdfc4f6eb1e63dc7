const RISKS = ["LOW", "MEDIUM", "HIGH"];
const highestRisk = (risks) => RISKS.findLast((risk) => risks.includes(risk)) ?? "LOW";
const RISK_WORDS = {
  low: "LOW",
  med: "MEDIUM",
  medium: "MEDIUM",
  moderate: "MEDIUM",
  high: "HIGH"
};
function parseRisk(text) {
  const [, word = "", rest = ""] = new RegExp("^[^\\p{L}]*(\\p{L}+)[*_`]*(.*)$", "su").exec(text) ?? [];
  const risk = Object.hasOwn(RISK_WORDS, word.toLowerCase()) ? RISK_WORDS[word.toLowerCase()] : void 0;
  if (!risk || /^(\s?(\/|to|or)\s?|[-–])(low|med(ium)?|high)\b/i.test(rest)) return void 0;
  const reason = rest.replace(/^[\s—–:,;.：，-]+/, "").trim();
  return { risk, reason: reason.replace(/^\(([^()]*)\)$/, "$1") };
}
export {
  RISKS,
  highestRisk,
  parseRisk
};
