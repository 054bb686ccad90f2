import { pattern, quoted, threeCommentStyles } from '../../syntax/lexemes.js';
import { continuesExpression } from '../code.js';
import type { Dialect } from '../dialect.js';
import { builtIns, invariants } from './checks.js';
import { refactoring } from './refactoring.js';
import { isWhole, names, references } from './references.js';
import { writing } from './writing.js';

export const icinga: Dialect = {
  name: 'icinga',
  detection: {
    files: ['icinga2.conf', 'zones.d/**/*.conf'],
    usually: {
      files: ['*icinga*/**/*.conf', '*icinga*'],
      shape: /^(?:const|object|apply|template|include_recursive) /m,
    },
    clues: [
      /(?:object|template)[ \t]+[A-Z]\w+[ \t]+(?:"[^"\r\n]*"|[A-Z]\w+)[^\r\n{]{0,100}\s*\{/,
      /apply[ \t]+(?:Service|Notification|Dependency|ScheduledDowntime)\b/,
      /(?:assign|ignore) where /,
    ],
  },
  grammar: {
    comments: threeCommentStyles(),
    strings: [quoted('{{{', { close: '}}}', escapes: 'none' }), quoted('"', { oneLine: true })],
    others: [pattern('token', ',<', /,|<[^\s<>]{1,500}>/y, { when: ({ words }) => /^include/.test(words[0] ?? '') })],
    words: (words) => (words[0].startsWith('include') ? words.filter((word) => word !== ',') : words),
    bracketsInWords: true,
    splices: true,
    semicolon: 'optional',
    newline: true,
    commas: 'optional',
    assign: {
      operators: ['+=', '-=', '='],
      value: 'expression',
      lists: true,
      isLiteral: (text) => /^(?:-?[\d.]+[a-z]{0,2}|true|false|null)$/.test(text),
    },
    continues: continuesExpression,
    takesLaterBrace: ({ name }) => /^(?:object|template|apply|if|else|for|while|function|try|except)$/.test(name),
  },
  includes: {
    names: ['include', 'include_recursive', 'include_zones'],
    // `<itl>` comes from Icinga's own library.
    target: ({ words }) => (words[1]?.startsWith('<') ? undefined : words[words[0] === 'include_zones' ? 2 : 1]),
    from: 'file',
    homes: ['/etc/icinga2'],
    suffixes: ['/**/*.conf'],
    // Icinga reads each zone's folder by itself, once the zones are known.
    generatedFrom: (target) => (target === 'zones.conf' ? ['zones.d/**/*.conf'] : []),
  },
  symbols: references,
  names,
  semantics: { invariants },
  validation: { isWhole, checks: builtIns },
  writing: { ...writing, chains: ['else', 'except'] },
  refactoring,
};
