import type { Scanner } from '../syntax/grammar.js';
import { between, fenced, quoted, toLineEnd } from '../syntax/lexemes.js';
import { Flag, type Node, neighbourOf } from '../syntax/node.js';
import { continuesExpression, opensRegex, resumesExpression } from './code.js';
import type { Dialect, DocPlace, Reporter } from './dialect.js';

const interpolation = { opens: ['\\('] };

function startsRegex(scanner: Scanner, at: number): boolean {
  const before = scanner.text.slice(Math.max(at - 6, 0), at);
  return !/[\s)=]/.test(scanner.text[at + 1]) && !before.endsWith('func ') && opensRegex(scanner, at, /[\w)\]}"!?>]$/);
}

function isCaseLabel(node: Node | undefined): boolean {
  return node !== undefined && /^(?:case|default:?)$/.test(node.name);
}

function emptyCases(root: DocPlace, report: Reporter): void {
  root.walk((place) => {
    const { node } = place;
    if (node.parent?.name !== 'switch' || !isCaseLabel(node) || !place.doc.slice(node).endsWith(':')) return;
    const next = neighbourOf(node, 1);
    if (!next || isCaseLabel(next)) report(place);
  });
}

export const swift: Dialect = {
  name: 'swift',
  detection: { optIn: true, files: ['*.swift'] },
  grammar: {
    comments: [toLineEnd('//'), between('/*', '*/', { nests: true })],
    strings: [
      fenced('#', /(#{1,64})("""(?=[ \t]*[\r\n])|"|\/)/y, (open) => `${open[2]}${open[1]}`),
      quoted('"""', { interpolation }),
      quoted('"', { oneLine: true, interpolation }),
      quoted('/', { oneLine: true, unclosed: 'nothing', when: startsRegex }),
    ],
    stringsStandAlone: true,
    separators: '()[],',
    semicolon: 'optional',
    newline: true,
    assign: { operators: ['='], value: 'words' },
    continues: (scanner, end, next) =>
      continuesExpression(scanner, end, next) ||
      (scanner.words[0] === 'guard' && scanner.text.startsWith('else', next)),
    resumes: resumesExpression,
    takesLaterBrace: () => true,
  },
  validation: { checks: { 'swift-empty-case': { config: emptyCases } } },
  writing: {
    order: [
      { adding: /^import /, before: /^(?!(?:@testable )?import )/ },
      { before: ({ name, parent }) => name === 'return' && parent?.name !== 'switch' },
    ],
    // Only an assignment or a declaration sets something. A call may be made twice.
    setting: (node) =>
      node.has(Flag.Assigned) ? undefined : node.words.slice(0, /^(?:let|var)$/.test(node.name) ? 2 : undefined),
    prunable: ({ name }) => /^(?:if|else|do|defer)$/.test(name),
    trailingComma: true,
    chains: ['else', 'catch'],
  },
};
