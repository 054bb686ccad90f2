/** What nginx's variables may be set to. A part of the request's path is written as the group that captures it. */
import type { Node } from '../../syntax/node.js';
import type { DocPlace, Value, Variables } from '../dialect.js';
import { patternOf } from './patterns.js';
import { variablesIn } from './variables.js';

const PIECE = /\\.|\[\^?\]?(?:\\.|[^\]\\])*\]|\((?:\?(?:P?<(\w+)>|'(\w+)')?)?|\)/g;
const PATH = /^\$\{?(?:document_)?uri\}?$/;
const TABLES = /^(?:map|geo|split_clients)$/;

const nameOf = (written: string): string => written.replace(/[${}]/g, '');

/** The group of a regex that has this name or number, without its name. */
function groupOf(regex: string, wanted: string): string | undefined {
  let [count, depth, start] = [0, 0, -1];
  for (const { 0: piece, 1: angled, 2: quoted, index } of regex.matchAll(PIECE)) {
    if (start >= 0) {
      depth += piece[0] === '(' ? 1 : piece === ')' ? -1 : 0;
      if (depth < 0) return `(${regex.slice(start, index)})`;
    } else if (piece[0] === '(' && piece !== '(?' && [String(++count), angled, quoted].includes(wanted))
      start = index + piece.length;
  }
  return undefined;
}

/** The regex that a node matches against something, and whether that is the request's path. */
function regexOf({ node: { name, words }, up }: DocPlace): { regex: string; isOfPath: boolean } | undefined {
  if (up?.node.name === 'map')
    return name[0] === '~' ? { regex: name, isOfPath: PATH.test(up.node.words[1]) } : undefined;
  if (name === 'if')
    return words[2]?.includes('~') ? { regex: words[3] ?? '', isOfPath: PATH.test(words[1]) } : undefined;
  if (name === 'rewrite') return { regex: words[1] ?? '', isOfPath: true };
  const pattern = name === 'location' ? patternOf(words.slice(1)) : undefined;
  return pattern?.kind === 'regex' ? { regex: pattern.text, isOfPath: true } : undefined;
}

/** `$1` is from the last regex that matched, which is known if the nearest block with one has no `rewrite` of its own. */
function numbered(written: string, reader: DocPlace): string | undefined {
  if (!/^\d$/.test(nameOf(written))) return undefined;
  for (let place: DocPlace | undefined = reader; place; place = place.up) {
    const found = regexOf(place);
    if (place.node.children.some(({ name }) => name === 'rewrite')) return undefined;
    if (found) return found.isOfPath ? groupOf(found.regex, nameOf(written)) : undefined;
  }
  return undefined;
}

/** Whether a value is only taken once a test of something in it has passed. */
function isTested(text: string, subject: string | undefined): boolean {
  return variablesIn(subject ?? '').some((name) => variablesIn(text).includes(name));
}

function entriesOf(table: DocPlace): Value[] {
  return table.children().flatMap((place) => {
    const { name, words } = place.node;
    const isValue = words.length === 2 && !/^(?:include|proxy|delete)$/.test(name);
    return isValue && (name === 'default' || !isTested(words[1], table.node.words[1])) ? { place, text: words[1] } : [];
  });
}

/** Variables have one name throughout a config, but what one server or location sets, another does not read. */
function runsFor(definition: DocPlace, reader: DocPlace): boolean {
  const isHolder = ({ name, type }: Node): boolean => type === 'root' || name === 'location' || name === 'server';
  const holder = isHolder(definition.node) ? definition : definition.closest(isHolder);
  return reader.closest((node) => node === holder?.node) !== undefined;
}

function valuesOf(definition: DocPlace, written: string, reader: DocPlace): Value[] {
  const { node, up } = definition;
  if (node.type === 'block' && TABLES.test(node.name)) return entriesOf(definition);
  if (up?.node.name !== 'map' && !runsFor(definition, reader)) return [];
  if (node.name === 'set') {
    const text = node.words[2] ?? '';
    return up?.node.name === 'if' && isTested(text, up.node.words[1]) ? [] : [{ place: definition, text }];
  }
  const found = regexOf(definition);
  const text = found?.isOfPath && groupOf(found.regex, nameOf(written));
  return text ? [{ place: definition, text }] : [];
}

export const values: Variables = {
  pattern: /\$(?:\{\w+\}|\d|\w+)/g,
  // These families are nginx's own. Passing them by spares most configs the graph.
  labelOf: (written) =>
    /^(?:\d|(?:arg|cookie|http|request|remote|server)_|(?:uri|host|scheme|args|is_args|proxy_add_x_forwarded_for)$)/.test(
      nameOf(written),
    )
      ? undefined
      : `variable $${nameOf(written)}`,
  valuesOf,
  undeclared: numbered,
};
