import { MASK } from '../../syntax/chars.js';
import type { Scanner } from '../../syntax/grammar.js';
import { quoted, toLineEnd } from '../../syntax/lexemes.js';
import { Flag } from '../../syntax/node.js';
import type { FindInvariants } from '../dialect.js';
import { type Dialect, list } from '../dialect.js';
import { builtIns, pathsOf } from './checks.js';
import { writing } from './writing.js';

function startsPath(text: string, at: number): boolean {
  return /[/~"']/.test(text[at] ?? '');
}

/** A header's paths may run over several lines, up to its `{`. */
function continuesHeader({ words, text }: Scanner, end: number, next: number): boolean {
  const isHeader = /^[/~]/.test(words[0]) || (words.length === 1 && /["']/.test(text[end - 1]));
  return isHeader && (startsPath(text, next) || text[next] === '{' || text.charCodeAt(next) === MASK.value);
}

/** Template tags can part the lines of a header, which then read as statements. */
const invariants: FindInvariants = ({ roots }, addInvariant) => {
  for (const places of roots.map((root) => root.children())) {
    for (const [index, place] of places.entries()) {
      const { node, doc } = place;
      const next = places[index + 1];
      const isNear = next?.doc === doc && !/\n\s*\n/.test(doc.text.slice(node.end, next.node.start));
      if (node.type !== 'statement' || !(startsPath(doc.text, node.start) || node.has(Flag.Supplies))) continue;
      const target = next?.node.type === 'block' && (isNear || startsPath(doc.text, node.start)) ? next : undefined;
      const why = 'Part of its header is written by the template, and would join the next block.';
      addInvariant({ place, topic: 'header', target, why });
    }
  }
};

export const logrotate: Dialect = {
  name: 'logrotate',
  detection: {
    files: ['logrotate.conf', 'logrotate.d/*', '*.logrotate'],
    clues: [
      /(?:missingok|notifempty|delaycompress|copytruncate|sharedscripts|endscript|dateext|nocompress)[ \t]*$/,
      /rotate[ \t]+(?:\d+|§+)[ \t]*$/,
      /\/var\/log\/[^\r\n;{]{1,300}\s*\{/,
    ],
  },
  grammar: {
    // `/var/log/*.log` and `a#b` hold no comment.
    comments: [toLineEnd('#', { at: 'line' })],
    strings: [quoted('"', { oneLine: true, at: 'word' }), quoted("'", { oneLine: true, at: 'word' })],
    escapes: true,
    newline: true,
    assign: { operators: ['='], value: 'words' },
    continues: continuesHeader,
    takesLaterBrace: () => true,
    script: {
      names: list('prerotate postrotate firstaction lastaction preremove'),
      end: /^[ \t]*(endscript)(?=\s|$)/gm,
    },
    check: ({ type, parent, name }) =>
      type === 'block' && parent?.type === 'block' && name.startsWith('/') ? 'Blocks cannot be nested.' : undefined,
  },
  includes: {
    names: ['include'],
    from: 'main',
    homes: ['/etc'],
    suffixes: ['/*'],
    skips: /(?:~|,v|\.(?:disabled|swp|bak|cfsaved|rpm\w+|(?:dpkg|ucf)-\w+))$/,
  },
  names: { of: () => undefined, aliases: pathsOf },
  semantics: { invariants },
  validation: { checks: builtIns },
  writing,
};
