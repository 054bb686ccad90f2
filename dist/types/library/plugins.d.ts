import type { Plugin } from 'unified';
import type { Root } from './tree.js';
/** What `loadConfig` gives. Pass it to the plugins; the rest of it is private. */
export interface Config {
    /** The config file and those that it extends, relative to the repository's root. */
    readonly files: readonly string[];
    readonly rules: readonly {
        readonly id: string;
        readonly severity: 'error' | 'warning' | 'notice';
    }[];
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
export declare function loadConfig(path?: string | URL): Promise<Config>;
/**
 * Parses brace-structured config. A file that does not parse makes it throw, unless `braceLint` is there to report
 * it: the tree is then empty, and the file is given back as it was.
 */
export declare const braceParse: Plugin<[ParseOptions?], string, Root>;
/** Runs the rules. Each finding is a message: an error is `fatal`, a warning is not, and a notice is neither. */
export declare const braceLint: Plugin<[LintOptions?], Root, Root>;
/** Writes a tree back. Whatever no plugin changed comes back exactly, and in the encoding that it came in. */
export declare const braceStringify: Plugin<[], Root, string | Uint8Array>;
