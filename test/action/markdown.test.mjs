import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fenced, link, plain, prose } from '../../src/report/markdown.js';

const NAMED = { amp: '&', lt: '<', gt: '>' };
const shown = (markdown) =>
  markdown.replace(/&(?:#(\d+)|(\w+));/g, (_, code, name) => NAMED[name] ?? String.fromCharCode(code));

test('the usual words of config are left as they are', () => {
  const text = 'my__sites/billing_v1.conf:3 sets "Host" to $http_host (twice).';
  expect(plain(text)).toBe(text);
});

test('any text shows as itself, and has no character that starts markup', () => {
  const text = fc.string({ unit: fc.constantFrom(...'ab1 &#;<>\\`*_[]()|~$@!', '://', 'www.', '&lt;') });
  const property = fc.property(text, (given) => {
    expect(shown(plain(given)).replaceAll('\u200b', '')).toBe(given);
    expect(plain(given)).not.toMatch(/[<>\\`*[\]|~]|\b_|:\/\/|www\.|\$.*\$/);
    expect(shown(plain(given))).not.toMatch(/@\w|#\d/);
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
});

test('a message keeps its quoted words as code, unless they hold markup', () => {
  expect(prose('Unexpected `location @old` (`a_*`).')).toBe('Unexpected `location @old` (`a_*`).');
  expect(prose('`a|b` `<i>` `a``b`')).toBe('&#96;a&#124;b&#96; &#96;&lt;i&gt;&#96; &#96;a&#96;&#96;b&#96;');
});

test('a link goes only to the web, and its address cannot end it early', () => {
  expect(link('rule', 'https://example.com/a (b)|c')).toBe('[rule](https://example.com/a%20%28b%29%7Cc)');
  expect(link('rule', 'javascript:void(0)')).toBe('rule');
});

test('a fence is longer than any run of backticks in it', () => {
  expect(fenced('diff', '````\n')).toBe('`````diff\n````\n`````');
  expect(fenced('suggestion', '')).toBe('```suggestion\n```');
});
