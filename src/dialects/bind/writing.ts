import type { Node } from '../../syntax/node.js';
import type { Writing } from '../dialect.js';
import { childNamed, isTopLevel, NO_LIST, oneOf } from '../writing.js';
import { REPEATABLE } from './grammar.js';

/** Beside what may repeat anywhere, what is told apart by its first argument. */
const NAMED = oneOf('grant deny channel category inet unix !', 'i');
const DEFINITION = oneOf(
  'acl key primaries masters remote-servers parental-agents tls http dnssec-policy channel',
  'i',
);
/** Blocks whose children are settings. Any other is a list. */
const SETTINGS = oneOf(
  'options view zone logging channel key key-store tls http dnssec-policy server controls rate-limit dlz',
  'i',
);
const SYNONYMS = new Map([
  ['masters', 'primaries'],
  ['slave', 'secondary'],
]);

function isList({ type, name }: Node): boolean {
  return type === 'block' && !SETTINGS.test(name);
}

function setting(node: Node, block: Node): string[] {
  const name = node.name.toLowerCase();
  const { words } = node;
  const own = SYNONYMS.get(name) ?? name;
  if (name.startsWith('listen-on')) return [name, words.includes('port') ? words[words.indexOf('port') + 1] : '53'];
  if (name === 'check-names' && block.name === 'zone') return [name];
  if (block.type === 'root' || REPEATABLE.test(name) || NAMED.test(name))
    return name === '!' ? words : [own, ...words.slice(1, 2).map((word) => word.toLowerCase().replace(/\.$/, ''))];
  // A domain may have several keys, and `rrset-order` several rules.
  return /-(?:keys|anchors|order)$/.test(block.name) ? words : [own];
}

function takesEveryone(view: Node): boolean {
  const isAny = (name: string): boolean =>
    childNamed(view, name)?.children.every((entry) => entry.name === 'any') ?? true;
  return view.name === 'view' && isAny('match-clients') && isAny('match-destinations');
}

export const writing: Writing = {
  // In an address list, among update rules and among views, the first match decides.
  order: [
    { in: isList, adding: /^(?!(?:any|none)$)/i, before: /^(?:! ?)?(?:any|none|0\.0\.0\.0\/0)$/i },
    { in: isList, adding: /^!(?! ?any$)/, before: /^(?!!)/ },
    { in: /^update-policy/i, adding: /^deny /i, before: /^grant /i },
    { adding: (node) => node.name === 'view' && !takesEveryone(node), before: takesEveryone },
  ],
  defines: ({ type, name, words }) => (type === 'block' && DEFINITION.test(name) ? words[1] : undefined),
  setting,
  list: ({ words }) => (words.length > 2 ? NO_LIST : undefined),
  holdsList: isList,
  // An empty list is "nobody", where no list at all is the default. So too with `controls`.
  prunable: (block) =>
    isTopLevel(block)
      ? !/^(?:view|controls)$/i.test(block.name)
      : /^(?:zone|key|channel|server)$/i.test(block.name) ||
        (/^(?:forwarders|also-notify)$/i.test(block.name) && block.parent?.name === 'options'),
};
