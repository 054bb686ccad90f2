import nodePath from 'node:path';
import type { VFile } from 'vfile';
import { dialectNamed } from '../config/load.js';
import { dialectByContent, dialectByName } from '../dialects/detect.js';
import type { Dialect } from '../dialects/dialect.js';
import { generic } from '../dialects/generic.js';
import { builtInDialects } from '../dialects/registry.js';
import { readDocument } from '../dialects/templates.js';
import { UserError } from '../errors.js';
import { realLocation, relativePath } from '../files/locate.js';
import { type Decoded, decode } from '../syntax/encoding.js';
import type { LocatedConfig } from './config.js';
import type { Reading } from './origins.js';

/** The file's path as the config's globs see it. */
export function pathOf(file: VFile, config: LocatedConfig | undefined): string {
  const absolute = realLocation(nodePath.resolve(file.cwd, file.path ?? '<input>'));
  return relativePath(config?.location.root ?? file.cwd, absolute);
}

/** Decodes the file's own bytes: the text that unified offers has lost its mark, and any byte that is not UTF-8. */
export function decodeFile(file: VFile): Decoded {
  const { value = '' } = file;
  if (typeof value !== 'string') return decode(value) ?? file.fail('This is not a text file.', { source: 'bracelint' });
  const bom = value.startsWith('\ufeff');
  return { text: value.slice(Number(bom)), encoding: { charset: 'utf-8', bom } };
}

export function dialectOf(
  path: string,
  text: string,
  name: string | undefined,
  config: LocatedConfig | undefined,
): Dialect {
  if (name === undefined)
    return config?.assigned(path) ?? dialectByName(path) ?? dialectByContent(path, text) ?? generic;
  const dialect = dialectNamed(config?.dialects ?? builtInDialects, name);
  if (typeof dialect === 'string') throw new UserError('usage', dialect);
  return dialect;
}

/** Throws `ParseError` or `LimitError`. */
export function readFile(
  file: VFile,
  name: string | undefined,
  config: LocatedConfig | undefined,
  reader?: Parameters<typeof readDocument>[3],
): Reading {
  const { text, encoding } = decodeFile(file);
  const path = pathOf(file, config);
  const doc = readDocument(path, text, dialectOf(path, text, name, config), reader);
  return { doc, encoding, wasString: typeof file.value === 'string', forced: name !== undefined };
}
