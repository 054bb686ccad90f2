import { isMap, isScalar, isSeq, LineCounter, parseDocument } from 'yaml';
import { causeOf, UserError } from '../errors.js';
import { decode } from '../syntax/encoding.js';
import type { KeyPath } from './shape.js';

export interface YamlFile {
  value: unknown;
  /** The line of the key or item at `path`, or of the nearest one above it that exists. */
  lineOf(path: KeyPath): number;
}

const MAX_ALIASES = 10_000;
const QUOTING_HINT = ' Single-quote a selector that starts with *, !, ", > or @, or that holds " #" or ": ".';

/** Parses a config. A warning is an error here: an unquoted `!off` would otherwise be dropped as an unknown tag. */
export function readYaml(name: string, bytes: Uint8Array): YamlFile {
  const text = decode(bytes)?.text.replace(/\r\n?/g, '\n');
  if (text === undefined) throw new UserError('config', `${name}: This is not a text file.`);
  const lineCounter = new LineCounter();
  const lineAt = (offset = 0): number => lineCounter.linePos(offset).line;
  try {
    const document = parseDocument(text, {
      lineCounter,
      prettyErrors: false,
      merge: true,
      logLevel: 'silent',
      stringKeys: true,
    });
    const [fault] = [...document.errors, ...document.warnings];
    if (fault) {
      const hint = /DUPLICATE|TAB|INDENT|MULTIPLE_DOCS/.test(fault.code) ? '' : QUOTING_HINT;
      throw new UserError(
        'config',
        `${name}:${lineAt(fault.pos[0])}: Bad YAML: ${fault.message.replace(/\.$/, '')}.${hint}`,
      );
    }
    const lineOf = (path: KeyPath): number => lineAt(offsetOf(document.contents, path));
    const value: unknown = document.toJS({ maxAliasCount: MAX_ALIASES });
    // An alias inside its own anchor would send validation round for ever.
    if (text.includes('*')) JSON.stringify(value);
    return { value, lineOf };
  } catch (error) {
    if (error instanceof UserError) throw error;
    const alias = /Unresolved alias.*: (.*)/.exec(causeOf(error))?.[1];
    if (alias)
      throw new UserError(
        'config',
        `${name}:${lineAt(text.indexOf(`*${alias}`))}: Bad YAML: unknown alias *${alias}.${QUOTING_HINT}`,
      );
    throw new UserError('config', `${name}: Bad YAML: ${causeOf(error).split('\n')[0]}.`);
  }
}

function offsetOf(root: unknown, path: KeyPath): number {
  let [node, offset] = [root, 0];
  for (const part of path) {
    if (isMap(node)) {
      const pair = node.items.find(({ key }) => isScalar(key) && String(key.value) === part);
      if (!pair || !isScalar(pair.key)) break;
      [node, offset] = [pair.value, pair.key.range?.[0] ?? offset];
    } else if (isSeq(node) && typeof part === 'number') {
      node = node.items[part];
      offset = (node as { range?: number[] } | undefined)?.range?.[0] ?? offset;
    } else break;
  }
  return offset;
}
