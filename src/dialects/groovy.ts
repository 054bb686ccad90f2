import type { Lexeme, Scanner } from '../syntax/grammar.js';
import { between, pattern, quoted, toLineEnd } from '../syntax/lexemes.js';
import { continuesExpression, opensRegex, resumesExpression } from './code.js';
import type { Dialect } from './dialect.js';
import { oneOf } from './writing.js';

const interpolation = { opens: ['${'] };

/** `$/…/$`, in which `$` is the escape. */
const dollarSlashy: Lexeme = {
  kind: 'string',
  starts: '$',
  scan: (scanner, start) => {
    const { text } = scanner;
    if (text[start + 1] !== '/' || start < (scanner.unclosedUntil.get(dollarSlashy) ?? 0)) return -1;
    for (let at = start + 2; at < text.length; at++) {
      if (text.startsWith('/$', at)) {
        scanner.setContent(start + 2, at);
        return at + 2;
      }
      if (text[at] === '$' && (text[at + 1] === '$' || text[at + 1] === '/')) at++;
    }
    scanner.unclosedUntil.set(dollarSlashy, text.length);
    return -1;
  },
};

/** `if (a)` at the end of a line takes the next statement as its body. */
function awaitsBody({ text, head, words }: Scanner, end: number): boolean {
  if (!head || !/^(?:if|else|for|while)$/.test(words[0])) return false;
  let code = text.slice(head.start, end).replace(/"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'/g, '');
  for (let depth = 0; depth < 20 && code.includes('('); depth++) code = code.replace(/\([^()]*\)/g, ' ');
  return code
    .trim()
    .split(/\s+/)
    .every((word) => /^(?:if|else|for|while)$/.test(word));
}

const CALLED_AGAIN = oneOf(`
  import def apply id include includeConfig sh bat echo implementation api classpath compileOnly runtimeOnly
  test(?:Implementation|RuntimeOnly) string booleanParam choice`);

export const groovy: Dialect = {
  name: 'groovy',
  detection: {
    optIn: true,
    files: ['Jenkinsfile', 'Jenkinsfile.*', '*.jenkinsfile', '*.groovy', '*.gradle', '*.nf', 'nextflow.config'],
  },
  grammar: {
    comments: [toLineEnd('//'), between('/*', '*/'), pattern('comment', '#', /#!.*/y, { when: (_, at) => at === 0 })],
    strings: [
      quoted("'''"),
      quoted('"""', { interpolation }),
      quoted("'", { oneLine: true }),
      quoted('"', { oneLine: true, interpolation }),
      dollarSlashy,
      quoted('/', {
        escapes: 'quote',
        interpolation,
        unclosed: 'nothing',
        when: (scanner, at) => opensRegex(scanner, at, /(?:[\w)\]}"']|\+\+|--)$/),
      }),
    ],
    stringsStandAlone: true,
    splices: true,
    separators: '()[],',
    semicolon: 'optional',
    newline: true,
    assign: { operators: ['+=', '='], value: 'words' },
    continues: (scanner, end, next) => continuesExpression(scanner, end, next) || awaitsBody(scanner, end),
    resumes: resumesExpression,
    takesLaterBrace: () => true,
    placeholder: /\$\{/,
  },
  writing: {
    order: [{ adding: /^import /, before: /^(?!(?:import|package|@Library) )/ }, { before: /^(?:return|throw)\b/ }],
    defines: ({ words }) => (words[0] === 'def' ? words[1]?.replace(/=.*/, '') : undefined),
    setting: ({ name, words }) => (CALLED_AGAIN.test(name) ? words.slice(0, 2) : undefined),
    // A closure's block may only group what is in it. A declaration or a loop does something even when empty.
    prunable: ({ name }) => !/^(?:def|class|interface|enum|void|static|private|public|while|catch|task)$/.test(name),
    interpolate: (expression) => `\${${expression}}`,
    trailingComma: true,
    write: ([name, ...args], isBlock) =>
      isBlock && args.length === 0 ? name : `${name}(${args.map((arg) => `'${arg}'`).join(', ')})`,
    chains: ['else', 'catch', 'finally'],
  },
};
