import type { Doc } from '../dialects/dialect.js';
import type { Quote } from '../select/template.js';
import { type Node, wordBit } from '../syntax/node.js';

const MARKER = /\$\{[^{}]*\}|\{\{.*?\}\}|\{%.*?%\}|<%.*?%>|\{[\w.$]+\}/g;

/** The quote that is open at the end of `text`, if any. */
function openQuote(text: string): string | undefined {
  return /["']/.exec(text.replace(/"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'/g, ''))?.[0];
}

/** Gives captured words back the quotes without which `"a; b"` would be read as two statements. */
export function requoter(doc: Doc, node: Node): Quote {
  // An expression is captured as it was written, and reads the same wherever it is put.
  const expressions = node.words.filter(
    (word, index) => node.computed & wordBit(index) && !doc.slice(node).includes(`"${word}"`),
  );
  const isExpression = (value: string): boolean => value !== '' && expressions.some((word) => word.includes(value));
  const escaped = (value: string, quote: string): string =>
    value.replace(/\\.|["']/gs, (char) => (char === quote ? `\\${char}` : char));
  const needsQuotes = (value: string): boolean =>
    !isExpression(value) && /[\s;{}"]|^[#']/.test(value.replace(MARKER, 'x'));
  const asWord = (value: string): string => (needsQuotes(value) || value === '' ? `"${escaped(value, '"')}"` : value);

  return (name, value, before, after) => {
    if (name === 'match') return value;
    const quote = openQuote(before);
    if (quote) return isExpression(value) || /[$%]\{|\{\{|<%/.test(value) ? value : escaped(value, quote);
    if (name === 'args') return node.words.slice(1).map(asWord).join(' ');
    if (!needsQuotes(value)) return value;
    return /(?:^|[\s=>[(,])$/.test(before) && /^(?:$|[\s;{\]),])/.test(after) ? asWord(value) : undefined;
  };
}
