import type { Plugin, Processor } from 'unified';
import type { VFile } from 'vfile';
import type { Finding } from '../check/finding.js';
import { syntaxFinding } from '../check/violation.js';
import { baselineOnDisk } from '../files/baseline-on-disk.js';
import { WorkingTree } from '../files/working-tree.js';
import { memorySource } from '../repository/source.js';
import { lint } from '../run/lint.js';
import { encode } from '../syntax/encoding.js';
import { LimitError, ParseError } from '../syntax/faults.js';
import { parse } from '../syntax/parse.js';
import { configAt, type LocatedConfig } from './config.js';
import { publish, type Reading, readingOf } from './origins.js';
import { decodeFile, pathOf, readFile } from './read.js';
import { stringify } from './stringify.js';
import type { Root } from './tree.js';

/** What `loadConfig` gives. Pass it to the plugins; the rest of it is private. */
export interface Config {
  /** The config file and those that it extends, relative to the repository's root. */
  readonly files: readonly string[];
  readonly rules: readonly { readonly id: string; readonly severity: 'error' | 'warning' | 'notice' }[];
}

export interface ParseOptions {
  /** By default it is detected, from the config, the file's path or its content; failing those, `generic`. */
  dialect?: string;
  /** For its `dialects`. By default, the one given to `braceLint`. */
  config?: Config;
}

export interface LintOptions {
  /** By default, the one that the command would find. */
  config?: Config;
  /** The UTC date that `enforce-from` is compared with, as YYYY-MM-DD. */
  today?: string;
  /** Make the safe fixes in the tree, and report only what remains. No file is written. */
  fix?: boolean;
  /** With `false`, the findings that the config's baseline holds are reported too. */
  baseline?: boolean;
}

/** Reads a config. With no path it is looked for as the command does, and failing that `bracelint:recommended` applies. */
export async function loadConfig(path?: string | URL): Promise<Config> {
  return configAt(path);
}

/** The config of each processor that lints, so that its parser reads files as the rules expect. */
const lintConfigs = new WeakMap<object, LocatedConfig>();

function addMessage(file: VFile, finding: Finding): Error {
  const { line, column, endLine, endColumn, severity } = finding;
  const place = { start: { line, column }, end: { line: endLine, column: endColumn } };
  const message = file.message(finding.message, { place, ruleId: finding.rule, source: 'bracelint' });
  message.fatal = severity === 'notice' ? undefined : severity === 'error';
  message.url = finding.url;
  message.note = finding.heldBack;
  if (finding.heldBackCode) Object.assign(message, { heldBackCode: finding.heldBackCode });
  return message;
}

/**
 * Parses brace-structured config. A file that does not parse makes it throw, unless `braceLint` is there to report
 * it: the tree is then empty, and the file is given back as it was.
 */
export const braceParse: Plugin<[ParseOptions?], string, Root> = function (options = {}) {
  this.parser = (_text, file): Root => {
    const config = (options.config as LocatedConfig | undefined) ?? lintConfigs.get(this);
    try {
      return publish(readFile(file, options.dialect, config));
    } catch (error) {
      if (error instanceof LimitError) file.fail(`Not parsed, because ${error.message}.`, { source: 'bracelint' });
      if (!(error instanceof ParseError)) throw error;
      if (!lintConfigs.has(this)) throw addMessage(file, syntaxFinding(error, decodeFile(file).text, ''));
      return publish(
        readFile(file, options.dialect, config, (text, grammar) => parse(text, { ...grammar, braces: 'none' })),
      );
    }
  };
};

/** A deep copy of a tree has lost its link to the file, which is then read again. */
function readingFor(tree: Root, file: VFile, processor: object): Reading {
  const reading = readingOf(tree) ?? readFile(file, tree.dialect, lintConfigs.get(processor));
  const length = tree.position?.end.offset ?? reading.doc.text.length;
  return length === reading.doc.text.length
    ? reading
    : file.fail('A copied tree needs the file that it was parsed from.', { source: 'bracelint' });
}

function textOf(tree: Root, { doc }: Reading, file: VFile): string {
  const fault = `The edited tree cannot be written as ${doc.dialect.name}: it would read back differently.`;
  return stringify(tree, doc) ?? file.fail(fault, { source: 'bracelint' });
}

/** Runs the rules. Each finding is a message: an error is `fatal`, a warning is not, and a notice is neither. */
export const braceLint: Plugin<[LintOptions?], Root, Root> = function (options = {}) {
  const config = (options.config as LocatedConfig | undefined) ?? configAt(undefined);
  lintConfigs.set(this, config);
  const baseline = options.baseline === false ? undefined : baselineOnDisk(config, config.location.root, process.cwd());
  return (tree, file) => {
    const reading = readingFor(tree, file, this);
    const { doc, encoding, forced } = reading;
    const path = pathOf(file, config);
    // Includes and references are read from the repository, as the command reads them.
    const onDisk = new WorkingTree(config.location);
    const source = memorySource({ [path]: encode(textOf(tree, reading, file), encoding) }, onDisk);
    const { today, fix } = options;
    const locked = (other: string): string | undefined =>
      other === path ? undefined : 'The plugin changes only the file that it is given.';
    const result = lint({
      source,
      config,
      today,
      files: { paths: [path], dialect: forced ? doc.dialect.name : undefined },
      fix: fix ? { locked } : undefined,
      baseline: baseline && { entries: baseline },
    });
    if (result.baseline) file.data.baseline = { hidden: result.baseline.hidden, stale: result.baseline.stale };
    for (const finding of result.findings) addMessage(file, finding);
    for (const { message } of result.failures)
      file.fail(`The file was not checked in full: ${message}.`, { source: 'bracelint' });
    const [change] = result.changes;
    return change ? publish({ ...reading, doc: doc.withText(change.newText) }) : tree;
  };
};

/** Writes a tree back. Whatever no plugin changed comes back exactly, and in the encoding that it came in. */
export const braceStringify: Plugin<[], Root, string | Uint8Array> = function (this: Processor) {
  this.compiler = (node, file) => {
    const reading = readingFor(node as Root, file, this);
    const { encoding, wasString } = reading;
    const text = textOf(node as Root, reading, file);
    if (wasString) return encoding.bom ? `\ufeff${text}` : text;
    return encoding.charset === 'utf-8' && !encoding.bom ? text : encode(text, encoding);
  };
};
