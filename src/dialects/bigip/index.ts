import { isLineEnd, matchEnd, opensLine, skipBlanks, skipBlanksBack } from '../../syntax/chars.js';
import type { Embedded, Grammar, Scanner } from '../../syntax/grammar.js';
import { quoted, toLineEnd } from '../../syntax/lexemes.js';
import type { Node } from '../../syntax/node.js';
import { type Dialect, list } from '../dialect.js';
import { invariants } from './invariants.js';
import { refactoring } from './refactoring.js';
import { bigipNames, bigipReferences } from './references.js';
import { tclAsOnDevice, tclAsStock } from './tcl.js';
import { writing } from './writing.js';

const TCL_OBJECT = /^(?:(?:ltm|gtm) rule|pem irule|cli script|rule|when|proc) /;
const TCL_PARTS = new Set(list('implementation presentation html-help macro'));
const NAME_LISTS = new Set(list('vlans rules servers name-servers search role-acl monitor'));

function holdsTcl({ words, name, parent }: Node): boolean {
  if (parent?.type === 'root')
    return TCL_OBJECT.test(`${name} ${words[1] ?? ''} `) && !(name === 'proc' && words.length < 2);
  return parent?.name === 'definition' ? TCL_PARTS.has(name) : name === 'definition' && parent?.words[1] === 'icall';
}

/** `vlans { a b }` lists two names, where `{ context all }` is one property. */
function isListItem({ text }: Scanner, { parent: block }: Node): boolean {
  if (!block || !NAME_LISTS.has(block.name) || block.parent?.type === 'root') return false;
  return !isLineEnd(text.charCodeAt(skipBlanks(text, block.open + 1)));
}

const lineComment = toLineEnd('#');

/** `#` is data unless it starts a line, is a note after a brace, or is addressed to bracelint. */
function startsComment(text: string, at: number): boolean {
  if (opensLine(text, at) || matchEnd(/#[ \t]*bracelint-/y, text, at) >= 0) return true;
  return /[{}]/.test(text[skipBlanksBack(text, at) - 1]) && matchEnd(/[^{}"\r\n]{0,500}(?:[\r\n]|$)/y, text, at) >= 0;
}

function grammar(tcl: Embedded): Grammar {
  return {
    comments: [
      {
        ...lineComment,
        at: 'word',
        scan: (scanner, at) => (startsComment(scanner.text, at) ? lineComment.scan(scanner, at) : -1),
      },
    ],
    strings: [quoted('"', { at: 'word' })],
    escapes: true,
    splices: true,
    newline: true,
    takesLaterBrace: ({ parent }) => parent?.type === 'root',
    endsAfterWord: isListItem,
    embedded: (block) => (holdsTcl(block) ? tcl : undefined),
  };
}

export const bigip: Dialect = {
  name: 'bigip',
  detection: {
    files: ['bigip.conf', 'bigip_*.conf', '*.scf', '*.irule', '*.tmconf'],
    clues: [
      /(?:ltm|gtm|net|sys|cm|apm|asm|auth|security|pem|cli|wom|wam|analytics|ilx)(?: [a-z][a-z0-9-]*){1,4}(?: [^\s{;=]+| "[^"\r\n]*")? \{(?![^{}]{0,300};[ \t]*$)/,
      /(?:virtual|pool|monitor|profile \S+|snatpool|node|self|vlan|rule|class) [^\s{;=]+ \{(?=\s*(?:destination|members?|lb method|defaults from|snat|pool|monitor|when|ip protocol|profiles|netmask|tag|screen|reset on)\b[^;=\r\n]*$)/,
      /when [A-Z]+_[A-Z_]+(?: priority \d+)? ?\{/,
      /#TMSH-VERSION/,
    ],
  },
  grammar: { ...grammar(tclAsOnDevice), fallback: grammar(tclAsStock) },
  symbols: bigipReferences,
  names: bigipNames,
  semantics: { invariants },
  validation: {
    // The device heads each file that it saves.
    isWhole: ({ doc }) => /(?:^|\/)bigip\.conf$/.test(doc.path) && doc.text.startsWith('#TMSH-VERSION'),
  },
  writing,
  refactoring,
};
