import type { Node } from '../../syntax/node.js';
import type { Includes } from '../contract/includes.js';
import { childNamed } from '../writing.js';

/** What radiusd.conf comes with, as paths from its directory. */
const USUAL = new Map([
  ['confdir', '.'],
  ['raddbdir', '.'],
  ['modconfdir', 'mods-config'],
]);

/** A variable's value, if the statement's own file says it. */
function settingFor(name: string, { parent }: Node): string | undefined {
  if (!parent) return undefined;
  if (name === '.:name') return parent.name || undefined;
  if (name === '.:instance') return parent.words.at(-1);
  const value = childNamed(parent, name.replace(/^\./, ''))?.words[1];
  return value?.includes('$') ? undefined : value;
}

function expand(target: string, lookUp: (name: string) => string | undefined): string {
  return target
    .replace(/\$\{([^{}]*)\}/g, (written, name) => USUAL.get(name) ?? lookUp(name) ?? written)
    .replace(/\/$/, '/*');
}

export const includes: Includes = {
  names: ['$INCLUDE', '$-INCLUDE'],
  target: (node) => (node.words[1] === undefined ? undefined : expand(node.words[1], (name) => settingFor(name, node))),
  // Where the text has only been searched, a variable may be anything.
  generatedFrom: (target) =>
    /\$\{|\/$/.test(target) ? [expand(target, () => '*')].filter((glob) => /^(?:\.\/)?[^*.]/.test(glob)) : [],
  from: 'either',
  homes: ['/etc/raddb', '/etc/freeradius', '/etc/freeradius/3.0', '/usr/local/etc/raddb'],
  isOptional: ({ name }) => name === '$-INCLUDE',
  main: /^[ \t]*modules[ \t]*\{/m,
};
