import { cached } from '../collections.js';
import { escapeRegExp } from '../syntax/chars.js';
import { ParseError } from '../syntax/faults.js';
import { type Dialect, list } from './dialect.js';
import { languageByLines, otherLanguageOf } from './foreign.js';
import { pathEnding } from './globs.js';
import { builtInDialects } from './registry.js';
import { readDocument, TEMPLATE_ENDING } from './templates.js';

/** Endings and names that are well known as something else. Their content is never looked at. */
const FOREIGN_ENDINGS = new Set(
  list(`
    md mdx markdown rst pod adoc tex htm html xhtml xml xsd svg css scss sass less vue svelte csv tsv log lock sum
    yml yaml toml json jsonc json5 jsonl ipynb ini properties env service proto graphql sql po pot diff patch orig rej
    snap tfstate js jsx cjs mjs ts tsx cts mts py pyi pyc rb rake php pl pm t lua go rs java kt kts scala cs dart ex exs
    erl hs r m mm vim el feature rego sh bash zsh fish bats ps1 bat cmd mk cmake bzl nix vtc pem crt csr pub asc db
    png jpg jpeg gif ico webp pdf zip gz tgz bz2 xz tar jar class so o a dll exe wasm woff woff2 ttf eot mp3 mp4 bin
    asciidoc texi man aug tcl exp awk sed y l yy ll g4 lark pest ragel rl uc nim zig v vhd
    dockerfile containerfile caddyfiletest zeek bro
    te fc spec gitignore dockerignore npmignore gitattributes bashrc zshrc vimrc`),
);
const FOREIGN_NAME =
  /^(?:(?:docker|container|make|vagrant|gem|rake)file(?:\.\w+)?|(?:readme|\.env)(?:\.(?!conf|cfg|tf)\w+)?|usr\.s?bin\..*|(?:licen[cs]e|change(?:s|log)|notice)(?:\.txt)?)$/;
/** Files here are named after a site or a service, so `.pl` is Poland and not Perl. */
const NAMED_AFTER_SITES =
  /(?:^|\/)(?:sites(?:-\w+)?|vhosts?(?:\.d)?|logrotate\.d|mods-(?:available|enabled))\/[^/]*\.(?:[a-z]{2}|service|log)$/;

/** Files here are named after the program that they are about, but read by another. */
const FOREIGN_FOLDER = /(?:^|\/)(?:tmpfiles|sysusers|modprobe|modules-load|sysctl|ld\.so\.conf|limits)\.d\/[^/]*$/;

/** Endings that people add to a file's real name. */
const SPARE_ENDING = /\.(?:sample|example|dist|default|local|in)$/;
const TEST_DATA = /(?:^|\/)(?:_*(?:test[-_]?data|(?:test[-_]?)?fixtures?)_*|fuzz(?:ing)?)\//;
const IN_TESTS = /(?:^|\/)(?:t|tests?|specs?|(?:test|spec)suite)\/(.*)/;
const MEANT_TO_FAIL =
  /(?:^|[\W_])(?:bad[a-z]*|broken|err|errors?(?!.?(?:page|log))|fail(?:s|ing)?|invalid|malformed|missing|unclosed)(?![a-z])/i;
