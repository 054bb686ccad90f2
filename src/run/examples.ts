import type { Config } from '../config/config.js';
import { memorySource } from '../repository/source.js';
import type { RuleTests } from '../rules/definition.js';
import type { Rule } from '../rules/rule.js';
import { lint } from './lint.js';
import type { LintResult } from './result.js';

export interface ExampleResult {
  /** Which example, such as `invalid[2]`. */
  name: string;
  code: string;
  /** What went wrong, if anything. */
  fault: string | undefined;
}

const AFTER_EVERY_DATE = '9999-12-31';

/** Whether a config is whole can depend on its name, so a rule that asks gets its dialect's usual one. */
function fileFor({ tests, definition, dialects = [] }: Rule, config: Config): string {
  const usual =
    definition.whole || definition.builtin ? config.dialects.get(dialects[0])?.detection.files[0] : undefined;
  return tests?.file ?? usual?.replaceAll('*', 'example') ?? 'example';
}

/** Runs one rule on one text, whatever its `files` and `enforce-from` say. */
function runOn(code: string, rule: Rule, config: Config, dialect: string | undefined): LintResult {
  const alone: Rule = { ...rule, selects: () => true, ignores: undefined, dialects: undefined };
  const settings: Config = { ...config, rules: [alone], ignores: () => false, assigned: () => undefined };
  return lint({
    source: memorySource({ [fileFor(rule, config)]: code }),
    config: settings,
    files: { dialect },
    fix: {},
    today: AFTER_EVERY_DATE,
  });
}

function faultOf({ failures, beforeFixes }: LintResult): string | undefined {
  const syntax = beforeFixes.find(({ rule }) => rule === 'syntax');
  return failures[0]?.message ?? (syntax && `it does not parse at line ${syntax.line}: ${syntax.message}`);
}

function judgeValid({ beforeFixes: [found] }: LintResult): string | undefined {
  return found && `it should pass, but line ${found.line} is reported: ${found.message}`;
}

function judgeInvalid(result: LintResult, code: string, output: string | undefined): string | undefined {
  if (result.beforeFixes.length === 0) return 'it should be reported, but passes';
  const fixed = result.changes[0]?.newText ?? code;
  if (output === undefined || fixed.trimEnd() === output.trimEnd()) return undefined;
  const held = result.findings.find(({ heldBack }) => heldBack)?.heldBack;
  return `the fix should give\n${output.trimEnd()}\nbut ${held ? `was held back: ${held}` : `gives\n${fixed.trimEnd()}`}`;
}

/** Runs a rule's `tests`. They are read in the rule's first dialect, else in `fallback`, else as their content suggests. */
export function runExamples(rule: Rule, config: Config, fallback?: string): ExampleResult[] {
  const run = (name: string, code: string, judge: (result: LintResult) => string | undefined): ExampleResult => {
    const result = runOn(code, rule, config, rule.dialects?.[0] ?? fallback);
    return { name, code, fault: faultOf(result) ?? judge(result) };
  };
  return [
    ...(rule.tests?.valid ?? []).map((code, index) => run(`valid[${index}]`, code, judgeValid)),
    ...invalidExamples(rule.tests).map(({ code, output }, index) =>
      run(`invalid[${index}]`, code, (result) => judgeInvalid(result, code, output)),
    ),
  ];
}

export function invalidExamples(tests: RuleTests | undefined): { code: string; output?: string }[] {
  return (tests?.invalid ?? []).map((example) => (typeof example === 'string' ? { code: example } : example));
}
