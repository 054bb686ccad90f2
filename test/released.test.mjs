// What users have come to rely on, recorded in test/snapshots. A change to one of those files must be an addition or
// a corrected result: `npx vitest run test/released --update` writes them again.
import fs from 'node:fs';
import { describe, expect, it } from 'vitest';
import * as library from '../dist/index.mjs';
import { run } from './support/engine.mjs';
import { folder, root } from './support/machine.mjs';
import { configsOf, PROGRAMS, pick, targetsIn } from './support/programs.mjs';

const PACKS = ['recommended', 'nginx', 'terraform', 'bind', 'bigip', 'logstash'].map((name) => `bracelint:${name}`);
const REMOVALS_A_DIALECT = 150;
const RETIREMENTS_A_DIALECT = 40;

it('exports the same functions and types', async () => {
  const declarations = fs.readFileSync(`${root}dist/types/index.d.ts`, 'utf8');
  const declared = [...declarations.matchAll(/\{([^}]*)\}/g)].flatMap(([, names]) => names.match(/\w+/g));
  const lines = [`functions: ${Object.keys(library).sort().join(' ')}`, `declared: ${declared.sort().join(' ')}`];
  await expect(`${lines.join('\n')}\n`).toMatchFileSnapshot('snapshots/exports.txt');
});

it('gives the same JSON report and baseline digests', async () => {
  const here = folder({ '.bracelint.yml': JSON.stringify({ extends: PACKS }) });
  fs.cpSync(`${root}examples`, here.at('examples'), { recursive: true });
  fs.cpSync(`${root}test/programs/nginx`, here.at('nginx'), { recursive: true });
  const { findings, ...rest } = here.json('check');
  const lines = [rest, ...findings].map((part) => `${JSON.stringify(part)}\n`);
  await expect(lines.join('')).toMatchFileSnapshot('snapshots/report.txt');
  const before = new Set(fs.readdirSync(here.directory));
  here.bracelint('check', '--update-baseline');
  const baseline = fs.readdirSync(here.directory).find((name) => !before.has(name));
  await expect(here.read(baseline)).toMatchFileSnapshot('snapshots/baseline.txt');
});

describe.each(Object.entries(PROGRAMS))('%s', (dialect, [, name]) => {
  function verdictOn({ text, selector }, fix) {
    const rule = { forbid: selector, dialect, ...fix };
    const { changes, findings, plans, notes } = run(rule, { [name]: Buffer.from(text) }, { fix: true });
    const lineCount = (value) => value.split('\n').length;
    const verdict = changes[0] ? `${lineCount(text) - lineCount(changes[0].newText)} lines go` : findings[0].heldBack;
    const remarks = plans.flatMap((plan) => plan.remarks).map(({ message, line }) => `${message} (line ${line})`);
    return `${selector}\n${[verdict, ...remarks, ...notes.map(({ message }) => message)].map((line) => `    ${line}\n`).join('')}`;
  }

  it('gets the same verdicts on removals and retirements', async () => {
    const targets = configsOf(dialect).flatMap((text) => targetsIn(dialect, text));
    const blocks = targets.filter(({ node }) => node.type === 'block');
    const verdicts = [
      '# Removals\n',
      ...pick(targets, REMOVALS_A_DIALECT, 1).map((target) => verdictOn(target, { fix: 'remove' })),
      '# Retirements\n',
      ...pick(blocks, RETIREMENTS_A_DIALECT, 1).map((target) => verdictOn(target, { fix: 'retire', also: '*' })),
    ];
    await expect(verdicts.join('')).toMatchFileSnapshot(`snapshots/verdicts-${dialect}.txt`);
  });
});
