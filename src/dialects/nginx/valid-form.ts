/** What nginx refuses in a single directive: its place, its arguments, and a second where one is allowed. */
import { addTo } from '../../collections.js';
import type { Reporter } from '../dialect.js';
import { type Directive, isOfKind, type Kind, kindsOf, meaningsOf } from './directives.js';
import { patternOf } from './patterns.js';
import { coexist, exclude, option, type Setting } from './setting.js';
import { isDefault, SOCKET_OPTION, socketOf, socketsIn } from './sockets.js';

export type Check = (settings: Setting[], report: Reporter) => void;

function spoken(context: string): string {
  const [outer, inner] = context.split('/');
  if (inner) return `\`${inner}\` in \`${outer}\``;
  return context === 'main' ? 'the top level' : `\`${context}\``;
}

export const wrongContext: Check = (settings, report) => {
  for (const setting of settings) {
    const { name, up, place } = setting;
    if (!up?.contexts.length || setting.meanings.length > 0) continue;
    const allowed = meaningsOf(name).flatMap(({ contexts }) => contexts);
    if (allowed.length === 0) continue;
    const [family] = /^(?:stream|mail)?/.exec(up.contexts[0]) ?? [];
    const near = allowed.filter((context) => /^(?:stream|mail)?/.exec(context)?.[0] === family);
    const where = (near.length > 0 ? near : allowed).map(spoken).join(', ');
    // In a template, the tags around a directive may also open and close the blocks around it.
    report(place, { name, where }, coexist(up, setting));
  }
};

const EXPECTED: Partial<Record<Kind, string>> = {
  flag: '`on` or `off`',
  number: 'a number',
  size: 'a size, such as `8k`',
  time: 'a time, such as `30s`',
  variable: 'a variable, such as `$name`',
};

function countOf({ min, max }: Directive): string {
  if (max === 0) return 'no arguments';
  const count = max === Infinity ? `at least ${min}` : min === max ? `${min}` : `${min} to ${max}`;
  return `${count} argument${min === 1 && max !== 2 && !count.includes('to') ? '' : 's'}`;
}

function faultOf(directive: Directive, { args, isBlock }: Setting): string | undefined {
  if (directive.isBlock !== isBlock) return isBlock ? 'no block' : 'a block';
  if (args.length < directive.min || args.length > directive.max) return `${countOf(directive)}, not ${args.length}`;
  const kinds = kindsOf(directive, args.length);
  // Any other word may be a placeholder that deployment fills in.
  const wrong = args.findIndex((word, index) => /^[a-z\d][a-zA-Z\d.]*$/.test(word) && !isOfKind(word, kinds[index]));
  return wrong < 0 ? undefined : `${EXPECTED[kinds[wrong]]}, not \`${args[wrong]}\``;
}

export const wrongArguments: Check = (settings, report) => {
  for (const setting of settings) {
    const faults = setting.meanings.map((directive) => faultOf(directive, setting));
    if (faults.length === 0 || faults.includes(undefined) || !setting.isLiteral) continue;
    // In a template, a marker on the next line may go on with the statement.
    if (setting.place.doc.template && !setting.isBlock && !setting.place.doc.slice(setting.place.node).endsWith(';'))
      continue;
    const expected = faults.find((fault) => !fault?.endsWith('block')) ?? faults[0] ?? '';
    report(setting.place, { name: setting.name, expected });
  }
};

/** How many earlier settings a later one is compared with. Only a template can make the first of them not count. */
const COMPARED = 50;

/** Reports each setting whose key an earlier one has. */
function repeated(settings: Setting[], keyOf: (setting: Setting) => string | undefined, report: Reporter): void {
  if (settings.length < 2) return;
  const seen = new Map<string, Setting[]>();
  for (const setting of settings) {
    const key = keyOf(setting);
    if (key === undefined) continue;
    const earlier = seen.get(key)?.slice(0, COMPARED) ?? [];
    const sure = earlier.find((other) => coexist(other, setting));
    const first = sure ?? earlier.find((other) => !exclude(other, setting));
    if (first) report(setting.place, { what: key, first: first.place }, first === sure);
    addTo(seen, key, setting);
  }
}

