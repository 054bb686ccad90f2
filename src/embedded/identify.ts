import { dialectByContent, dialectByName, isForeign } from '../dialects/detect.js';
import type { Dialect } from '../dialects/dialect.js';
import { builtInDialects } from '../dialects/registry.js';
import { type Candidate, CONTENT_KEY } from './candidate.js';

/** What a candidate is. */
export interface Identity {
  dialect: Dialect;
  /** Its name says so. Otherwise the dialect is a guess. */
  isNamed: boolean;
  /** The heads of the blocks that its text is put into, outermost first. */
  within?: string[];
}

// biome-ignore-start lint/suspicious/noTemplateCurlyInString: markers for what the controller fills in
const LOCATION = ['http', 'server', 'location ${PATH}'];
const AUTH = ['http', 'server', 'location = ${AUTH}'];
// biome-ignore-end lint/suspicious/noTemplateCurlyInString: as above

/** The annotations and settings of the two ingress controllers that are built on nginx. */
const SNIPPETS: Record<string, string[] | undefined> = {
  main: undefined,
  http: ['http'],
  stream: ['stream'],
  server: ['http', 'server'],
  location: LOCATION,
  configuration: LOCATION,
  auth: AUTH,
  'global-auth': AUTH,
};

const LANGUAGES: Record<string, string | undefined> = {
  ...{ nginxconf: 'nginx', caddyfile: 'caddy', terraform: 'hcl', tf: 'hcl', nomad: 'hcl', varnish: 'vcl' },
  ...{ named: 'bind', icinga2: 'icinga', tmsh: 'bigip' },
};

