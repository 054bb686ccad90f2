import type { Node } from '../../syntax/node.js';
import type { DocPlace } from '../dialect.js';
import { oneOf } from '../writing.js';

// What a node is: a command, a declaration, a setting or a rule.

const FAMILY = oneOf('ip ip6 inet arp bridge netdev');
const VERB = oneOf('add create insert replace delete destroy flush list reset rename get');
const KIND = oneOf('table chain set map flowtable counter quota limit secmark synproxy rule element');
export const CT_OBJECT = oneOf('helper timeout expectation');
export const VARIABLE = oneOf('define redefine');
const NO_RULE = oneOf('type policy flags comment devices define redefine undefine include');

export interface Command {
  /** Whether it makes what it names. Otherwise that must be there. */
  declares: boolean;
  kind: string;
  /** The family and name of its table, unless it stands in a fragment of one. */
  table: string | undefined;
  name: string;
}

/** A node that names a table or something in one, in a table's block or as a command of its own. */
export function commandOf({ node, up }: DocPlace): Command | undefined {
  const isTop = !up?.up;
  if (!isTop && (node.type !== 'block' || up.up?.up)) return undefined;
  const words = node.words.slice(0, 7);
  const verb = VERB.test(words[0]) ? words.shift() : undefined;
  if (words[0] === 'ct' && CT_OBJECT.test(words[1])) words.splice(0, 2, `ct ${words[1]}`);
  else if (!KIND.test(words[0])) return undefined;
  const kind = words.shift() ?? '';
  // A file of rules may be included in a chain, and `counter accept` declares nothing.
  if (!verb && node.type !== 'block' && !/^(?:table|chain|rule|element)$/.test(kind)) return undefined;
  const declares = (!verb || verb === 'add' || verb === 'create') && kind !== 'rule' && kind !== 'element';
  if (kind !== 'table' && words.length === 1) return { declares, kind, table: up && tableOf(up), name: words[0] };
  const family = FAMILY.test(words[0]) && words.length > 1 ? words.shift() : 'ip';
  const table = `${family} ${words[0]}`;
  return words.length === 0 ? undefined : { declares, kind, table, name: kind === 'table' ? table : words[1] };
}

export function tableOf(place: DocPlace): string | undefined {
  let top = place;
  while (top.up?.up) top = top.up;
  return top.up ? commandOf(top)?.table : undefined;
}

export function isChain({ type, words }: Node): boolean {
  return type === 'block' && (words[0] === 'chain' || words[1] === 'chain');
}

export function isRule({ name, hasWords }: Node): boolean {
  return hasWords && !NO_RULE.test(name);
}

export function isHook({ name, words }: Node): boolean {
  return name === 'type' && words[2] === 'hook';
}

/** A rule's words, less those that neither match nor decide. */
export function essenceOf({ words }: Node): string {
  return words
    .join(' ')
    .replace(/(?:^| )comment .*/s, '')
    .replace(/(?:^| )counter(?: name \S+| packets \d+ bytes \d+)?(?= |$)/, '')
    .trim();
}

/** The verdict of a rule that every packet matches. */
export function finalVerdict(node: Node): string | undefined {
  return /^(?:log\b.*? )?(accept|drop|return|goto(?= )|reject)(?: with [\w -]+| \S+)?$/s.exec(essenceOf(node))?.[1];
}
