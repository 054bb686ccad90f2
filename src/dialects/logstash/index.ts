import type { Scanner } from '../../syntax/grammar.js';
import { pattern, quoted, toLineEnd } from '../../syntax/lexemes.js';
import { Flag, type Node } from '../../syntax/node.js';
import type { Dialect } from '../dialect.js';
import { logstashChecks } from './checks.js';
import { invariants } from './invariants.js';
import { refactoring } from './refactoring.js';
import { logstashNames, logstashReferences } from './references.js';
import { writing } from './writing.js';

/** The words hold no operator, so `if => …` is told from a condition by what came before. */
function inCondition({ words, text }: Scanner, at: number): boolean {
  return (words[0] === 'if' || words[0] === 'else') && !/=>\s*$/.test(text.slice(Math.max(at - 20, 0), at));
}

function afterMatchOperator(scanner: Scanner, at: number): boolean {
  return inCondition(scanner, at) && /^[=!]~$/.test(scanner.words[scanner.words.length - 1]);
}

function check(node: Node): string | undefined {
  if (node.type === 'block' || node.has(Flag.Assigned) || node.parent?.has(Flag.List)) return undefined;
  return 'A `=>` or a `{` is expected after this.';
}

function write([name, ...args]: string[], isBlock: boolean): string | undefined {
  if (!isBlock || (args.length === 0 && /^\w+$/.test(name))) return undefined;
  const isBare = (word: string): boolean => /^(?:\[.*\]|[=!<>~]+|if|and|or|xor|nand|not|in|[\d.]+)$/.test(word);
  if (name === 'if' || name === 'else')
    return [name, ...args.map((word) => (isBare(word) ? word : `"${word}"`))].join(' ');
  return [/^\w+$/.test(name) ? name : `"${name}"`, '=>', ...args].join(' ');
}

export const logstash: Dialect = {
  name: 'logstash',
  detection: {
    files: ['logstash.conf', '*.logstash', '*.logstash.conf'],
    usually: {
      files: ['pipeline/*.conf', 'pipelines/*.conf', '*logstash*', '*logstash*/*'],
      shape: /\w[ \t]*\{[^{}]*(?:=>|\})/,
    },
    clues: [
      /(?:input|filter|output)\s*\{(?=\s*(?:\}|if\b|\w+\s*\{|§))/,
      /(?:grok|mutate|date|ruby|drop|geoip|kv|dissect|translate|elasticsearch|stdout|stdin|beats|kafka)\s*\{(?=\s*(?:\}|"?\w+"?\s*=>))/,
      /(?:else )?if[ \t]+[!(]*\[[@\w][^\r\n]{0,500}\{[ \t]*$/,
      /(?:add_field|add_tag|remove_field|tag_on_failure|codec)[ \t]*=>/,
    ],
  },
  grammar: {
    comments: [toLineEnd('#')],
    // Backslashes do not pair: any quote straight after one is content.
    strings: [
      quoted('"', { escapes: 'quote' }),
      quoted("'", { escapes: 'quote' }),
      quoted('/', { escapes: 'quote', when: afterMatchOperator }),
    ],
    others: [
      // A field reference may hold anything but brackets and commas. One that starts with a quote is a list.
      pattern('token', '[', /(?:\[(?!\s*["'])[^[\],]+\])+/y, { when: inCondition }),
      pattern('token', '=!<>', /[=!]~|[=!<>]=|[!<>]/y, { when: inCondition }),
      pattern('opaque', '$', /\$\{[^\s{}]{1,200}\}/y),
    ],
    stringsStandAlone: true,
    separators: '()[]',
    commas: 'optional',
    assign: { operators: ['=>'], value: 'single', lists: true },
    // `codec => json { }`
    takesLaterBrace: () => true,
    check,
    placeholder: /\$\{/,
  },
  symbols: logstashReferences,
  names: logstashNames,
  semantics: { invariants },
  validation: { checks: logstashChecks },
  writing: { ...writing, chains: ['else'], write },
  refactoring,
};
