import fc from 'fast-check';
import { expect, it } from 'vitest';
import { decode, encode } from '../../src/syntax/encoding.ts';
import { check, configOf, expectHeld, remove, run } from '../support/engine.mjs';

const latin1 = (text) => Buffer.from(text, 'latin1');

it('gives back any bytes that it takes for text', () => {
  const chunk = fc.oneof(
    fc.uint8Array({ min: 1, maxLength: 4 }),
    fc.string({ unit: 'binary' }).map((text) => Buffer.from(text)),
  );
  fc.assert(
    fc.property(
      fc.constantFrom([], [0xef, 0xbb, 0xbf], [0xff, 0xfe], [0xfe, 0xff]),
      fc.array(chunk),
      (mark, chunks) => {
        const bytes = Buffer.concat([Buffer.from(mark), ...chunks]);
        const decoded = decode(bytes);
        fc.pre(decoded !== undefined);
        expect(encode(decoded.text, decoded.encoding).equals(bytes)).toBe(true);
      },
    ),
    { seed: 1, numRuns: 1000 },
  );
});

it('matches accented words in a code page, and in UTF-8 with a stray byte', () => {
  expect(check({ forbid: 'root /café' }, { 'nginx.conf': latin1('root /café;') })).toEqual(['nginx.conf:1']);
  const mixed = Buffer.concat([Buffer.from('root /café;\n# '), Buffer.of(0xff), Buffer.from(' é\n')]);
  const { changes } = run(remove('root /café'), { 'nginx.conf': mixed }, { fix: true });
  expect(changes[0].after).toEqual(mixed.subarray(mixed.indexOf('#')));
});

it('inserts text in the encoding of the file, or not at all', () => {
  const insert = (text) => ({ require: 'root', fix: { insert: `root /${text};` } });
  const files = { 'nginx.conf': latin1('# Grüße\n') };
  expect(run(insert('é'), files, { fix: true }).changes[0].after).toEqual(latin1('# Grüße\nroot /é;\n'));
  expectHeld(insert('日本'), files, /encoding cannot hold "日"/);
  expectHeld(insert('é'), { 'nginx.conf': latin1('# \xef\xf0\xe8\xe2\xe5\xf2\n') }, /cannot hold/);
});

it('skips a binary file, and checks an empty one', () => {
  const { files, skipped, findings } = run(
    { require: 'events' },
    { 'a/nginx.conf': Buffer.of(1, 0, 0, 2, 0), 'b/nginx.conf': '' },
  );
  expect({ files, skipped, findings }).toMatchObject({
    files: 1,
    skipped: 1,
    findings: [{ file: 'b/nginx.conf', line: 1 }],
  });
});

it('does not take damaged UTF-16 for a binary file', () => {
  const bytes = Buffer.from('\ufeffgzip on;', 'utf16le').subarray(0, -1);
  expect(run({ forbid: 'gzip' }, { 'nginx.conf': bytes }).failures).toMatchObject([
    { message: expect.stringContaining('UTF-16') },
  ]);
});

it.each([
  ['a byte-order mark and CRLF', (text) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`)],
  ['CR', (text) => Buffer.from(text.replaceAll('\n', '\r'))],
  ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['Latin-1', latin1],
])('reads a config saved with %s', (_how, save) => {
  const team = save('rules:\n  a:\n    forbid: x\n    message: Grüße\n');
  expect(configOf({ extends: './team.yml' }, { 'team.yml': team }).rules).toMatchObject([
    { id: 'a', message: 'Grüße' },
  ]);
});
