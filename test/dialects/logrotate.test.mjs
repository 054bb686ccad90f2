import { describe, expect, it } from 'vitest';
import { expectKept, expectRemoved, invalidIn, lines } from '../support/short-configs.mjs';

const conf = (text) => ({ 'logrotate.conf': lines(text) });

describe('a removal', () => {
  it.each([
    [conf('/old/a.log ; /live/a.log { daily }'), '/old/*', /also serves `\/live\/a.log`/],
    [conf('/a { compresscmd /bin/xz ; compressext .xz }'), 'compresscmd', /no `compresscmd`/],
  ])('from %j of %s is held back', expectKept);

  it.each([
    [conf('/old/a.log /old/b.log { daily } /live/a.log { daily }'), '/old/*'],
    [conf('/a /b { daily ; missingok }'), '/a > daily'],
  ])('from %j of %s is made', expectRemoved);
});

it.each([
  [
    { ...conf('include logrotate.d ; /a { daily }'), 'logrotate.d/a': lines('/a { weekly }') },
    ['logrotate-duplicate logrotate.conf:2'],
  ],
  [conf('ignoreduplicates ; /a { daily } /a { weekly }'), []],
])('in %j, finds %j', (files, found) => {
  expect(invalidIn(files)).toEqual(found);
});
