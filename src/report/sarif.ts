import { version } from '../../package.json';
import { type Failure, type Finding, fullMessage, mostSevereFirst } from '../check/finding.js';
import type { Severity } from '../rules/definition.js';
import { fingerprinter } from './fingerprint.js';
import { toJson } from './json.js';

interface DescribedRule {
  id: string;
  description?: string;
  url?: string;
}

const LEVELS: Record<Severity, string> = { error: 'error', warning: 'warning', notice: 'note' };

/** GitHub refuses a whole upload that has more results than this in one run. */
const MAX_RESULTS = 25_000;

/** A SARIF 2.1.0 log of the findings, as GitHub's code scanning takes it. Give their paths from the root. */
export function sarif(
  findings: Finding[],
  rules: readonly DescribedRule[],
  failures: readonly Failure[] = [],
  display = (path: string): string => path,
): string {
  const kept = findings.length <= MAX_RESULTS ? findings : mostSevereFirst(findings).slice(0, MAX_RESULTS);
  const described = new Map(rules.map((rule) => [rule.id, rule]));
  // Some findings, such as those of `syntax`, come from no configured rule.
  for (const { rule, url } of kept) if (!described.has(rule)) described.set(rule, { id: rule, url });
  const ruleIndex = new Map([...described.keys()].map((id, index) => [id, index]));
  const fingerprint = fingerprinter();

  const run = {
    tool: { driver: { name: 'bracelint', version, rules: [...described.values()].map(descriptor) } },
    columnKind: 'utf16CodeUnits',
    results: kept.map((finding) => ({
      ruleId: finding.rule,
      ruleIndex: ruleIndex.get(finding.rule),
      level: LEVELS[finding.severity],
      message: { text: messageText(finding) },
      locations: [{ physicalLocation: location({ ...finding, file: display(finding.file) }) }],
      // upload-sarif works out `primaryLocationLineHash` by itself, and warns of any other value there.
      partialFingerprints: { 'bracelint/v1': fingerprint(finding) },
    })),
    invocations: invocations(
      findings.length - kept.length,
      failures.map(({ file, message }) => ({ file: display(file), message })),
    ),
  };
  const log = { $schema: 'https://json.schemastore.org/sarif-2.1.0.json', version: '2.1.0', runs: [run] };
  return toJson(log, 2);
}

/** Says what the results leave out, so that a file which was not checked does not pass for a clean one. */
function invocations(leftOut: number, failures: readonly Failure[]): object[] | undefined {
  const notices = failures.map(({ file, message }) => ({ level: 'error', message: { text: `${file}: ${message}.` } }));
  const text = `Findings left out, since GitHub takes at most ${MAX_RESULTS}: ${leftOut}.`;
  if (leftOut > 0) notices.push({ level: 'warning', message: { text } });
  return notices.length > 0
    ? [{ executionSuccessful: failures.length === 0, toolExecutionNotifications: notices }]
    : undefined;
}

function descriptor({ id, description, url }: DescribedRule): object {
  const text = description?.trim() || id;
  return {
    id,
    // GitHub takes 1,024 characters of each description.
    shortDescription: { text: text.split('\n')[0].slice(0, 1024) },
    fullDescription: { text: text.slice(0, 1024) },
    help: { text },
    helpUri: url !== undefined && URL.canParse(url) ? new URL(url).href : undefined,
  };
}

function messageText(finding: Finding): string {
  // SARIF reads `[text](target)` in a message as a link.
  return fullMessage(finding).replace(/\[([^[\]]*)\](?=\()/g, '\\[$1\\]');
}

function location({ file, line, column, endLine, endColumn }: Finding): object {
  return {
    artifactLocation: { uri: file.split('/').map(encodeURIComponent).join('/') },
    region: { startLine: line, startColumn: column, endLine, endColumn },
  };
}
