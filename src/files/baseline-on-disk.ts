import fs from 'node:fs';
import nodePath from 'node:path';
import type { BaselineEntry } from '../check/baseline.js';
import { formatBaseline, parseBaseline } from '../check/baseline-file.js';
import type { Config } from '../config/config.js';
import { causeOf, UserError } from '../errors.js';
import { directoryOf } from '../repository/file-tree.js';
import { relativePath } from './locate.js';
import { writeWhole } from './write.js';

/** The config's baseline, if it has one. Messages give its path as seen from `cwd`. Throws `UserError`. */
export function baselineOnDisk({ baselinePath }: Config, root: string, cwd: string): BaselineEntry[] | undefined {
  const file = nodePath.join(root, baselinePath);
  if (!fs.existsSync(file)) return undefined;
  const name = relativePath(cwd, file);
  let bytes: Uint8Array;
  try {
    bytes = fs.readFileSync(file);
  } catch (error) {
    throw new UserError('baseline', `Cannot read ${name}: ${causeOf(error)}.`);
  }
  return parseBaseline(bytes, directoryOf(baselinePath), name);
}

/** Replaces the baseline in one step. Throws `UserError`. */
export function writeBaseline(entries: BaselineEntry[], { baselinePath }: Config, root: string, cwd: string): void {
  const file = nodePath.join(root, baselinePath);
  try {
    writeWhole(root, baselinePath, Buffer.from(formatBaseline(entries, directoryOf(baselinePath))));
  } catch (error) {
    throw new UserError('baseline', `Cannot write ${relativePath(cwd, file)}: ${causeOf(error)}.`);
  }
}
