import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { causeOf } from '../../errors.js';
import { LINK, SUBMODULE } from '../../files/git-objects.js';
import type { FileChange } from '../../fix/file-change.js';
import { hasSecretsForFork } from '../event.js';
import type { Tree } from '../files/tree.js';
import type { Job } from '../job.js';
import { log } from '../log.js';
import { Obstacle } from './delivery.js';

// The input `verify`: the program's own check has the last word, on a scratch copy of the fixed files.

/** The fixes may not be delivered in any form. It is a `fault` if the command could not judge them at all. */
export class Unverified extends Obstacle {
  constructor(
    message: string,
    readonly verdict: 'refused' | 'fault',
  ) {
    super(message);
  }
}

const KEPT_OUTPUT = 1 << 16;

/** Tokens, this step's inputs, and the files through which a command would reach the steps that follow. */
const WITHHELD =
  /^(?:INPUT_|ACTIONS_.*(?:TOKEN|URL)|(?:GH|GITHUB)_(?:\w+_)?TOKEN$|GITHUB_(?:ENV|PATH|OUTPUT|STATE|STEP_SUMMARY)$)/i;

/** Throws `Unverified` unless the command, if there is one, accepts a tree with these changes. */
export async function verify(job: Job, tree: Tree, changes: readonly FileChange[]): Promise<void> {
  const { inputs, trigger, files } = job;
  if (!inputs.verify || changes.length === 0) return;
  if (hasSecretsForFork(trigger)) {
    const why = "it would run on a fork's files in an event that has secrets. Use the event pull_request.";
    throw new Unverified(`The "verify" command is refused: ${why}`, 'fault');
  }
  const contents = await files.withSources((open) => {
    const source = open({ commit: trigger.head, tree });
    return new Map(source.list().map((file) => [file, source.read(file)]));
  });
  const fixed = new Map(contents);
  for (const { path: file, after, deleted } of changes) {
    if (deleted) fixed.delete(file);
    else fixed.set(file, after);
  }
  const withFixes = runOn(job, tree, fixed);
  if (!withFixes.failure) return;
  const without = runOn(job, tree, contents);
  const { output, failure } = without.failure ? without : withFixes;
  for (const line of output.trimEnd().split('\n')) log(`verify: ${line}`);
  const verdict = without.failure ? 'also without the fixes, so it cannot judge them' : 'with the fixes';
  throw new Unverified(
    `The "verify" command ${failure} ${verdict}. The log has its output.`,
    without.failure ? 'fault' : 'refused',
  );
}

function runOn(
  { inputs: { verify: command = '', token }, directory }: Job,
  tree: Tree,
  contents: Map<string, Uint8Array>,
): { failure?: string; output: string } {
  const scratch = fs.mkdtempSync(path.join(process.env.RUNNER_TEMP || os.tmpdir(), 'bracelint-'));
  const [root, outputFile] = ['files', 'output'].map((name) => path.join(scratch, name));
  try {
    writeOut(root, tree, contents);
    fs.mkdirSync(path.join(root, directory), { recursive: true });
    const kept = Object.entries(process.env).filter(([name, value]) => !WITHHELD.test(name) && !value?.includes(token));
    const env = { ...Object.fromEntries(kept), GITHUB_WORKSPACE: root };
    // A daemon that the command leaves behind would keep a pipe open for ever.
    const out = fs.openSync(outputFile, 'w');
    const options = { cwd: path.join(root, directory), env, shell: true };
    const { status, signal, error } = spawnSync(command, { ...options, stdio: ['ignore', out, out] });
    fs.closeSync(out);
    if (error) throw error;
    const output = fs.readFileSync(outputFile).subarray(-KEPT_OUTPUT).toString().replaceAll(token, '***');
    return { output, failure: status === 0 ? undefined : signal ? `died of ${signal}` : `failed (status ${status})` };
  } catch (error) {
    throw new Unverified(`The "verify" command could not be run: ${causeOf(error)}.`, 'fault');
  } finally {
    try {
      fs.rmSync(scratch, { recursive: true, force: true });
    } catch {
      // What a container wrote there may belong to root. The runner clears its own temporary directory.
    }
  }
}

/** Links come last, so that nothing is written through one. */
function writeOut(root: string, tree: Tree, contents: Map<string, Uint8Array>): void {
  const place = (file: string): string => {
    if (file.split(/[\\/]/).some((part) => /^(?:\.\.|\.git)$/i.test(part)))
      throw new Error(`git would refuse the path ${file}`);
    fs.mkdirSync(path.dirname(path.join(root, file)), { recursive: true });
    return path.join(root, file);
  };
  const links: [Buffer, string][] = [];
  for (const [file, { mode }] of tree) {
    const bytes = contents.get(file);
    if (mode === SUBMODULE) fs.mkdirSync(place(file));
    else if (bytes && mode === LINK) links.push([Buffer.from(bytes), place(file)]);
    else if (bytes) fs.writeFileSync(place(file), bytes, { mode: mode === '100755' ? 0o755 : 0o644 });
  }
  for (const [target, file] of links) fs.symlinkSync(target, file);
}
