import { dialectByContent, dialectByName, isForeign } from '../dialects/detect.js';
import type { Dialect } from '../dialects/dialect.js';
import { builtInDialects } from '../dialects/registry.js';
import { type Candidate, CONTENT_KEY } from './host.js';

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
  /^\s*#!|^[ \t]*(?:```|(?:sudo|cat|echo|printf|tee|sed|cd|mkdir|apt(?:-get)?|yum|docker|kubectl|systemctl|FROM|RUN)[ \t]|set -[a-z]|\$ |(?:fi|done)$)/m;
const SENTENCE = /^(?:[*>-] )?[A-Z][a-z']*(?:[ ,]+[^\s;{}=]+)+[ \t]*$|^[^;{}=]*[a-z][.:!?][ \t]*$|^[\w.-]+: .*[^;{,]$/;
const MARKER = /\{\{.*?\}\}|\{%.*?%\}|<%.*?%>|[$%]\{.*?\}/gs;

function configDialect(dialect: Dialect | undefined): Dialect | undefined {
  return dialect?.optIn ? undefined : dialect;
}

function wordsOf(key: string): string {
  return key.replace(/([a-z])([A-Z])/g, '$1_$2').toLowerCase();
}

/** A key cannot always have a dot in it: `nginx_conf` and `nginxConf` are `nginx.conf`. */
function byKey(key: string): Dialect | undefined {
  const dotted = wordsOf(key).replace(/[-_]/g, '.');
  return configDialect(dialectByName(key) ?? (key.includes('.') ? undefined : dialectByName(dotted)));
}

function byLabel(label = ''): Dialect | undefined {
  const name = label.toLowerCase();
  return configDialect(builtInDialects.get(LANGUAGES[name] ?? name)) ?? byKey(name);
}

/** Whether a text is a script, prose or YAML, whatever config it may quote. */
function isQuoting(code: string): boolean {
  let depth = 0;
  for (const line of code.split(/\r?\n/)) {
    if (depth <= 0 && (SCRIPT.test(line) || (line.length < 400 && SENTENCE.test(line.trim())))) return true;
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

/** A candidate's dialect: by its key, its destination, its label, or else its content. */
export function identify(candidate: Candidate): Identity | undefined {
  const { passage, keys, destination, label, needsName } = candidate;
  const { text } = passage;
  const [key = '', outer = ''] = keys;
  const bare = (): string => text.replace(MARKER, '').replace(/^[ \t]*(?:#|\/\/).*|[ \t]#.*/gm, '');
  if (/^\s*#!/.test(text)) return undefined;
  const snippet = key.includes('-snippet') ? asSnippet(key, text) : undefined;
  const path = destination ?? key;
  const named =
    snippet?.dialect ??
    (destination ? configDialect(dialectByName(destination)) : byKey(key)) ??
    (CONTENT_KEY.test(key) && !destination ? byKey(outer) : undefined) ??
    (isForeign(path) ? undefined : byLabel(label));
  if (named) {
    const code = bare();
    // It is all filled in from elsewhere, or its name is borrowed, as by a monitoring agent's YAML.
    const isOther = !/\w/.test(code) || (!/[;{]/.test(code) && /^\s*(?:- |[\w-]+:\s|\[\w)/.test(code));
    return isOther ? undefined : (snippet ?? { dialect: named, isNamed: true });
  }
  const hasConfigName = /\.(?:conf|cfg)$|nginx/.test(path);
  if ((needsName && !hasConfigName) || !/[;{]/.test(text) || isForeign(path)) return undefined;
  if (!hasConfigName && keys.slice(0, key ? 1 : 2).some((one) => QUOTES.test(wordsOf(one)))) return undefined;
  // The keys around it hint at a dialect as a file's folders do.
  const hint = destination ?? [...keys.slice(0, 3).toReversed().map(wordsOf)].join('/');
  const dialect = configDialect(dialectByContent(hint, text));
  return dialect && !isQuoting(bare()) ? { dialect, isNamed: false } : undefined;
}
