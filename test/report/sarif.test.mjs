import { expect, test } from 'vitest';
import { version } from '../../package.json';
import { sarif } from '../../src/report/sarif.js';

const finding = (fields) => ({
  rule: 'old',
  severity: 'error',
  message: 'Retired.',
  file: 'a.conf',
  line: 3,
  column: 5,
  endLine: 6,
  endColumn: 2,
  identity: 'upstream old',
  ...fields,
});
const runOf = (findings, rules = []) => JSON.parse(sarif(findings, rules)).runs[0];
const fingerprints = (findings) => runOf(findings).results.map((r) => r.partialFingerprints['bracelint/v1']);

test('a clean run is a log with no results', () => {
  expect(JSON.parse(sarif([], []))).toMatchObject({
    version: '2.1.0',
    runs: [{ tool: { driver: { name: 'bracelint', version, rules: [] } }, results: [] }],
  });
});

test('a result has its level, message, region and encoded path', () => {
  const [result] = runOf([finding({ severity: 'notice', file: 'my sites/a#1:é.conf', heldBack: 'in use' })]).results;
  expect(result).toMatchObject({ ruleId: 'old', level: 'note', message: { text: 'Retired.\nNot fixed: in use' } });
  expect(result.locations[0].physicalLocation).toEqual({
    artifactLocation: { uri: 'my%20sites/a%231%3A%C3%A9.conf' },
    region: { startLine: 3, startColumn: 5, endLine: 6, endColumn: 2 },
  });
});

test('every result points at a described rule, also one that is not configured', () => {
  const configured = [
    { id: 'other', url: 'the wiki' },
    { id: 'old', description: 'Shut down.\nUse v2.', url: 'https://example.com/old' },
  ];
  const { tool, results } = runOf([finding({ rule: 'syntax' }), finding()], configured);
  expect(results.map((result) => tool.driver.rules[result.ruleIndex].id)).toEqual(['syntax', 'old']);
  expect(tool.driver.rules.map((rule) => rule.helpUri)).toEqual([undefined, 'https://example.com/old', undefined]);
  expect(tool.driver.rules[1].shortDescription.text).toBe('Shut down.');
});

test('a fingerprint survives a move, and tells rules, files, words and repeats apart', () => {
  expect(fingerprints([finding({ line: 40, message: 'Gone.' })])).toEqual(fingerprints([finding()]));
  const others = [{}, {}, { rule: 'new' }, { file: 'b.conf' }, { identity: 'upstream older' }];
  expect(new Set(fingerprints(others.map(finding))).size).toBe(5);
});

test('a message cannot become a link', () => {
  const [result] = runOf([finding({ message: 'if [type] has [this](https://example.com)' })]).results;
  expect(result.message.text).toBe('if [type] has \\[this\\](https://example.com)');
});

test("beyond GitHub's limit the most severe results stay, and the log says how many do not", () => {
  const run = runOf([...Array(25_001).fill(finding({ severity: 'warning' })), finding()]);
  expect(run.results).toHaveLength(25_000);
  expect(run.results[0].level).toBe('error');
  expect(run.invocations[0].toolExecutionNotifications[0].message.text).toMatch(/left out.*: 2\./);
});