const CONFIG_ENDING = /\.(?:conf|config|cfg|cf)$/;
const PROSE_LINE = /^[^\r\n"'{};=]{0,80}?(?:[A-Za-z][a-z]*[,.]? +){6}/gm;
const SAMPLE_LENGTH = 24_000;
const COMMENT_LINE = /^[ \t]*(?:#(?!TMSH-VERSION|RANCID)|\/\/).*/gm;
const MARKER = /\[% [^%]{0,300}%\]|\{\{[^{}]{0,300}\}\}|<%=[^%]{0,300}%>/g;
const TAG = /\[%-?\s*(?:IF|UNLESS|ELS|END|FOR)[^%]{0,300}%\]|\{%[^%]{0,1000}%\}|<%[^=][\s\S]{0,2000}?%>/g;
const ENOUGH_CLUES = 12;

const usualPaths = new Map<Dialect, RegExp>();

function withoutTemplateEnding(path: string): string {
  return path.replace(TEMPLATE_ENDING, '');
}

/** Going by its name alone: it has a config's ending, or none. */
export function looksLikeConfig(path: string): boolean {
  return hasConfigEnding(path) || !/\.[^/]*$/.test(path);
}

/** It also has a config's place if it is named after a site. */
export function isConfigPath(path: string): boolean {
  return (
    looksLikeConfig(withoutTemplateEnding(path)) ||
    /(?:^|\/)(?:sites(?:-\w+)?|vhosts?|[\w-]+\.d)\/[^/]*$|\.(?:com|org|net|io|dev|inc)$/.test(path)
  );
}

export function hasConfigEnding(path: string): boolean {
  return CONFIG_ENDING.test(withoutTemplateEnding(path).replace(SPARE_ENDING, ''));
}

/** Whether a path is that of a test's input, which may be wrong on purpose. */
export function isTestData(path: string): boolean {
  return TEST_DATA.test(path) || MEANT_TO_FAIL.test(IN_TESTS.exec(path)?.[1] ?? '');
}

/** Whether a path is in a test suite. A folder named `test` may be a stage, and Terraform's tests are real config. */
export function isInTestSuite(path: string): boolean {
  return isTestData(path) || (/(?:^|\/)(?:tests|testsuite)\//.test(path) && !/\.(?:tf|tofu|tfvars|hcl)$/.test(path));
}

export function isForeign(path: string): boolean {
  // Every path of a repository is asked about, and most have a plain ending.
  const ending = path.slice(path.lastIndexOf('.') + 1);
  if (ending.length < path.length && FOREIGN_ENDINGS.has(ending))
    return ending === 'md' || !NAMED_AFTER_SITES.test(path);
  const name = withoutTemplateEnding(path.slice(path.lastIndexOf('/') + 1))
    .toLowerCase()
    .replace(/\.(?:disabled|in|bak)$/, '');
  const dot = name.lastIndexOf('.');
  if (dot < 0 || !FOREIGN_ENDINGS.has(name.slice(dot + 1)))
    return FOREIGN_NAME.test(name) || (path.includes('.d/') && FOREIGN_FOLDER.test(path));
  return name.endsWith('.md') || !NAMED_AFTER_SITES.test(withoutTemplateEnding(path));
}

/** Most of the dialects' globs are a whole name or an ending, which a map finds without compiling anything. */
const exactNames = new Map<string, Dialect>();
const otherNames: { dialect: Dialect; literal: string; glob: string; pattern?: RegExp }[] = [];
for (const dialect of builtInDialects.values()) {
  for (const glob of dialect.detection.files) {
    if (/^(?:\*\.[\w]+|[\w.]+)$/.test(glob)) exactNames.set(glob, dialect);
    else
      otherNames.push({ dialect, glob, literal: glob.split(/[*/]/).reduce((a, b) => (b.length > a.length ? b : a)) });
  }
}

const OTHER_NAME = new RegExp(otherNames.map(({ literal }) => escapeRegExp(literal)).join('|'));

function lookUp(path: string): Dialect | undefined {
  const name = path.slice(path.lastIndexOf('/') + 1);
  const exact = exactNames.get(name) ?? exactNames.get(`*${name.slice(Math.max(name.lastIndexOf('.'), 0))}`);
  if (exact || !OTHER_NAME.test(path)) return exact;
  const fits = (other: (typeof otherNames)[number]): boolean => {
    if (!path.includes(other.literal)) return false;
    other.pattern ??= pathEnding([other.glob]);
    return other.pattern.test(path);
  };
  return otherNames.find(fits)?.dialect;
}

/** The dialect of a file whose name suggests one: none if it is plainly something else, such as a monitoring agent's YAML. */
export function dialectDespiteName(named: Dialect, path: string, text: string): Dialect | undefined {
  if (named.detection.optIn) return named;
  if (otherLanguageOf(text, named)) return undefined;
  // Logs are rotated by a file that is named after the program.
  const isRotation = /^[ \t]*(?:rotate \d+|missingok|notifempty)[ \t]*$/m.test(text.slice(0, 2000));
  return (isRotation && dialectByContent(path, text)) || named;
}

export function dialectByName(path: string): Dialect | undefined {
  const plain = withoutTemplateEnding(path);
  const found = lookUp(plain) ?? (SPARE_ENDING.test(plain) ? lookUp(plain.replace(SPARE_ENDING, '')) : undefined);
  // `named.conf.md` and `logrotate.d/README` are not what their stem or folder suggests.
  if (found?.detection.optIn) return NAMED_AFTER_SITES.test(plain) ? undefined : found;
  return found && !isForeign(plain) ? found : undefined;
}

const cluePatterns = new Map<RegExp[], RegExp>();

function cluePattern(clues: RegExp[]): RegExp {
  return new RegExp(`(?:^|[{};])[ \\t]{0,80}(?:${clues.map(({ source }) => source).join('|')})`, 'gm');
}

function score(dialect: Dialect, path: string, sample: string): number {
  const { clues, usually } = dialect.detection;
  const found = new Set<string>();
  for (const [clue] of clues ? sample.matchAll(cached(cluePatterns, clues, () => cluePattern(clues))) : []) {
    if (found.add(/[\w-]+/.exec(clue)?.[0] ?? '').size === ENOUGH_CLUES) break;
  }
  if (!usually) return found.size;
  const usual = cached(usualPaths, dialect, () => pathEnding(usually.files));
  return found.size + (usual.test(path) && usually.shape.test(sample) ? 0.5 : 0);
}

function sampleOf(text: string): string {
  return text
    .slice(0, SAMPLE_LENGTH * 8)
    .replace(COMMENT_LINE, '')
    .slice(0, SAMPLE_LENGTH)
    .replace(TAG, '')
    .replace(MARKER, '§');
}

/** How many different clues to a dialect a text has, and a half if its path suggests the same. */
export function evidenceFor(dialect: Dialect, path: string, text: string): number {
  return score(dialect, withoutTemplateEnding(path), sampleOf(text));
}

/** The config dialect that a text most looks like, if any. */
export function dialectByContent(path: string, text: string): Dialect | undefined {
  if (isForeign(path) || text.startsWith('@version:')) return undefined;
  const sample = sampleOf(text);
  if (!/[{;=]|^!include|^flush ruleset|^add rule /m.test(sample)) return undefined;
  let [best, highest]: [Dialect | undefined, number] = [undefined, 0];
  for (const dialect of builtInDialects.values()) {
    const points = score(dialect, withoutTemplateEnding(path), sample);
    if (points > highest) [best, highest] = [dialect, points];
  }
  if (!best || otherLanguageOf(text, best)) return undefined;
  const isOther = languageByLines(text) !== undefined && (highest < 2 || reading(best, path, text) !== 'sound');
  return !isOther && isPlausible(best, highest, path, text, sample) ? best : undefined;
}

/** Whether a text parses; and if not, whether the fault is in its braces, as in a config that was cut by hand. */
function reading(dialect: Dialect, path: string, text: string): 'sound' | 'cut' | 'foreign' {
  try {
    readDocument(path, text, dialect);
    return 'sound';
  } catch (error) {
    return error instanceof ParseError && !/[{}]`/.test(error.message) ? 'foreign' : 'cut';
  }
}

/** A manual can quote config, and any language can hit on one clue. A broken config must still not pass for either. */
function isPlausible(dialect: Dialect, points: number, path: string, text: string, sample: string): boolean {
  const needsSemicolons = dialect.grammar.semicolon === 'strict' || dialect.grammar.semicolon === 'required';
  if (needsSemicolons && !sample.includes(';') && reading(dialect, path, text) === 'foreign') return false;
  // Rspamd and others share some of these words, but write `name = value;`.
  const count = (line: RegExp): number => sample.match(line)?.length ?? 0;
  if (dialect.grammar.semicolon === 'strict' && count(/^[ \t]*\w+[ \t]*=.*;/gm) * 2 > count(/;/g)) return false;
  if (hasConfigEnding(path) || (points % 1 > 0 && !path.endsWith('.txt'))) return true;
  const isProse = count(PROSE_LINE) > count(/^.*\S/gm) / 8;
  if (points >= 2 && !isProse) return true;
  const result = reading(dialect, path, text);
  return result === 'sound'
    ? !isProse || needsSemicolons || (points > 2 && !path.endsWith('.txt'))
    : result === 'cut' && !isProse;
}
