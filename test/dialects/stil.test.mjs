import { expect, it } from 'vitest';
import { check, expectFix, expectHeld, parseAs, remove, run, sketch } from '../support/engine.mjs';
import { folder } from '../support/machine.mjs';
import { sample } from '../support/samples.mjs';

const { text } = sample('chip.stil');
const chip = { 'chip.stil': text };
const valid = { extends: ['bracelint:valid'] };

it.each([
  ['Ann {* a "b } *} V { x = #%1; }', 'Ann|a "b }; V{x|#%1;}'],
  ['Ann{**}Ann {*a*};W t;', 'Ann|; Ann|a; W|t;'],
  ["g='\"a'b\" + c' { ScanIn; }", 'g|"a\'b" + c{ScanIn;}'],
  ['start:V { "a"[0]=\\r2 1; } "p 1" : Call c;', 'V{a[0]|\\r2|1;} Call|c;'],
  ['Title "C:\\"; a::b c;', 'Title|C:\\; a::b|c;'],
])('reads %j', (source, tree) => {
  expect(sketch(parseAs('stil', source))).toBe(tree);
});

it.each([
  ['Ann {* a }', /annotation is never closed/],
  ["Period '10ns;\nA 'b';", /quote is never closed/],
  ["Period '10ns'\nWaveforms { }", /`;` is missing/],
])('refuses %j', (source, message) => {
  expect(() => parseAs('stil', source)).toThrow(message);
});

it.each([
  '^ Timing fast',
  'Timing > WaveformTable one',
  'MacroDefs > load',
  'Signals > clk',
  'Signals > d*',
  'SignalGroups > all',
  'Pattern scan',
  '^ PatternBurst',
])('keeps %s while it is used', (selector) => {
  expectHeld(remove(selector), chip, /still used at chip\.stil/);
});

it.each([
  ['W one', chip, /another waveform table/],
  ['PatternExec > Timing', chip, /would run without/],
  ['PatList > scan', chip, /cannot do without/],
  ['V', { 'a.stil': 'Pattern p {\n  again: V { }\n  Goto again;\n}' }, /label again/],
  ['Signals > b[1]', { 'a.stil': "Signals { b[0] In; b[1] In; }\nSignalGroups { g = 'b[0..1]'; }" }, /still used/],
  [
    'Timing a > WaveformTable',
    { 'a.stil': 'Timing a { WaveformTable w { } }\nTiming b { WaveformTable w { } }\nPattern p { W w; }' },
    /only where that block is selected/,
  ],
  [
    'Timing',
    { 'a.stil': 'Include "t.inc";\nPattern p { W w; }', 't.inc': 'Timing { WaveformTable w { } }' },
    /a\.stil:2/,
  ],
])('holds back the removal of %s', (selector, files, reason) => {
  expectHeld(remove(selector), files, reason);
});

it('reports an undefined name only in a whole test program', () => {
  expect(check(valid, chip)).toEqual([]);
  expect(check(valid, { 'chip.stil': text.replace('W one', 'W none') })).toEqual(['chip.stil:19']);
  expect(check(valid, { 'a.stil': 'STIL 1.0;\nPattern p { W none; }' })).toEqual([]);
});

it('writes a definition before its use, and sets one signal of a vector', () => {
  expectFix(
    { require: 'Timing t', fix: { insert: 'Timing t { }' } },
    { 'a.stil': ' STIL 1.0;\n+Timing t { }\n PatternExec { Timing t; }\n' },
  );
  expectFix(
    { in: 'C', require: 'a 1', fix: { set: 'a = 1;' } },
    { 'a.stil': '-C { a = 0; b = 0; }\n+C { a = 1; b = 0; }\n' },
  );
});

it('retires a pattern from its burst', () => {
  const before = 'PatternBurst b { PatList { old; new; } }\nPattern old { }\nPattern new { }\n';
  const { after } = run({ forbid: 'Pattern old', fix: 'retire' }, { 'a.stil': before }, { fix: true });
  expect(after['a.stil']).toBe('PatternBurst b { PatList { new; } }\nPattern new { }\n');
});

it('keeps working under rules that were written for generic', () => {
  expect(check({ files: '*.stil', dialect: 'generic', forbid: 'Signals' }, chip)).toHaveLength(1);
  const lookAlike = { 'a.stil': 'pins {\n  a\n  b\n}\n' };
  expect(check({ files: '*.stil', forbid: 'pins > b' }, lookAlike)).toEqual(['a.stil:3']);
  const broken = run({ files: '*.stil', forbid: 'b' }, { 'a.stil': 'STIL 1.0;\nSignals {\n  a In\n}\n' });
  expect(broken.findings.map(({ rule }) => rule)).toEqual(['syntax']);
});

it('reports each use of a signal that a commit takes away, sure or not', () => {
  const signals = 'Signals { clk In; }\n';
  const rest =
    "SignalGroups { all = 'clk'; }\nTiming { WaveformTable one {\nWaveforms { clk { P { '5ns' U; } } } } }\n";
  const here = folder({ 'a.stil': `STIL 1.0;\n${signals}${rest}` });
  here.commit();
  here.write({ 'a.stil': `STIL 1.0;\n${rest}` });
  expect(here.json('--since', 'HEAD').findings.map(({ line }) => line)).toEqual([2, 4]);
});
