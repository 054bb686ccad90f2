import { parseDocument } from 'yaml';
import { EmbeddedText, type Interpolation, type Style } from './embedded-text.js';

// YAML's five ways to write a string. The `yaml` package has no map of positions, and cannot read a template.

/** What the YAML is inside of, or is read by. */
export interface Surroundings {
  interpolation?: Interpolation;
  /** A line that ends it. */
  closer?: string;
}

/** A scalar's place. `column` is that of its key or dash, to the right of which its lines must start. */
export interface ScalarPosition extends Surroundings {
  container: string;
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
  container,
  start,
  column,
  closer,
}: ScalarPosition): { from: number; to: number; indent: number } | undefined {
  HEADER.lastIndex = start;
  const header = HEADER.exec(container);
  if (!header) return undefined;
  const from = HEADER.lastIndex;
  let indent = header[2] ? Math.max(column, 0) + Number(header[2]) : undefined;
  let [to, open, inMarker] = [from, 0, false];
  for (let at = from; at < container.length; ) {
    LINE.lastIndex = at;
    const [line, { length: width }, rest] = LINE.exec(container) as RegExpExecArray;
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
function fold(embeddedText: EmbeddedText, from: number, to: number): void {
  const { container, style } = embeddedText;
  const margin = style.indent.length;
  const foldable = new RegExp(String.raw`^ {${margin}}\S.*(\r?\n)(?=((?: {0,${margin}}\r?\n)*) {${margin}}\S)`, 'gm');
  let at = from;
  for (const { 0: line, 1: lineEnd, 2: empty, index } of container.slice(from, to).matchAll(foldable)) {
    const end = from + index + line.length;
    embeddedText.copyLines(at, end - lineEnd.length).put(empty ? '' : ' ', end - lineEnd.length, end);
    at = end;
  }
  embeddedText.copyLines(at, to);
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
export function quotedEnd(container: string, start: number): number {
  const pattern = container[start] === '"' ? DOUBLE_QUOTED : SINGLE_QUOTED;
  pattern.lastIndex = start;
  return pattern.test(container) ? pattern.lastIndex : -1;
}

const PLAIN = /[^\r\n#]*(?:(?<=\S)#[^\r\n#]*)*/y;

/** Where a plain scalar ends. It goes on over the lines that are indented further than its key. */
export function plainEnd({ container, start, column }: ScalarPosition): number {
  for (let at = start; ; ) {
    PLAIN.lastIndex = at;
    const line = PLAIN.exec(container)?.[0] ?? '';
    const next = /\r?\n(?: *\r?\n)*( *)(?=[^\s#])/y;
    next.lastIndex = at + line.length;
    if ((next.exec(container)?.[1].length ?? -1) <= column) return at + line.trimEnd().length;
    at = next.lastIndex;
  }
}

function readFlow(embeddedText: EmbeddedText, end: number, special: RegExp): EmbeddedText {
  const { container, start } = embeddedText;
  let at = start;
  for (const { 0: written, index } of container.slice(start, end).matchAll(special)) {
    embeddedText.copy(at, start + index);
    at = start + index + written.length;
    embeddedText.put(unescaped(written), start + index, at);
  }
  embeddedText.copy(at, end);
  return embeddedText;
}

/** The scalar alone, under a key at its column, is valid YAML unless a template's markers are in the way. */
function yamlAgrees(
  { container, start, column, interpolation }: ScalarPosition,
  embeddedText: EmbeddedText,
  end: number,
): boolean {
  const { errors, contents } = parseDocument(`${' '.repeat(Math.max(column, 0))}k: ${container.slice(start, end)}`);
  const value: unknown = errors.length === 0 ? contents?.toJSON().k : undefined;
  if (typeof value !== 'string') return false;
  const plain = interpolation ? value.replace(interpolation.token, (all, pair) => (pair ? all.slice(1) : all)) : value;
  const normal = (text: string): string => text.replaceAll('\r\n', '\n').trimEnd();
  return normal(plain) === normal(embeddedText.text);
}

/** Reads the scalar at a position. */
export function scalarAt(position: ScalarPosition): EmbeddedText | undefined {
  const { container, start, interpolation } = position;
  const isQuoted = container[start] === '"' || container[start] === "'";
  const styled = (name: string, more: Partial<Style> = {}): Style => ({
    name: `${name} YAML scalar`,
    indent: '',
    interpolation,
    reread: (changed, shift) => scalarAt({ ...position, container: changed, start: start + shift }),
    confirms: (embeddedText) =>
      yamlAgrees({ ...position, container: embeddedText.container }, embeddedText, embeddedText.end + Number(isQuoted)),
    ...more,
  });
  if (isQuoted) {
    const end = quotedEnd(container, start) - 1;
    const isDouble = container[start] === '"';
    const quote = (text: string): string => (isDouble ? JSON.stringify(text).slice(1, -1) : text.replaceAll("'", "''"));
    const embeddedText = new EmbeddedText(container, start + 1, styled('quoted', { quote }));
    return end < 0 ? undefined : readFlow(embeddedText, end, isDouble ? IN_DOUBLE : IN_SINGLE);
  }
  const block = blockExtent(position);
  if (!block)
    return readFlow(new EmbeddedText(container, start, styled('plain')), plainEnd(position), new RegExp(FOLD, 'g'));
  const isFolded = container[start] === '>';
  const style = styled(isFolded ? 'folded' : 'block', { indent: ' '.repeat(block.indent) });
  const embeddedText = new EmbeddedText(container, block.from, style);
  if (isFolded) fold(embeddedText, block.from, block.to);
  else embeddedText.copyLines(block.from, block.to);
  return embeddedText;
}
