// SARIF 2.1.0, with the fields and limits that GitHub code scanning asks for.

import { addToTotal } from '../../base/common/collections.js';
import { oneLine, textHash } from '../../base/common/text.js';
import { productVersion } from '../../base/project/installation.js';
import type { Project } from '../../base/project/root.js';
import { pathInRepository, type ReportedFinding, type ReportedRule, type Severity } from './model.js';

/** GitHub rejects a whole file that has more. */
const MOST_RESULTS = 25_000;
const LONGEST_DESCRIPTION = 1024;

const WORST_FIRST: Severity[] = ['error', 'warning', 'info'];

const levelOf = (severity: Severity): string => (severity === 'info' ? 'note' : severity);

function describeRule({ id, summary, help, severity }: ReportedRule): object {
  return {
    id,
    name: id,
    shortDescription: { text: oneLine(summary, LONGEST_DESCRIPTION) },
    fullDescription: { text: oneLine(`${summary} ${help}`, LONGEST_DESCRIPTION) },
    help: { text: help },
    defaultConfiguration: { level: levelOf(severity) },
  };
}

function worstThatFit(findings: ReportedFinding[]): ReportedFinding[] {
  if (findings.length <= MOST_RESULTS) return findings;
  return WORST_FIRST.flatMap((level) => findings.filter(({ severity }) => severity === level)).slice(0, MOST_RESULTS);
}

/** `tool` is the command's name, such as `nature lint`. Each finding's rule must be among `rules`. */
export function toSarif(project: Project, tool: string, rules: ReportedRule[], findings: ReportedFinding[]): object {
  const occurrences = new Map<string, number>();
  const results = worstThatFit(findings).map(({ rule, severity, message, file, line = 1 }) => {
    const uri = pathInRepository(project, file).split('/').map(encodeURIComponent).join('/');
    // GitHub follows an alert from one commit to the next by this fingerprint, so the line number is no part of it.
    const identity = textHash([rule, uri, message].join('\0'));
    addToTotal(occurrences, identity, 1);
    return {
      ruleId: rule,
      ruleIndex: rules.findIndex(({ id }) => id === rule),
      level: levelOf(severity),
      message: { text: message },
      locations: [{ physicalLocation: { artifactLocation: { uri }, region: { startLine: Math.max(1, line) } } }],
      partialFingerprints: { primaryLocationLineHash: `${identity}:${occurrences.get(identity)}` },
    };
  });
  return {
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [{ tool: { driver: { name: tool, version: productVersion(), rules: rules.map(describeRule) } }, results }],
  };
}
