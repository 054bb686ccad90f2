import { parseDocument } from 'yaml';
import { type Interpolation, Passage, type Style } from './embedded-text.js';

// YAML's five ways to write a string. The `yaml` package has no map of positions, and cannot read a template.

/** What the YAML is inside of, or is read by. */
export interface Surroundings {
  interpolation?: Interpolation;
  /** A line that ends it. */
  closer?: string;
}

/** A scalar's place. `column` is that of its key or dash, to the right of which its lines must start. */
export interface Spot extends Surroundings {
  host: string;
  start: number;
  column: number;
}

const HEADER = /([|>])[-+]?([1-9])?[-+]?(?:[ \t]+#.*|[ \t]*\{[{%].*|[ \t]*)(?:\r?\n|$)/y;
const LINE = /( *)([^\r\n]*)\r?\n?/y;
/** A line of nothing but a template's markers is indented as its author likes. */
export const MARKERS_ONLY = /^[ \t]*(?:\{[{%#]|<%|%\{)(?:.*[}>])?[ \t]*(?:#.*)?$|^[ \t]*\{\{(?!.*\}\})/;
const OPENS = /\{\{-?\s*(?:if|range|with)\b|\{%[-+]?\s*(?:if|for|raw)\b|%\{~?\s*(?:if|for)\b/g;
const CLOSES = /\{\{-?\s*end\b|\{%[-+]?\s*end|%\{~?\s*end/g;

/** Where a block scalar's lines are, and their indentation. */
export function blockExtent({
  host,
  start,
  column,
  closer,
}: Spot): { from: number; to: number; indent: number } | undefined {
  HEADER.lastIndex = start;
  const header = HEADER.exec(host);
  if (!header) return undefined;
  const from = HEADER.lastIndex;
  let indent = header[2] ? Math.max(column, 0) + Number(header[2]) : undefined;
  let [to, open, inMarker] = [from, 0, false];
  for (let at = from; at < host.length; ) {
    LINE.lastIndex = at;
    const [line, { length: width }, rest] = LINE.exec(host) as RegExpExecArray;
    at += line.length;
    if (rest.trim() === '') continue;
    if (rest.trim() === closer) break;
    const isMarker = inMarker || MARKERS_ONLY.test(rest);
    if (!isMarker && width > column) indent ??= width;
    const isInside = width >= (indent ?? column + 1);
    if (!isMarker && !isInside) break;
    // At the end, a marker to the left belongs to the scalar only if it closes or fills what the scalar began.
    const closes = rest.includes('{') ? (rest.match(CLOSES)?.length ?? 0) : 0;
    const fills = Number(/\bn?indent +(\d+)/.exec(isMarker ? rest : '')?.[1]) > column;
    const wasOpen = open;
    if (rest.includes('{')) open += (rest.match(OPENS)?.length ?? 0) - closes;
    if (isMarker && open < 0 && !isInside) break;
    if (!isMarker || fills || (open >= 0 && isInside && open <= wasOpen) || (closes > 0 && open === 0)) to = at;
    if (isMarker) inMarker = rest.lastIndexOf('{{') > rest.lastIndexOf('}}') || (inMarker && !rest.includes('}}'));
  }
  return { from, to, indent: indent ?? column + 2 };
}

/** A line break between two lines that start at the margin is a space, or nothing if empty lines follow. */
function fold(passage: Passage, from: number, to: number): void {
  const { host, style } = passage;
  const margin = style.indent.length;
  const foldable = new RegExp(String.raw`^ {${margin}}\S.*(\r?\n)(?=((?: {0,${margin}}\r?\n)*) {${margin}}\S)`, 'gm');
  let at = from;
  for (const { 0: line, 1: lineEnd, 2: empty, index } of host.slice(from, to).matchAll(foldable)) {
    const end = from + index + line.length;
    passage.copyLines(at, end - lineEnd.length).put(empty ? '' : ' ', end - lineEnd.length, end);
    at = end;
  }
  passage.copyLines(at, to);
}

const ESCAPES: Record<string, string> = { n: '\n', t: '\t', r: '\r', 0: '\0', e: '\x1b', _: '\xa0', N: '\x85' };
const DOUBLE_QUOTED = /"[^"\\]*(?:\\[\s\S][^"\\]*)*"/y;
const SINGLE_QUOTED = /'[^']*(?:''[^']*)*'/y;
const FOLD = /(?<![ \t])[ \t]*\r?\n\s*/;
const IN_DOUBLE = new RegExp(
  String.raw`\\(?:x[\da-fA-F]{2}|u[\da-fA-F]{4}|U000[\da-fA-F]{5}|\r?\n[ \t]*|.)|${FOLD.source}`,
  'g',
);
const IN_SINGLE = new RegExp(`''|${FOLD.source}`, 'g');

function unescaped(written: string): string {
  if (written === "''") return "'";
  if (written[0] !== '\\') return '\n'.repeat(written.split('\n').length - 2) || ' ';
  if (written.includes('\n')) return '';
  return written.length > 2
    ? String.fromCodePoint(Number.parseInt(written.slice(2), 16))
    : (ESCAPES[written[1]] ?? written[1]);
}

/** Where the quoted scalar at an offset ends, or -1. */
export function quotedEnd(host: string, start: number): number {
  const pattern = host[start] === '"' ? DOUBLE_QUOTED : SINGLE_QUOTED;
  pattern.lastIndex = start;
  return pattern.test(host) ? pattern.lastIndex : -1;
}

const PLAIN = /[^\r\n#]*(?:(?<=\S)#[^\r\n#]*)*/y;

/** Where a plain scalar ends. It goes on over the lines that are indented further than its key. */
export function plainEnd({ host, start, column }: Spot): number {
  for (let at = start; ; ) {
    PLAIN.lastIndex = at;
    const line = PLAIN.exec(host)?.[0] ?? '';
    const next = /\r?\n(?: *\r?\n)*( *)(?=[^\s#])/y;
    next.lastIndex = at + line.length;
    if ((next.exec(host)?.[1].length ?? -1) <= column) return at + line.trimEnd().length;
    at = next.lastIndex;
  }
}

function readFlow(passage: Passage, end: number, special: RegExp): Passage {
  const { host, start } = passage;
  let at = start;
  for (const { 0: written, index } of host.slice(start, end).matchAll(special)) {
    passage.copy(at, start + index);
    at = start + index + written.length;
    passage.put(unescaped(written), start + index, at);
  }
  passage.copy(at, end);
  return passage;
}

/** The scalar alone, under a key at its column, is valid YAML unless a template's markers are in the way. */
function yamlAgrees({ host, start, column, interpolation }: Spot, passage: Passage, end: number): boolean {
  const { errors, contents } = parseDocument(`${' '.repeat(Math.max(column, 0))}k: ${host.slice(start, end)}`);
  const value: unknown = errors.length === 0 ? contents?.toJSON().k : undefined;
  if (typeof value !== 'string') return false;
  const plain = interpolation ? value.replace(interpolation.token, (all, pair) => (pair ? all.slice(1) : all)) : value;
  const normal = (text: string): string => text.replaceAll('\r\n', '\n').trimEnd();
  return normal(plain) === normal(passage.text);
}

/** Reads the scalar at a spot. */
export function scalarAt(spot: Spot): Passage | undefined {
  const { host, start, interpolation } = spot;
  const isQuoted = host[start] === '"' || host[start] === "'";
  const styled = (name: string, more: Partial<Style> = {}): Style => ({
    name: `${name} YAML scalar`,
    indent: '',
    interpolation,
    reread: (changed, shift) => scalarAt({ ...spot, host: changed, start: start + shift }),
    confirms: (passage) => yamlAgrees({ ...spot, host: passage.host }, passage, passage.end + Number(isQuoted)),
    ...more,
  });
  if (isQuoted) {
    const end = quotedEnd(host, start) - 1;
    const isDouble = host[start] === '"';
    const quote = (text: string): string => (isDouble ? JSON.stringify(text).slice(1, -1) : text.replaceAll("'", "''"));
    const passage = new Passage(host, start + 1, styled('quoted', { quote }));
    return end < 0 ? undefined : readFlow(passage, end, isDouble ? IN_DOUBLE : IN_SINGLE);
  }
  const block = blockExtent(spot);
  if (!block) return readFlow(new Passage(host, start, styled('plain')), plainEnd(spot), new RegExp(FOLD, 'g'));
  const isFolded = host[start] === '>';
  const style = styled(isFolded ? 'folded' : 'block', { indent: ' '.repeat(block.indent) });
  const passage = new Passage(host, block.from, style);
  if (isFolded) fold(passage, block.from, block.to);
  else passage.copyLines(block.from, block.to);
  return passage;
}
