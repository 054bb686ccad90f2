import type { Document } from '../syntax/document.js';
import type { Node } from '../syntax/node.js';
import { mergeRanges, type Range, rangeAround } from '../syntax/spans.js';

/** A tree as text: one node a line, indented by two spaces, with its words as written and one space apart. */
export function outline(doc: Document): string {
  const { strings, holes, markers } = doc.parsed;
  const markerRanges = [...(markers ?? [])]
    .filter(([, { kind }]) => kind !== 'comment')
    .map(([start, { end }]) => ({ start, end }));
  const verbatim = mergeRanges([...strings.within(), ...holes, ...markerRanges]);
  const code = doc.view('code');
  const lines: string[] = [];

  const squeeze = ({ start, end }: Range): string =>
    code
      .slice(start, end)
      .replace(/(?:\s|\\(?=[\r\n]))+/g, (space, at: number) => {
        const kept = rangeAround(verbatim, start + at) || rangeAround(verbatim, start + at + space.length - 1);
        if (kept) return doc.text.slice(start + at, start + at + space.length);
        return code[start + at + space.length] === ';' ? '' : ' ';
      })
      .trim();

  function print(node: Node, indent: string): void {
    if (node.type !== 'block') {
      lines.push(indent + (node.type === 'statement' ? squeeze(node) : doc.slice(node).trimEnd()));
      for (const child of node.children) print(child, `${indent}  `);
      return;
    }
    const bracket = /[{[]/.test(code[node.open]) ? code[node.open] : '';
    const head = squeeze({ start: node.start, end: bracket ? node.open : node.open + 1 });
    lines.push(indent + `${head} ${bracket}`.trim());
    let at = node.open + 1;
    // What stands between two children is a separator, or the joint of two groups such as `} keys {`.
    const printJoint = (end: number): void => {
      const joint = squeeze({ start: at, end })
        .replace(/^[,; ]+/, '')
        .replace(/^\}(?=\w)/, '} ')
        .replace(/(?<=\w)\{$/, ' {');
      if (joint) lines.push(indent + joint);
    };
    for (const child of node.children) {
      printJoint(child.start);
      print(child, `${indent}  `);
      at = child.end;
    }
    if (doc.parsed.twins.has(node)) at = node.close;
    printJoint(node.end);
  }

  for (const child of doc.root.children) print(child, '');
  return lines.map((line) => `${line}\n`).join('');
}
