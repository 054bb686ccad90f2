import { type Candidate, CONTENT_KEY, DESTINATION_KEYS, destinationAmong } from './candidate.js';
import type { Interpolation } from './embedded-text.js';
import {
  blockExtent,
  MARKERS_ONLY,
  plainEnd,
  quotedEnd,
  type ScalarPosition,
  type Surroundings,
  scalarAt,
} from './yaml-scalars.js';

// Finds the strings of a YAML file by their indentation, so that it need not be valid until a template is rendered.

const COMPOSE: Interpolation = { token: /(\$\$)|\$(?:\{[^}\n]*\}?|\w*)/g };

/** A statement's end, or a block's head, as neither JSON nor a shell writes them; or else a key that says what it is. */
const SIGN_OF_CONFIG =
  /;(?<!;;)[ \t]*(?:[\r\n}#"']|\\[rn]|$)|\{(?<=[^\s:,[({$%-][ \t]{0,40}\{)(?<!\(\) ?\{)(?![{%#])|[._-](?:conf|hcl|tf|tfvars|vcl|nginx|snippets?)["']?(?::|\s*$)|addyfile|logrotate/m;
const PAIR =
  /( *)((?:- +)*)(?:("[^"\n]*"|'[^'\n]*'|(?:\{\{.{0,300}?\}\}|[^\s"'|>#{[])(?:[^\n:]|:(?=\S)){0,1024}):(?:[ \t]+|(?=\r?\n|$)))?(?:[&!]\S*[ \t]*)*([^\r\n]*)/y;
/** Any other value is on one line, and has nothing of config in it. */
const MAY_BE_TEXT = /^[|>]|[;{\\]|^"[^"]*$|^'(?:[^']|'')*$/;
const FLOW_PAIR = /[{,][ \t]*("[^"\n]*"|[\w./-]+):[ \t]*(?=["'])/g;
/** A scalar that is YAML in its turn. A block scalar in a block scalar is only indented further. */
const NESTED = /\.ya?ml$|^(?:(?:helm)?values|patch|manifest|definition|user[-_]?data|cloud[-_]?(?:init|config))\w*$/i;

/** A mapping, or an item of a list. */
interface Level {
  column: number;
  /** Its keys so far, with the values that are on their lines. */
  values: Map<string, string>;
  key: string;
  up: Level | undefined;
}

interface Found {
  position: ScalarPosition;
  key: string;
  level: Level;
}

export function startsLikeYaml(text: string): boolean {
  return /^(?:[ \t]*(?:(?:#|\{\{).*)?\r?\n){0,50}[ \t]*(?:---|- \w|[\w-]+:\s)/.test(text);
}

function unquoted(text: string): string {
  return text
    .replace(/[ \t]#.*/, '')
    .trim()
    .replace(/^(["'])(.*)\1$/, '$2');
}

function* scalarsIn(container: string, from: number, to: number, surroundings: Surroundings): Generator<Found> {
  const top = (): Level => ({ column: -1, values: new Map(), key: '', up: undefined });
  const lineAfter = (offset: number): number => container.indexOf('\n', offset) + 1 || to;
  let level = top();
  for (let at = from, next = from; at < to; at = next) {
    PAIR.lastIndex = at;
    const [line, indent, dashes, key, value] = PAIR.exec(container) as RegExpExecArray;
    const start = at + line.length - value.length;
    next = lineAfter(start);
    if (line.startsWith('---')) level = top();
    if (key === undefined && (value[0] === '#' || MARKERS_ONLY.test(value) || (!dashes && !value))) continue;
    const column = indent.length + dashes.length;
    if (key !== undefined || dashes) {
      while (level.up && level.column > indent.length) level = level.up;
      if (dashes || level.column < column) level = { column, values: new Map(), key: '', up: level };
      level.key = key?.endsWith('"') || key?.endsWith("'") ? key.slice(1, -1) : (key ?? '');
      level.values.set(level.key, value);
    }
    if (!MAY_BE_TEXT.test(value)) continue;
    const margin = dashes && key === undefined ? indent.length + dashes.lastIndexOf('-') : level.column;
    const position = { container, start, column: margin, ...surroundings };
    const found = { position, key: level.key, level };
    const block = /^[|>]/.test(value) ? blockExtent(position) : undefined;
    if (block) {
      const opening = container.slice(block.from, block.to);
      const isNested = NESTED.test(level.key) ? startsLikeYaml(opening) : /^\s*#cloud-config/.test(opening);
      if (isNested && value[0] === '|') continue;
      next = Math.max(block.to, next);
      yield found;
    } else if (/^["']/.test(value)) {
      const end = quotedEnd(container, start);
      // A template may have quotes in its markers.
      if (end < 0 || !/^[ \t]*(?:#|,?\r?\n|$)/.test(container.slice(end, lineAfter(end)))) continue;
      next = lineAfter(end);
      yield found;
    } else if (/^[{[]/.test(value)) {
      for (const pair of value.matchAll(FLOW_PAIR))
        yield { level, key: unquoted(pair[1]), position: { ...position, start: start + pair.index + pair[0].length } };
    } else if (/[;{]/.test(value) && !/\{[{%]/.test(value)) {
      next = lineAfter(plainEnd(position));
      yield found;
    }
  }
}

function keysAround(level: Level): string[] {
  return level.up ? [level.up.key, ...keysAround(level.up)].filter(Boolean) : [];
}

/** The cheap test that spares nearly every YAML file a closer look. Zeros are those of UTF-16. */
export function mayEmbed(yaml: string): boolean {
  return SIGN_OF_CONFIG.test(yaml) || yaml.includes('\0');
}

/** The candidates in a range of a container that is YAML. */
export function inYaml(container: string, from = 0, to = container.length, outer: Surroundings = {}): Candidate[] {
  const text = container.slice(from, to);
  if (!mayEmbed(text)) return [];
  const isCompose = /^configs:/m.test(text) && /^services:/m.test(text);
  // A level's `key` moves on as the file is read, while its `values` are whole only at the end.
  const all = Array.from(
    scalarsIn(container, from, to, isCompose ? { interpolation: COMPOSE, ...outer } : outer),
    (found) => ({
      ...found,
      around: keysAround(found.level),
    }),
  );
  return all.flatMap(({ position, key, level, around }): Candidate | [] => {
    const isBlock = container[position.start] === '|';
    const embeddedText = isBlock || key ? scalarAt(position) : undefined;
    if (!embeddedText || (!isBlock && !/[;{\n]/.test(embeddedText.text))) return [];
    const isContent = CONTENT_KEY.test(key);
    const owner = CONTENT_KEY.test(around[0] ?? '') && key === 'inline' && level.up ? level.up : level;
    const siblings = DESTINATION_KEYS.map((name) => unquoted(owner.values.get(name) ?? ''));
    const destination = isContent ? destinationAmong([...siblings, around[0]]) : undefined;
    return {
      embeddedText,
      keys: [key, ...around],
      destination,
      folder: (isContent && owner.up) || level,
      needsName: !isBlock,
      isPart: key === 'block' || level.values.has('append'),
    };
  });
}
