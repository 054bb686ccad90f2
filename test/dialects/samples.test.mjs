import { describe, expect, it } from 'vitest';
import { builtInDialects } from '../../src/dialects/registry.ts';
import { run } from '../support/engine.mjs';
import { folder, itWith } from '../support/machine.mjs';
import { sample, samples } from '../support/samples.mjs';

const utf16be = (text) => Buffer.from(text, 'utf16le').swap16();
const mixedEnds = (text) => text.replace(/^(.*)\n/gm, (_, line) => line + (/[eo]/.test(line) ? '\n' : '\r\n'));

/** Ways in which people save a file. */
const SAVED = {
  'as it is': (text) => Buffer.from(text),
  'with CRLF': (text) => Buffer.from(text.replaceAll('\n', '\r\n')),
  'with CR': (text) => Buffer.from(text.replaceAll('\n', '\r')),
  'with mixed line ends': (text) => Buffer.from(mixedEnds(text)),
  'with no final line end': (text) => Buffer.from(text.trimEnd()),
  'with a byte-order mark': (text) => Buffer.from(`\ufeff${text}`),
  'in UTF-16LE': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'in UTF-16BE': (text) => utf16be(`\ufeff${text}`),
  'in UTF-16 with no mark': (text) => Buffer.from(text, 'utf16le'),
  'in Latin-1': (text) => Buffer.from(text.replaceAll('kept', 'képt'), 'latin1'),
};

it('has a sample of every dialect that has structure', () => {
  expect(new Set([...samples.map(({ dialect }) => dialect), 'text'])).toEqual(new Set(builtInDialects.keys()));
});

describe.each(samples)('$path', ({ path, text, fixed, rule }) => {
  it.each(Object.entries(SAVED))('loses only its retired block when saved %s', (_how, save) => {
    const result = run(rule, { [path]: save(text) }, { fix: true });
    expect(result.findings.filter(({ severity }) => severity !== 'notice')).toEqual([]);
    expect(result.changes[0].after.toString('latin1')).toBe(save(fixed).toString('latin1'));
    const clean = run(rule, { [path]: text }).findings;
    expect(result.beforeFixes.map(({ line, column }) => [line, column])).toEqual(
      clean.map(({ line, column }) => [line, column]),
    );
  });
});

describe.each([
  ['nginx', 'nginx.conf', (file) => ['-t', '-q', '-p', '.', '-e', 'stderr', '-g', 'pid nginx.pid;', '-c', file]],
  ['named-checkconf', 'named.conf', (file) => [file]],
  ['dhcpd', 'dhcpd.conf', (file) => ['-t', '-cf', file]],
  [
    'varnishd',
    'default.vcl',
    (file) => ['-C', '-j', 'none', '-p', 'vcc_err_unref=off', '-n', `${file}.work`, '-f', file],
  ],
  ['keepalived', 'keepalived.conf', (file) => ['-t', '-f', file]],
  ['logrotate', 'logrotate.d/apps', (file) => ['-d', '-s', `${file}.state`, file]],
])('%s', (program, path, args) => {
  itWith(program, 'accepts the fixed sample, and refuses it with a brace missing', () => {
    const { text, fixed, rule } = sample(path);
    const here = folder({
      [path]: text,
      '.bracelint.yml': JSON.stringify({ ignore: ['*.yml'], rules: { old: rule } }),
    });
    expect(here.bracelint('check', '--fix', path).status).toBe(0);
    expect(here.read(path)).toBe(fixed);
    const accepted = here.exec(program, args(here.at(path)));
    expect(accepted.status, accepted.stderr.slice(0, 500)).toBe(0);
    here.write({ [path]: fixed.replace(/ \{$/gm, '') });
    expect(here.exec(program, args(here.at(path))).status).not.toBe(0);
  });
});
