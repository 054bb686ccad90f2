// The rules in rules/valid and rules/guard: what each program refuses, and what no fix may bring about.
import fs from 'node:fs';
import { describe, expect, it } from 'vitest';
import { builtInGuards, configOfPacks, readConfig } from '../../src/config/load.ts';
import { runExamples } from '../../src/run/examples.ts';
import { root } from '../support/machine.mjs';

const config = configOfPacks([]);
const files = fs
  .readdirSync(`${root}rules`, { recursive: true })
  .filter((file) => /^(?:valid|guard).*\.yml$/.test(file));

it.each(files)('%s is a valid config, and is built in', (file) => {
  const own = readConfig(file, (path) => fs.readFileSync(`${root}rules/${path}`)).rules.map(({ id }) => id);
  expect(builtInGuards().map(({ id }) => id)).toEqual(expect.arrayContaining(own));
});

describe.each(builtInGuards().map((rule) => [rule.id, rule]))('%s', (id, rule) => {
  it('is explained, and its examples pass', () => {
    const { message, description, tests, definition } = rule;
    expect(message).toMatch(/\.$/);
    expect(description).toMatch(/\.$/);
    expect(Math.min(tests.valid.length, tests.invalid.length)).toBeGreaterThan(0);
    if (id.startsWith('valid/')) expect(definition.undecided).toBe('ignore');
    expect(runExamples(rule, config).filter(({ fault }) => fault)).toEqual([]);
  });
});
