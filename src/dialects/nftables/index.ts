import { matchEnd } from '../../syntax/chars.js';
import { Flag } from '../../syntax/node.js';
import type { BuiltIn, Dialect } from '../dialect.js';
import { onlyOnce } from '../only-once.js';
import { grammar } from './grammar.js';
import { invariants } from './invariants.js';
import { isChain } from './parts.js';
import { flushesAll, references, variableOrder } from './references.js';
import { refactoring, writing } from './writing.js';

/** In a table or a chain, even the last thing needs a `;` or a line end. */
const separators: BuiltIn = {
  config: (root, report) =>
    root.walk((place) => {
      const { node, doc } = place;
      const isChecked = node.parent && (node.parent.name === 'table' || isChain(node.parent)) && !doc.template;
      if (isChecked && !node.has(Flag.Terminated) && matchEnd(/[ \t]*[^\s#;\\]/y, doc.text, node.end) > 0)
        report(place);
    }),
};

const emptySets: BuiltIn = {
  config: (root, report) =>
    root.walk((place) => {
      const { node, doc } = place;
      if (node.type !== 'statement' || /^(?:(?:re)?define|devices)$/.test(node.name)) return;
      if (
        /\{\s*\}/.test(
          doc
            .slice(node)
            .replace(/"[^"]*"/g, '"')
            .replace(/#.*/g, ''),
        )
      )
        report(place, {}, !doc.template);
    }),
};

export const nftables: Dialect = {
  name: 'nftables',
  detection: {
    replacesGeneric: true,
    files: ['nftables.conf', '*.nft', '*.nftables'],
    usually: {
      files: ['*nftables*', '*nftables*/*'],
      shape:
        /^[ \t]*(?:(?:table|chain|set|map) [^{}=;\r\n]{1,80}\{|define \w+ *=|flush ruleset|add (?:rule|element) )/m,
    },
    clues: [
      /flush[ \t]+ruleset[ \t]*;?[ \t]*$/,
      /table[ \t]+(?:ip6?|inet|arp|bridge|netdev)[ \t]+[\w.§-]+[ \t]*\{/,
      /type[ \t]+(?:filter|nat|route)[ \t]+hook[ \t]+\w+[^;\r\n]{1,80}priority/,
      /(?:type[ \t]+(?:ipv[46]_addr|inet_service|ether_addr)\b|elements[ \t]*=[ \t]*\{(?=\s*[\d$]))/,
      /(?:add|insert)[ \t]+(?:rule|chain|element|set)[ \t]+(?:ip6?|inet|arp|bridge|netdev)[ \t]/,
    ],
  },
  grammar,
  includes: { names: ['include'], from: 'either', homes: ['/etc', '/etc/nftables', '/etc/sysconfig'] },
  symbols: references,
  names: { of: () => undefined },
  semantics: { invariants },
  validation: {
    // Any other file may add to what the kernel already has.
    isWhole: flushesAll,
    checks: {
      'nftables-separator': separators,
      'nftables-empty-set': emptySets,
      'nftables-early-variable': variableOrder('early'),
      'nftables-variable-twice': variableOrder('twice'),
      'nftables-once': onlyOnce(({ node, up }) =>
        node.name === 'policy' && up && isChain(up.node) ? node.name : undefined,
      ),
    },
  },
  writing,
  refactoring,
};
