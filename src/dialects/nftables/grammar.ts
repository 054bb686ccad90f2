import { matchEnd } from '../../syntax/chars.js';
import type { Grammar, Scanner } from '../../syntax/grammar.js';
import { pattern, quoted, toLineEnd } from '../../syntax/lexemes.js';
import type { Node } from '../../syntax/node.js';

const DECLARATION = /^(?:(?:add|create|delete|destroy) )?(?:table|chain|set|map|flowtable) /;
const OBJECT = /^(add |create )?(?:counter|quota|limit|secmark|synproxy|tunnel|ct (?:helper|timeout|expectation)) /;
const OBJECT_BODY =
  /\{\s{0,200}(?:[}#]|(?:packets|over|until|used|rate|type|protocol|l3proto|mss|comment)\b|\d+ [km]?bytes|"\w+:)/y;

/** Every `{` opens a set, but that of a declaration or of a chain without a name. */
function opensValue({ words, text }: Scanner, node: Node, at: number): boolean {
  const last = words[words.length - 1];
  if (last === 'jump' || last === 'goto') return false;
  const head = `${words.slice(0, 3).join(' ')} `;
  if (DECLARATION.test(head)) return false;
  // `counter a { }` is an object, and `counter ip saddr { … }` a rule.
  const object = OBJECT.exec(head);
  if (!object || words.includes('map')) return true;
  return !object[1] && node.parent?.name !== 'table' && matchEnd(OBJECT_BODY, text, at) < 0;
}

export const grammar: Grammar = {
  comments: [toLineEnd('#')],
  strings: [quoted('"', { escapes: 'none' })],
  others: [pattern('token', '=', /(?<![!=<>])=(?!=)/y), pattern('opaque', '$', /\$\{[^\s{}]{1,200}\}/y)],
  separators: ',',
  splices: true,
  semicolon: 'optional',
  newline: true,
  opensValue,
  resumes: ({ words }, { text }, next) =>
    /^(?:jump|goto)$/.test(words[words.length - 1]) && matchEnd(/(?<=\}[ \t]{1,20})comment\b/y, text, next) > 0,
  words: (words) => (words.length > 1 ? words.filter((word, index) => index === 0 || word !== '=') : words),
  placeholder: /^\$/,
};
