import { cached } from '../collections.js';
import { ParseError } from '../syntax/faults.js';
import type { Dialect } from './dialect.js';
import { pathEnding } from './globs.js';
import { builtInDialects } from './registry.js';
import { readDocument, TEMPLATE_ENDING } from './templates.js';

/** Endings and names that are well known as something else. Their content is never looked at. */
const FOREIGN = new RegExp(
  `\\.(?:${[
    'md|mdx|markdown|rst|pod|adoc|tex|org|html?|xhtml|xml|xsd|svg|css|scss|sass|less|vue|svelte|csv|tsv|log|lock|sum|map',
    'ya?ml|toml|json[c5l]?|ipynb|ini|properties|env|service|proto|graphql|sql|po|pot|diff|patch|orig|rej|snap|tfstate',
    '[cm]?[jt]sx?|pyi?|pyc|rb|rake|php|pl|pm|t|lua|go|rs|java|kts?|scala|cs|dart|exs?|erl|hs|r|m|mm|vim|el|feature|rego',
    'sh|bash|zsh|fish|bats|ps1|bat|cmd|mk|cmake|bzl|nix|vtc|pem|crt|csr|pub|asc|db|zone|[1-9]\\.gz',
    'png|jpe?g|gif|ico|webp|pdf|zip|gz|tgz|bz2|xz|tar|jar|class|so|o|a|dll|exe|wasm|woff2?|ttf|eot|mp[34]|bin',
  ].join(
    '|',
  )})$|(?:^|/)(?:(?:Docker|Container|Make|Vagrant|Gem|Rake)file(?:\\.[^/]*)?|README[^/]*|LICEN[CS]E[^/]*|CHANGE(?:S|LOG)[^/]*|NOTICE|\\.\\w+ignore|\\.gitattributes|\\.?(?:ba|z|vi)\\w*rc)$`,
  'i',
);

/** Endings that people add to a file's real name. */
const SPARE_ENDING = /\.(?:sample|example|dist|default|local|in)$/;
const CONFIG_ENDING = /\.(?:conf|config|cfg|cf)$/;
const PROSE_LINE = /^[^\r\n"'{};=]{0,80}?(?:[A-Za-z][a-z]*[,.]? +){6}/gm;
const SAMPLE_LENGTH = 24_000;
const COMMENT_LINE = /^[ \t]*(?:#(?!TMSH-VERSION|RANCID)|\/\/).*/gm;
const MARKER = /\{\{[^{}]{0,300}\}\}|<%=[^%]{0,300}%>/g;
const TAG = /\{%[^%]{0,1000}%\}|<%[^=][\s\S]{0,2000}?%>/g;
const ENOUGH_CLUES = 12;

interface Names {
  dialect: Dialect;
  files: RegExp;
}

let names: Names[] | undefined;
const usualPaths = new Map<Dialect, RegExp>();

function withoutTemplateEnding(path: string): string {
  return path.replace(TEMPLATE_ENDING, '');
}

export function isForeign(path: string): boolean {
  return FOREIGN.test(withoutTemplateEnding(path));
}

export function dialectByName(path: string): Dialect | undefined {
  names ??= [...builtInDialects.values()].map((dialect) => ({ dialect, files: pathEnding(dialect.files) }));
  const plain = withoutTemplateEnding(path);
  for (const name of [plain, plain.replace(SPARE_ENDING, '')]) {
    const found = names.find(({ files }) => files.test(name))?.dialect;
    // `named.conf.md` and `logrotate.d/README` are not what their folder or stem suggests.
    if (found) return found.optIn || !FOREIGN.test(plain) ? found : undefined;
  }
  return undefined;
}

function score(dialect: Dialect, path: string, sample: string): number {
  const found = new Set<string>();
  for (const [clue] of dialect.clues ? sample.matchAll(dialect.clues) : []) {
    if (found.add(/[\w-]+/.exec(clue)?.[0] ?? '').size === ENOUGH_CLUES) break;
  }
  const { usually } = dialect;
  if (!usually) return found.size;
  const usual = cached(usualPaths, dialect, () => pathEnding(usually.files));
  return found.size + (usual.test(path) && usually.shape.test(sample) ? 0.5 : 0);
}

/** The config dialect that a text most looks like, if any. */
export function dialectByContent(path: string, text: string): Dialect | undefined {
  if (isForeign(path) || text.startsWith('#!/')) return undefined;
  const sample = text
    .slice(0, SAMPLE_LENGTH * 8)
    .replace(COMMENT_LINE, '')
    .slice(0, SAMPLE_LENGTH)
    .replace(TAG, '')
    .replace(MARKER, '§');
  if (!/[{;]|^!include/m.test(sample) && !/dovecot/.test(path)) return undefined;
  let [best, highest]: [Dialect | undefined, number] = [undefined, 0];
  for (const dialect of builtInDialects.values()) {
    const points = score(dialect, withoutTemplateEnding(path), sample);
    if (points > highest) [best, highest] = [dialect, points];
  }
  return best && isPlausible(best, highest, path, text, sample) ? best : undefined;
}

/** A manual can quote config, and any language can hit on one clue. A broken config must still not pass for either. */
function isPlausible(dialect: Dialect, points: number, path: string, text: string, sample: string): boolean {
  if (points % 1 > 0 || CONFIG_ENDING.test(withoutTemplateEnding(path).replace(SPARE_ENDING, ''))) return true;
  const isProse = (sample.match(PROSE_LINE)?.length ?? 0) > (sample.match(/^.*\S/gm)?.length ?? 0) / 8;
  if (points > 1 && !isProse) return true;
  try {
    readDocument(path, text, dialect);
    return !isProse || dialect.semicolon !== undefined || points > 2;
  } catch (error) {
    // Braces that do not balance are what a config that was cut by hand looks like.
    return !isProse && !(error instanceof ParseError && !/[{}]`/.test(error.message));
  }
}