/** Keys under which config can only be a quotation. */
const QUOTES = new RegExp(
  `(?:^|[-_. ])(?:${[
    'description|desc|summary|notes?|readme|docs?|documentation|help|messages?|msg|comments?|details|examples?|usage',
    'placeholder|remediation|resolution|prompt|changelog|expected|output',
    'run|runcmd|bootcmd|scripts?|commands?|cmds?|args|shell|entrypoint|dockerfile',
  ].join('|')})$`,
);
const SCRIPT =
  /^(?:```|(?:sudo|cat|printf|tee|sed|cd|mkdir|apt(?:-get)?|yum|docker|kubectl|systemctl|FROM|RUN|\$)[ \t]|echo .*[^;]$|set -[a-z]|(?:fi|done)$|.*<<-? ?['"]?EO[A-Z]+['"]? *[>|])/;
const SENTENCE = /^(?:[*>-] )?[A-Z][a-z']*(?:[ ,]+[^\s;{}=,]+)+$|^[^;{}="]*[a-z][.:!?]$/;
const PAIR = /^(?:- )?[\w.-]+: .*[^;{,]$/;
const JSON_START = /^\s*(?:\[\s*)?\{\s*"[^"\n]*"\s*:/;
/** CoreDNS borrows Caddy's syntax, and nothing else. */
const LOOK_ALIKE = /corefile|coredns/i;
const MARKER = /\{\{.{0,2000}?\}\}|\{%.{0,2000}?%\}|<%.{0,2000}?%>|\[\[-? .{0,2000}?\]\]|[$%]\{.{0,2000}?\}/gs;

function configDialect(dialect: Dialect | undefined): Dialect | undefined {
  return dialect?.detection.optIn ? undefined : dialect;
}

function wordsOf(key: string): string {
  return key.replace(/([a-z])([A-Z])/g, '$1_$2').toLowerCase();
}

/** A key cannot always have a dot in it: `nginx_conf` and `nginxConf` are `nginx.conf`. But `start_nginx` is no file. */
function byKey(key: string): Dialect | undefined {
  const dotted = wordsOf(key)
    .replace(/[-_]/g, '.')
    .replace(/\.config$/, '.conf');
  const isFileName = !key.includes('.') && /(?:conf|cl|file)$/.test(dotted);
  return configDialect(dialectByName(key) ?? (isFileName ? dialectByName(dotted) : undefined));
}

function byLabel(label = ''): Dialect | undefined {
  const name = label.toLowerCase();
  return configDialect(builtInDialects.get(LANGUAGES[name] ?? name)) ?? byKey(name);
}

/** Whether a text is a script, prose or YAML, whatever config it may quote. */
function isQuoting(code: string, dialect: Dialect): boolean {
  const takesColons = dialect.grammar.assign?.operators.includes(':') === true;
  let depth = 0;
  for (const line of code.split('\n').map((whole) => whole.trim())) {
    const isForeignLine = (): boolean => SCRIPT.test(line) || SENTENCE.test(line) || (!takesColons && PAIR.test(line));
    if (depth <= 0 && line.length < 400 && isForeignLine()) return true;
    depth += line.split(/[{([]/).length - line.split(/[})\]]/).length;
  }
  return false;
}

function asSnippet(key: string, code: string): Identity | undefined {
  const kind = /(?:^|\/)([a-z-]+)-snippets?$/.exec(key)?.[1] ?? '';
  // HAProxy's controllers have had annotations of the same names.
  const isNginx = Object.hasOwn(SNIPPETS, kind) && (key.includes('nginx') || code.includes(';'));
  const dialect = builtInDialects.get('nginx');
  return isNginx && dialect ? { dialect, isNamed: true, within: SNIPPETS[kind] } : undefined;
}

/** The name that a candidate would have as a file. */
export function nameOf({ keys, destination, label }: Candidate): string {
  const key = CONTENT_KEY.test(keys[0] ?? '') ? (keys[1] ?? keys[0]) : keys[0];
  return (destination ?? key ?? label ?? '').replace(/^.*\/|\0/g, '') || 'text';
}

function byContent({ embeddedText, keys, destination, needsName }: Candidate, code: string): Dialect | undefined {
  const path = destination ?? keys[0] ?? '';
  const hasConfigName = /\.(?:conf|cfg)$|nginx/.test(path);
  if ((needsName && !hasConfigName) || !/[;{]/.test(code) || JSON_START.test(code) || isForeign(path)) return undefined;
  const owners = keys.slice(0, keys[0] ? 1 : 2);
  if (!destination && !/\.(?:conf|cfg)$/.test(path) && owners.some((key) => QUOTES.test(wordsOf(key))))
    return undefined;
  // The keys around it hint at a dialect as a file's folders do.
  const hint = destination ?? keys.slice(0, 3).toReversed().map(wordsOf).join('/');
  return LOOK_ALIKE.test(hint) ? undefined : configDialect(dialectByContent(hint, embeddedText.text));
}

/** A candidate's dialect: by its key, its destination, its label, or else its content. */
export function identify(candidate: Candidate): Identity | undefined {
  const { embeddedText, keys, destination, label, needsName, isExample } = candidate;
  const { text } = embeddedText;
  const [key = '', outer = ''] = keys;
  const snippet = key.includes('-snippet') ? asSnippet(key, text) : undefined;
  const named =
    snippet?.dialect ??
    (destination ? configDialect(dialectByName(destination)) : byKey(CONTENT_KEY.test(key) ? outer : key)) ??
    (isForeign(destination ?? key) ? undefined : byLabel(label));
  if ((!named && !/[;{]/.test(text)) || /^\s*#!/.test(text)) return undefined;
  const code = text.replace(MARKER, '').replace(/^[ \t]*(?:#|\/\/).*|[ \t]#.*/gm, '');
  const dialect = named ?? byContent(candidate, code);
  // It may be all filled in from elsewhere, or only a path.
  if (!dialect || !/\w/.test(code) || (needsName && !isExample && !/[;{]|\n./.test(code))) return undefined;
  if (snippet) return snippet;
  // A file's very name is trusted, unless it is borrowed, as by a monitoring agent's YAML.
  const isTrusted = (isExample || dialectByName(key) === dialect) && /[;{]/.test(code) && !/^\s*[\w-]+:\s/.test(code);
  const isIni = /^\s*\[\w.*\]\s*\n/.test(code);
  return isTrusted || !(isIni || isQuoting(code, dialect)) ? { dialect, isNamed: named !== undefined } : undefined;
}