function onceKey({ name, args }: Setting, meanings: readonly Directive[]): string | undefined {
  if (name === 'limit_req') return `${name} zone=${option(args, 'zone')}`;
  if (name === 'limit_conn') return `${name} ${args[0]}`;
  if (meanings.length === 0 || meanings.some(({ times }) => times !== 'once')) return undefined;
  return name === 'alias' ? 'root' : name;
}

export const duplicateDirective: Check = (settings, report) => {
  const doubt: Reporter = (place, captures) => report(place, captures, false);
  for (const block of settings) {
    if (block.contexts.length > 0) repeated(block.children, (child) => onceKey(child, child.meanings), report);
    else if (block.isForeign) repeated(block.children, (child) => onceKey(child, meaningsOf(child.name)), doubt);
  }
};

function locationKey({ args, isBlock }: Setting): string | undefined {
  const { kind, text, modifier } = patternOf(args);
  // A prefix is the same with and without `^~`.
  return isBlock && text ? `${kind === 'prefix' ? '' : modifier} ${text}` : undefined;
}

export const duplicateLocation: Check = (settings, report) => {
  for (const block of settings) repeated(block.all('location'), locationKey, report);
};

export const duplicateUpstream: Check = (settings, report) => {
  const keyOf = ({ args, isBlock }: Setting): string | undefined => (isBlock ? args[0]?.toLowerCase() : undefined);
  for (const block of settings) repeated(block.all('upstream'), keyOf, report);
};

function definedName({ name, args, meanings }: Setting): string | undefined {
  if (meanings.length === 0) return undefined;
  if (name === 'log_format') return `log format \`${args[0]}\``;
  if (name === 'thread_pool') return `thread pool \`${args[0]}\``;
  const zone = /^limit_\w+_zone$|_cache_path$/.test(name) && (option(args, 'zone') ?? option(args, 'keys_zone'));
  return zone ? `zone \`${zone.split(':')[0]}\`` : undefined;
}

function mapKey({ name, args }: Setting): string | undefined {
  return args.length !== 1 || name === 'include' || name.startsWith('~') ? undefined : `key \`${name.toLowerCase()}\``;
}

export const duplicateName: Check = (settings, report) => {
  for (const block of settings) {
    if (block.name === 'map' && block.meanings.length > 0) repeated(block.children, mapKey, report);
    else if (block.contexts.length > 0) repeated(block.children, definedName, report);
  }
};

export const duplicateListen: Check = (settings, report) => {
  for (const block of settings) {
    if (block.contexts.length === 0) continue;
    repeated(block.all('listen'), (listen) => `\`listen\` on ${socketOf(listen)} in this server`, report);
    for (const [socket, all] of socketsIn(block)) {
      // A second in one server is reported above.
      const listens = all.filter((listen, index) => listen.up !== all[index - 1]?.up);
      const hasOptions = ({ args }: Setting): boolean => args.slice(1).some((word) => SOCKET_OPTION.test(word));
      repeated(listens.filter(isDefault), () => `default server for ${socket}`, report);
      repeated(listens.filter(hasOptions), () => `\`listen\` with socket options for ${socket}`, report);
    }
  }
};

function nestingFault(setting: Setting): string | undefined {
  const { name, args, up } = setting;
  const outer = up?.name === 'location' && up.isLiteral ? patternOf(up.args) : undefined;
  if (name === 'alias') return outer?.kind === 'named' ? '`alias` cannot be used in a named location' : undefined;
  if (name !== 'location' || setting.meanings.length === 0 || !setting.isLiteral) return undefined;
  const { kind, text, modifier } = patternOf(args);
  if (args.length === 2 && !/^(?:=|\^~|~\*?)$/.test(modifier)) return `\`${modifier}\` is no location modifier`;
  if (!outer) return undefined;
  if (outer.kind === 'exact' || outer.kind === 'named')
    return `an ${outer.kind} location cannot hold another`.replace('an n', 'a n');
  if (kind === 'named') return 'a named location must stand directly in its server';
  return kind === 'regex' || text.startsWith(outer.text) ? undefined : `\`${text}\` is outside \`${outer.text}\``;
}

export const locationNesting: Check = (settings, report) => {
  for (const setting of settings) {
    const why = nestingFault(setting);
    if (why) report(setting.place, { why });
  }
};
