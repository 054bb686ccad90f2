import { addTo, tally } from '../collections.js';
import type { Doc } from '../dialects/dialect.js';
import { Flag, type Node, nodeAround } from '../syntax/node.js';

// Names as text: the net under what the dialects' tables do not know.

const NUMBER = /^[-+]?[\d.:/%*-]+[a-z]{0,2}$|^0x[\da-f]+$|^[\da-f]*:[\da-f]*:[\da-f:./]*$/i;
const KEYWORD = /^(?:default|all|any|none|on|off|yes|no|true|false|null|auto|enabled?|disabled?|global)$/i;
const CONDITION = /^(?:if|else|elsif|elseif|elif|unless|for|foreach|while|switch|case|when|catch)$/;
const PROSE = /^(?:desc|description|display[_-]name|comment|notes?|message|error_message|title|summary)$/i;

/** The last word of a block's head, if it has several; in a function's head, the one before its parameters. */
function nameInHead(node: Node, doc: Doc): string | undefined {
  if (node.type !== 'block' || node.words.length < 2 || node.has(Flag.Assigned) || CONDITION.test(node.name))
    return undefined;
  const head = doc.text.slice(node.start, Math.min(node.open, node.start + 300));
  return (head.includes('(') && /^[^("']*[\s*&:](\w+)\(/.exec(head)?.[1]) || node.words[node.words.length - 1];
}

/** The name that a node gives itself, if it is one that others could refer to. */
export function nameOfNode(doc: Doc, node: Node): string | undefined {
  const { dialect } = doc;
  const name = (dialect.names?.of ? dialect.names.of(node, nameInHead(node, doc)) : nameInHead(node, doc))?.replace(
    /^\(["']?(.*?)["']?\)$|:$/,
    '$1',
  );
  return name && isName(name) && !dialect.names?.keywords?.test(name) ? name : undefined;
}

export function isName(word: string): boolean {
  return /\w/.test(word) && !NUMBER.test(word) && !KEYWORD.test(word);
}

/** Finds any of many names as whole words, in one pass over a text. */
export class NameFinder {
  /** Each name under the rarest run of letters and digits in it. */
  private readonly byRun = new Map<string, { name: string; before: number }[]>();

  constructor(names: Iterable<string>) {
    const runsByName = [...new Set(names)].map((name) => ({ name, runs: [...name.matchAll(/\w+/g)] }));
    const counts = tally(runsByName.flatMap(({ runs }) => runs.map(([run]) => run)));
    const cost = ([run]: RegExpExecArray): number => (counts.get(run) ?? 0) - run.length / 1000;
    for (const { name, runs } of runsByName) {
      const [rarest] = runs.sort((a, b) => cost(a) - cost(b));
      if (rarest) addTo(this.byRun, rarest[0], { name, before: rarest.index });
    }
  }

  find(text: string): { name: string; offset: number }[] {
    const found: { name: string; offset: number }[] = [];
    // Looking for a few names one by one is quicker than splitting a text that has none of them.
    if (this.byRun.size < 20 && ![...this.byRun.keys()].some((run) => text.includes(run))) return found;
    for (const { 0: run, index } of text.matchAll(/\w+/g)) {
      for (const { name, before } of this.byRun.get(run) ?? []) {
        const offset = index - before;
        const edges = (text[offset - 1] ?? '') + (text[offset + name.length] ?? '');
        if (offset >= 0 && text.startsWith(name, offset) && !/[\p{L}\w-]/u.test(edges)) found.push({ name, offset });
      }
    }
    return found;
  }
}

const STRING = /(["'])(?:(?!\1)[^\\\r\n]|\\.)*\1/g;
/** A string in a subscript or a comparison is looked at, and not written out. */
const LOOKED_AT = { before: /(?:[\w\])]\[|[=!]=|\beq|\bne)\s*$/, after: /^\s*(?:[=!]=|(?:not\s+)?in\b)/ };

/** The names in the strings that a template's markers may write out. A tag that opens a conditional writes nothing. */
export function namesInMarkers(doc: Doc, finder: NameFinder): { name: string; offset: number }[] {
  return [...(doc.parsed.markers ?? [])].flatMap(([start, { kind, end }]) => {
    const code = doc.text.slice(start, end);
    if (kind === 'comment' || (kind === 'tag' && /^\W*(?:if|elif|els ?e?if|unless)\b/i.test(code))) return [];
    return [...code.matchAll(STRING)].flatMap(({ 0: string, index }) => {
      const isLookedAt =
        LOOKED_AT.before.test(code.slice(0, index)) || LOOKED_AT.after.test(code.slice(index + string.length));
      const found = isLookedAt
        ? []
        : finder.find(string).filter(({ name, offset }) => !isPiece(string, offset, name, ''));
      return found.map(({ name, offset }) => ({ name, offset: start + index + offset }));
    });
  });
}

/** Whether a name is only a piece of a path or of a dotted name. `qualifier` may lead it, as in `include.root`. */
function isPiece(text: string, offset: number, name: string, qualifier: string): boolean {
  const before = text.slice(Math.max(offset - qualifier.length - 3, 0), offset);
  if (qualifier && before.endsWith(`${qualifier}.`)) return false;
  const after = text.slice(offset + name.length, offset + name.length + 2);
  if (before.endsWith('://')) return /^\.\w/.test(after);
  return /\w\.$|\/$/.test(before) || /^[./][\w*]/.test(after);
}

/** Whether the name at an offset stands as a value. `qualifier` is the word before it in its definition's head. */
export function standsAsValue(doc: Doc, offset: number, name: string, qualifier: string): boolean {
  const node = nodeAround(doc.root, offset, offset + 1);
  if (node.type === 'comment' || isPiece(doc.text, offset, name, qualifier)) return false;
  if (!node.hasWords) return true;
  if (PROSE.test(node.name) || doc.dialect.names?.isInert?.(node)) return false;
  // A lone word is an entry of a list. With more after it, it is the name of a setting.
  if (offset <= node.start + 1 && node.name === name) return node.words.length === 1 && node.children.length === 0;
  return node.type !== 'block' || nameOfNode(doc, node) !== name;
}
