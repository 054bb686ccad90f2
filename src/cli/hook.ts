import fs from 'node:fs';
import nodePath from 'node:path';
import type { Finding } from '../check/finding.js';
import { byIdentity } from '../check/finding.js';
import { readYaml } from '../config/yaml.js';
import { changesSince, git, mergeBase } from '../files/git.js';
import { sourceBefore } from '../files/git-source.js';
import { memorySource } from '../repository/source.js';
import type { LintOptions } from '../run/options.js';
import type { LintResult } from '../run/result.js';
import type { Flags } from './arguments.js';
import type { Project } from './project.js';

// `--pre-commit`. pre-commit names the files to check, but never one that is deleted, and it splits a long list into
// batches that it runs one after another.

/** What the batches so far hand on to the next. */
interface Batches {
  /** The files in which a fix was held back. It may have waited only for a fix in a later batch. */
  waiting: string[];
  /** The findings that have been reported, and that a later batch may find again. */
  told: string[];
}

/** pre-commit's shortest limit on a command line is 4,096 bytes. A list well below that has no batch after it. */
const SHORTEST_BATCH = 3000;
/** A process id is used again in time, so the note of a run that is long over is not for this one. */
const LONGEST_PAUSE = 60_000;

const PRE_COMMIT_CONFIG = '.pre-commit-config.yaml';

/** With `pass_filenames: false` the hook is given no files, and has always meant all of them. */
export function passesFilenames(): boolean {
  try {
    const { repos } = readYaml(PRE_COMMIT_CONFIG, fs.readFileSync(PRE_COMMIT_CONFIG)).value as {
      repos: { hooks: { id: string; pass_filenames?: boolean }[] }[];
    };
    return !repos
      .flatMap(({ hooks }) => hooks)
      .some((hook) => /^bracelint/.test(hook.id) && hook.pass_filenames === false);
  } catch {
    return true;
  }
}

/** One run of the hook, on one batch of files. */
export class Hook {
  readonly options: Partial<LintOptions>;
  private readonly project: Project;
  private readonly noteFile: string;
  /** Names this run of this hook: all its batches have one parent, and the same flags. */
  private readonly run: string;
  private readonly earlier: Batches;

  constructor(project: Project, flags: Flags) {
    const { root, named } = project;
    this.project = project;
    const directory = nodePath.join(root, '.git');
    const home = fs.statSync(directory).isDirectory()
      ? directory
      : git(root, ['rev-parse', '--absolute-git-dir']).toString().trim();
    this.noteFile = nodePath.join(home, 'bracelint-batches.json');
    this.run = JSON.stringify([process.ppid, flags]);
    this.earlier = this.takeNote();

    // On a push, and with --from-ref, the change is a range of commits.
    const from = process.env.PRE_COMMIT_FROM_REF;
    const changes = changesSince(root, from ? mergeBase(root, from) : undefined, true);
    // `git rm --cached` leaves on the disk what the commit takes away.
    const left = (changes.removed.size > 0 ? project.source.list() : []).filter(
      (path) => changes.removed.has(path) && !changes.links.has(path) && !named.has(path),
    );
    const source =
      left.length > 0
        ? memorySource(Object.fromEntries(left.map((path) => [path, undefined])), project.source)
        : project.source;
    const paths = [...new Set([...project.paths, ...this.earlier.waiting])];
    const causes = [...paths.filter((path) => changes.paths.has(path)), ...changes.removed, ...changes.links];
    const { renames } = changes;
    const change = { source: sourceBefore(root, changes, source), paths: changes.paths, renames, causes };
    this.options = { source, files: { paths }, change: changes.paths.size > 0 ? change : undefined };
  }

  private takeNote(): Batches {
    try {
      const { mtimeMs } = fs.statSync(this.noteFile);
      const { run, ...batches } = JSON.parse(fs.readFileSync(this.noteFile, 'utf8')) as Batches & { run: string };
      fs.rmSync(this.noteFile);
      if (run === this.run && Date.now() - mtimeMs < LONGEST_PAUSE) return batches;
    } catch {
      // This is the first batch.
    }
    return { waiting: [], told: [] };
  }

  /** Leaves a note for the next batch, and returns the result less what an earlier one has said. */
  finish(result: LintResult): LintResult {
    const { named } = this.project;
    const told = new Set(this.earlier.told);
    if (Buffer.byteLength(process.argv.join(' ')) > SHORTEST_BATCH) {
      const waiting = [...new Set(result.findings.filter(({ heldBack }) => heldBack).map(({ file }) => file))];
      const handedOn = new Set(waiting);
      const repeatable = result.findings.filter(({ file }) => handedOn.has(file) || !named.has(file));
      const note = { run: this.run, waiting, told: [...new Set([...told, ...repeatable.map(byIdentity)])] };
      if (repeatable.length + told.size > 0) fs.writeFileSync(this.noteFile, JSON.stringify(note));
    }
    const isNews = (finding: Finding): boolean => !told.has(byIdentity(finding));
    return { ...result, findings: result.findings.filter(isNews), beforeFixes: result.beforeFixes.filter(isNews) };
  }
}
