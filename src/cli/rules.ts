import { stringify } from 'yaml';
import type { Config } from '../config/config.js';
import { configOfPacks } from '../config/load.js';
import { didYouMean } from '../config/nearest.js';
import { packNames } from '../config/packs.js';
import { UserError } from '../errors.js';
import { configOnDisk } from '../files/config-on-disk.js';
import { locate } from '../files/locate.js';
import { counted, printable } from '../report/printable.js';
import type { Rule } from '../rules/rule.js';
import { invalidExamples, runExamples } from '../run/examples.js';
import type { Flags } from './arguments.js';
import { stdout, warn } from './output.js';
import { currentDirectory, pointOutMisnamed } from './project.js';
import { Exit } from './run.js';

function configOf(flags: Flags): Config {
  const cwd = currentDirectory();
  const { root, config } = locate(cwd);
  const settings = configOnDisk(flags.config ?? config, root, cwd);
  if (flags.config === undefined) pointOutMisnamed(root, cwd, settings);
  return settings;
}

/** A rule of the config, or else of any pack. */
function ruleNamed(id: string, config: Config): Rule {
  const rules = [...config.rules, ...configOfPacks(packNames).rules];
  const rule = rules.find((known) => known.id === id);
  if (!rule)
    throw new UserError(
      'usage',
      `There is no rule "${id}".${didYouMean(
        id,
        rules.map((known) => known.id),
      )}`,
    );
  return rule;
}

function indented(text: string, by = '    '): string {
  return `${text.trimEnd().replace(/^(?=.)/gm, by)}\n`;
}

function explain({ id, severity, description, url, tests, definition }: Rule): string {
  const { tests: _tests, description: _description, explain: _explain, ...written } = definition;
  const invalid = invalidExamples(tests).map(
    ({ code, output }) => `Reported:\n${indented(code)}${output === undefined ? '' : `Fixed:\n${indented(output)}`}`,
  );
  const valid = (tests?.valid ?? []).map((code) => `Accepted:\n${indented(code)}`);
  const about = [description, url].flatMap((text) => (text ? `${text.trim()}\n` : []));
  return [`${id} (${severity})\n`, ...about, indented(stringify(written, { lineWidth: 0 })), ...invalid, ...valid].join(
    '\n',
  );
}

export function rules(operands: string[], flags: Flags): number {
  const config = configOf(flags);
  if (operands.length > 0) {
    stdout.write(printable(operands.map((id) => explain(ruleNamed(id, config))).join('\n')));
    return Exit.Clean;
  }
  const listed = flags.all ? configOfPacks(packNames).rules : config.rules;
  const width = Math.max(0, ...listed.map(({ id }) => id.length));
  for (const { id, severity, description, message, definition } of listed) {
    const gist = (description ?? message ?? '').trim().split(/(?<=\.)\s|\n/)[0];
    stdout.write(
      `${printable(`${id.padEnd(width)}  ${severity.padEnd(7)}  ${definition.fix ? 'fix' : '   '}  ${gist}`).trimEnd()}\n`,
    );
  }
  if (listed.length === 0) warn('The config has no rules. `bracelint rules --all` lists those of the packs.');
  return Exit.Clean;
}

export function test(operands: string[], flags: Flags): number {
  const config = configOf(flags);
  const chosen = operands.length > 0 ? operands.map((id) => ruleNamed(id, config)) : config.rules;
  let [passed, failed] = [0, 0];
  for (const rule of chosen) {
    for (const { name, code, fault } of runExamples(rule, config, flags.dialect)) {
      if (fault === undefined) passed++;
      else {
        failed++;
        stdout.write(printable(`FAIL ${rule.id} ${name}\n${indented(code)}${indented(fault, '  ')}\n`));
      }
    }
  }
  const untested = chosen.filter(({ tests }) => !tests).map(({ id }) => id);
  if (untested.length > 0) warn(`${counted(untested.length, 'rule')} without tests: ${untested.join(', ')}.`);
  stdout.write(`${passed} passed, ${failed} failed\n`);
  return failed > 0 ? Exit.Findings : Exit.Clean;
}
