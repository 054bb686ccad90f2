import type { Dialect } from '../dialects/dialect.js';
import type { RuleSymbols } from '../repository/settings.js';
import type { Rule } from '../rules/rule.js';

/** A loaded `.bracelint.yml`. Its functions take paths relative to the repository's root. */
export interface Config {
  /** The config file and every file that it extends. Packs are not among them. */
  files: string[];
  /** Where its baseline is, if it has one. */
  baselinePath: string;
  rules: Rule[];
  /** The ids that a suppression may name although they are not among `rules`. */
  otherIds(): ReadonlySet<string>;
  /** The rules whose new findings hold a fix back, whether or not they are among `rules`. */
  guards(): Rule[];
  /** The rules whose matches no report shows: its own `secret` rules, and those of the packs even if they are off. */
  secrets(): Rule[];
  /** The names that its rules declare. They stay when a command runs other rules in their place. */
  symbols: RuleSymbols[];
  /** The built-in dialects, and those that the config defines. */
  dialects: ReadonlyMap<string, Dialect>;
  /** The dialect that the `dialects` key gives a file. */
  assigned(path: string): Dialect | undefined;
  ignores(path: string): boolean;
  /** All that it says of how to read files, as a text that another config has only if it says the same. */
  reading: string;
  /** Whether config inside other files is read. */
  embedded: boolean;
  /** Deployed directories and where they are in the repository, longest first. */
  roots: { deployed: string; path: string }[];
}
