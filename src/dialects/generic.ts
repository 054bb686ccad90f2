import type { Lexeme } from '../syntax/grammar.js';
import { quoted, threeCommentStyles } from '../syntax/lexemes.js';
import { Flag, type Node } from '../syntax/node.js';
import type { WordList } from './contract/writing.js';
import type { Dialect, DocPlace, FindInvariants } from './dialect.js';
import { extent, nagiosComment } from './generic-extent.js';
import { childNamed, NO_LIST } from './writing.js';

/** A string with backslash escapes. An apostrophe that follows a letter opens none. */
export function plainString(open: string, close = open): Lexeme {
  if (open !== "'") return quoted(open, { close });
  return quoted(open, { close, when: ({ text }, at) => !/\p{L}/u.test(text[at - 1] ?? '') });
}

const OPERATOR = /^(?:=>?|:)$/;

function nameOf(node: Node, usual: string | undefined): string | undefined {
  const { name, words, type, parent } = node;
  // rsyslog: `template(name="a" …)`.
  if (/^(?:template|ruleset|parser|lookup_table)\b/.test(name)) {
    const given = /[( ]name ?= ?([^\s)]+)/.exec(words.join(' '))?.[1];
    if (given) return given;
  }
  if (type !== 'block' || /[$%]$/.test(words[words.length - 1])) return undefined;
  // Nagios: `define host { host_name a }`.
  if (name === 'define') return (childNamed(node, 'name') ?? childNamed(node, `${words[1]}_name`))?.words[1];
  if (OPERATOR.test(words[1])) return name;
  if (words.length > 1) return usual;
  // `cell(a) { }`, or one of a collection: `pools { a { } }`, but not `devices { device { } }`.
  const isMember = /^\w+s$|^children$/.test(parent?.name ?? '') && !parent?.name.startsWith(name);
  return /^\w+\(([\w.-]+)\)$/.exec(name)?.[1] ?? (isMember ? name : undefined);
}

function list({ words }: Node): WordList | undefined {
  const from = OPERATOR.test(words[1]) ? 2 : 1;
  const last = words[words.length - 1];
  if (words[from] === '[' && last === ']') return { from: from + 1, fixed: 1, fewest: 0 };
  // Taking a word with a bracket in it, or one from between brackets, would cut a value in two.
  if (words.some((word) => /^[([]|^\\$/.test(word) || word.split('(').length !== word.split(')').length))
    return NO_LIST;
  return from === 2 ? { from, fewest: 1 } : undefined;
}

/** What reads as several statements here may be one to its program: `*.*;auth.none /log`, and a line `& stop` after it. */
const invariants: FindInvariants = (scope, addInvariant) => {
  const look = (parent: DocPlace): void => {
    const children = parent.children();
    let first = 0;
    children.forEach((place, index) => {
      const { node, doc } = place;
      const previous = children[index - 1];
      if (node.children.length > 0) look(place);
      if (node.name === '&' && previous) {
        const why = 'The line that starts with `&` would carry on another statement.';
        addInvariant({ place, topic: 'carries on', target: previous, why, needs: true });
      }
      if (previous?.node.end !== node.start || !previous.node.has(Flag.Terminated)) first = index;
      if (node.type !== 'statement' || node.has(Flag.Terminated) || /^[ \t]*\}/.test(doc.text.substr(node.end, 20)))
        return;
      const why = 'The `;` on this line may be part of one value, and the rest of it would stay.';
      for (let at = first; at < index; at++) {
        addInvariant({ place: children[at], topic: 'next piece', target: children[at + 1], why, needs: true });
        addInvariant({ place: children[at + 1], topic: 'last piece', target: children[at], why, needs: true });
      }
    });
  };
  scope.roots.forEach(look);
};

export const generic: Dialect = {
  name: 'generic',
  detection: { optIn: true, files: [] },
  grammar: {
    comments: [...threeCommentStyles({ at: 'word' }), nagiosComment],
    strings: [plainString('"'), plainString("'")],
    semicolon: 'optional',
    newline: true,
    takesLaterBrace: () => true,
    ...extent,
  },
  names: { of: nameOf, isInert: ({ name, parent }) => name === 'alias' && parent?.name === 'define' },
  semantics: { invariants },
  writing: {
    list,
    // `a=1` is the setting `a`, and `a = ( { … } )` is too.
    setting: ({ name, words, type }) =>
      OPERATOR.test(words[1]) || (type === 'statement' && /^[\w.-]+=/.test(name)) ? [name.split('=')[0]] : undefined,
    chains: ['else', 'elsif', 'elseif', 'elif'],
  },
};

export const text: Dialect = {
  name: 'text',
  detection: { optIn: true, files: [] },
  grammar: { comments: [], strings: [], braces: 'none' },
};
