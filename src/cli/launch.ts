// dist/cli.js. It starts dist/command.js with V8's compiled code from an earlier run, which halves a hook's start-up.
// Node 22 can do this itself, but Node 20 cannot.
import fs from 'node:fs';
import path from 'node:path';
import { Script } from 'node:vm';
import { CacheFile } from '../files/cache-file.js';
import type { Launch } from './launched.js';

/** A hash of command.js, filled in by the bundler. */
declare const COMMAND_ID: string;

/** The cache holds only what its run happened to need, so now and then a later run adds to it. */
const REFRESH_ONE_IN = 16;

/** A directory that only this user can write to, since what is in it will be run. */
function cacheDirectory(): string | undefined {
  const { NODE_DISABLE_COMPILE_CACHE, TMPDIR, TEMP } = process.env;
  if (NODE_DISABLE_COMPILE_CACHE) return undefined;
  const uid = process.getuid?.();
  const parent = uid === undefined ? TEMP : (TMPDIR ?? '/tmp');
  if (!parent) return undefined;
  const directory = path.join(parent, `bracelint-cache-${uid ?? 'user'}`);
  if (!fs.existsSync(directory)) fs.mkdirSync(directory, { mode: 0o700 });
  const stats = fs.lstatSync(directory);
  return stats.isDirectory() && (uid === undefined || (stats.uid === uid && (stats.mode & 0o077) === 0))
    ? directory
    : undefined;
}

/** The cache is only a shortcut, so whatever goes wrong with it, the command runs without. */
function quietly<T>(step: () => T): T | undefined {
  try {
    return step();
  } catch {
    return undefined;
  }
}

const filename = path.join(__dirname, 'command.js');
const directory = quietly(cacheDirectory);
const cache = directory ? { directory, build: COMMAND_ID } : undefined;
const codeFile = cache && new CacheFile(cache, `${COMMAND_ID} ${process.version} ${process.arch}`, 'code');
// V8 does not check what it is given, and damaged code crashes it.
const cachedData = codeFile?.read()?.[0];
const script = new Script(fs.readFileSync(filename, 'latin1'), { filename, cachedData });
const didWork = !process.argv.some((argument) => /^(?:-[hv]|--help|--version)$/.test(argument));
const isDue = !cachedData || script.cachedDataRejected || process.pid % REFRESH_ONE_IN === 0;
if (codeFile && isDue && didWork)
  process.once('exit', () => quietly(() => codeFile.write([script.createCachedData()])));
script.runInThisContext()(require, { cache } satisfies Launch);
