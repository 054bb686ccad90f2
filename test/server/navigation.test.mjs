import { expect, it } from 'vitest';
import { CONFIG_MAP, editor, MODULE, SHOP } from './editor.mjs';

const tree = (symbols) => symbols.map(({ name, children }) => (children.length > 0 ? [name, tree(children)] : name));
const withDeclaration = (includeDeclaration) => ({ context: { includeDeclaration } });

it('goes to a definition and to included files, and finds references', async () => {
  const e = await editor({ ...SHOP, 'sites/half.conf': 'server {\n' });
  for (const name of Object.keys(SHOP)) await e.open(name);
  await e.type('upstreams.conf', 'upstream', '# Unsaved\nupstream');
  for (const words of ['billing', 'proxy_pass http://billing'])
    expect(await e.places('definition', 'sites/shop.conf', words)).toEqual(['upstreams.conf:2 upstream billing']);
  expect(await e.places('definition', 'sites/shop.conf', 'listen')).toEqual([]);
  expect(await e.places('definition', 'nginx.conf', 'upstreams')).toEqual(['upstreams.conf:1']);
  expect(await e.places('definition', 'nginx.conf', '*.conf')).toEqual(['sites/half.conf:1', 'sites/shop.conf:1']);
  const use = expect.stringMatching(/^sites\/shop.conf:7 .*billing/);
  expect(await e.places('references', 'upstreams.conf', 'billing', withDeclaration(false))).toEqual([use]);
  expect(await e.places('references', 'sites/shop.conf', 'billing', withDeclaration(true))).toEqual([
    'upstreams.conf:2 upstream billing',
    use,
  ]);
});

it('tells apart the names in one expression', async () => {
  const e = await editor(MODULE);
  await e.open('main.tf');
  expect(await e.places('definition', 'main.tf', 'size')).toEqual(['variables.tf:1 variable "size"']);
  expect(await e.places('definition', 'main.tf', 'var.zone')).toEqual(['variables.tf:2 variable "zone"']);
  expect(await e.places('definition', 'main.tf', 'input')).toEqual([]);
  expect(await e.places('references', 'main.tf', 'zone', withDeclaration(false))).toEqual(['main.tf:2 var.zone']);
});

it('finds its way in embedded config, and outlines it', async () => {
  const e = await editor({ 'map.yaml': CONFIG_MAP, 'a.tf': 'locals {\n  a = 1\n}\n' });
  await e.open('map.yaml');
  expect(await e.places('definition', 'map.yaml', 'app;')).toEqual(['map.yaml:5 upstream app']);
  expect(await e.places('references', 'map.yaml', 'app {')).toEqual([expect.stringMatching(/^map.yaml:12 /)]);
  const symbols = await e.ask('documentSymbol', 'map.yaml', '');
  expect(tree(symbols)).toEqual(['upstream app', ['server 80', ['location /']]]);
  expect(symbols[0].range).toEqual({ start: { line: 4, character: 4 }, end: { line: 6, character: 5 } });
  await e.open('a.tf');
  expect(tree(await e.ask('documentSymbol', 'a.tf', ''))).toEqual([['locals', ['a']]]);
});

it('gives a flat outline to an editor that knows no other', async () => {
  const e = await editor(SHOP, { capabilities: {} });
  await e.open('sites/shop.conf');
  const symbols = await e.ask('documentSymbol', 'sites/shop.conf', '');
  expect(symbols.map(({ name, containerName, location }) => [name, containerName, location.range.start.line])).toEqual([
    ['server 80', undefined, 0],
    ['location /', 'server 80', 2],
    ['location /pay', 'server 80', 5],
  ]);
});
