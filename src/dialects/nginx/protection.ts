/** The invariants that keep a path from being served to anyone who asks. The protections themselves are in barriers.ts. */

import { memoize } from '../../memoize.js';
import type { Invariant } from '../dialect.js';
import { AUTHENTICATING } from './barriers.js';
import { type AddInvariant, kept } from './kept.js';
import { isHandler, locationOf, passOf, serverOf } from './locations.js';
import { patternOf } from './patterns.js';
import { samplesOf } from './samples.js';
import type { Setting } from './setting.js';

const SCRIPT = /\.(?:php\d*|phtml|phar|pl|py|rb|f?cgi|jsp|aspx?|cfm)(?:\/|$)/i;

const isAll = ({ name, args }: Setting): boolean => name === 'deny' && args[0] === 'all';
const hostOf = (pass: Setting | undefined): string | undefined => pass?.args[0]?.replace(/(?<![:/])\/.*/, '');

// One block may be asked for each of thousands of locations, and have as many children, so its answers are kept.
/** The `deny all` of the access list in force, and whether the list lets anyone in. */
const accessOf = memoize((block: Setting): { denial?: Setting; allows?: boolean } => {
  const [allows, denies] = [block.all('allow'), block.all('deny')];
  if (allows.length + denies.length > 0) return { denial: denies.find(isAll), allows: allows.length > 0 };
  return block.up ? accessOf(block.up) : {};
});

const isShut = memoize((block: Setting) => {
  const { denial, allows } = accessOf(block);
  const sendsOn = ({ args }: Setting): boolean => /^\^?(?:\/?\(?\.\*\)?\$?)?$/.test(args[0]) && args[2] !== 'break';
  return (denial && !allows) || block.all('rewrite').some(sendsOn) || serverOf(block).all('return').length > 0;
});

const servesFiles = memoize((block: Setting) => {
  if (isShut(block) || block.children.some((child) => child.name !== 'rewrite' && isHandler(child))) return false;
  return block.all('try_files')[0]?.args.some((word) => word.includes('$')) ?? true;
});

/** The directive that keeps some clients out of a block. */
function barrierOf(block: Setting): Setting | undefined {
  const [first] = AUTHENTICATING.flatMap((name) => block.inForce(name)).filter(({ args }) => args[0] !== 'off');
  return first ?? accessOf(block).denial ?? block.all('internal')[0];
}

/** A location that answers a pattern or hidden files with a refusal is there to hide them. */
function refusalOf(location: Setting): Setting | undefined {
  const { kind, text } = patternOf(location.args);
  if (kind !== 'regex' && !text.includes('/.')) return undefined;
  return location.all('return').find(({ args }) => /^(?:40[134]|444)$/.test(args[0]));
}

/** What would answer a URI if its location were not there. */
const nextAfter = (location: Setting, uri: string): Setting =>
  locationOf(uri, serverOf(location), (one) => one === location);

function runsScripts(location: Setting): boolean {
  const { kind, text } = patternOf(location.args);
  return kind !== 'named' && (text === '/' || text.includes('.') || text.includes('php'));
}

/** The scripts whose source would be served if this location did not pass them on. */
function scriptsOf(location: Setting): string[] {
  const pass = passOf(location);
  if (!pass || !runsScripts(location)) return [];
  const isFront = pass.name === 'fastcgi_pass' || patternOf(location.args).kind === 'regex';
  const front = isFront && locationOf('/index.php', serverOf(location)) === location ? ['/index.php'] : [];
  return [...front, ...samplesOf(location).filter((uri) => SCRIPT.test(uri))];
}

function servesTheSame(location: Setting, next: Setting): boolean {
  const pass = passOf(location);
  if (pass) return hostOf(pass) === hostOf(passOf(next));
  if (location.all('alias').length > 0) return false;
  if (location.children.some((child) => isHandler(child) && !/^(?:return|rewrite)$/.test(child.name))) return false;
  const [root, nextRoot] = [location.value('root'), next.value('root')];
  if (passOf(next)) return location.all('root').length === 0;
  return servesFiles(next) && (next.all('alias').length > 0 || (nextRoot !== undefined && nextRoot === root));
}

function shield(location: Setting, next: Setting, why: string): Invariant {
  return { place: next.place, topic: `behind ${location.args.join(' ')}`, target: location.place, why, needs: true };
}

function shieldOf(location: Setting, scripts: string[]): Invariant | undefined {
  const by = (next: Setting): string =>
    next.name === 'location' ? `\`location ${next.args.join(' ')}\`` : 'the server';
  for (const uri of scripts) {
    const next = nextAfter(location, uri);
    if (servesFiles(next))
      return shield(location, next, `The source of scripts such as \`${uri}\` would be served by ${by(next)}.`);
  }
  const barrier = barrierOf(location) ?? refusalOf(location);
  // One internal URI is a page or a helper, and no secret.
  if (!barrier || (barrier.name === 'internal' && patternOf(location.args).kind === 'exact')) return undefined;
  // A `return` answers before access is checked, so that nothing is behind the barrier but its own text.
  if (location.all('return').length > 0 && !refusalOf(location) && !location.children.some(isAll)) return undefined;
  for (const uri of samplesOf(location)) {
    const next = nextAfter(location, uri);
    if (barrierOf(next) || isShut(next) || !servesTheSame(location, next)) continue;
    const words = barrier.place.node.words.join(' ');
    return shield(location, next, `Paths such as \`${uri}\` would be served by ${by(next)}, without \`${words}\`.`);
  }
  return undefined;
}

function locationInvariants(location: Setting, addInvariant: AddInvariant): void {
  const scripts = scriptsOf(location);
  const found = shieldOf(location, scripts);
  if (found) addInvariant(found);
  if (!runsScripts(location)) return;
  const runs = scripts.length > 0;
  if (runs || servesFiles(location)) {
    addInvariant(kept(location, 'scripts', runs, 'This location would serve the source of its scripts.'));
  }
}

/** A directive that does nothing, or the wrong thing, unless one of some others is in force beside it. */
const COMPANIONS: [name: string, needs: string[], why: string][] = [
  ['auth_basic', ['auth_basic_user_file'], 'With no `auth_basic_user_file`, `auth_basic` lets everyone in.'],
  ['auth_jwt', ['auth_jwt_key_file', 'auth_jwt_key_request'], '`auth_jwt` would have no key.'],
  [
    'real_ip_header',
    ['set_real_ip_from'],
    'With no `set_real_ip_from`, every client would have the address of its proxy.',
  ],
  ['secure_link', ['secure_link_md5'], '`secure_link` would have no `secure_link_md5` to compare with.'],
];

/** A variable that stays empty unless one of these is in force. */
const FILLED_BY: [variable: RegExp, needs: string[]][] = [
  [/\$\{?invalid_referer\b/, ['valid_referers']],
  [/\$\{?secure_link\b/, ['secure_link', 'secure_link_secret']],
  [/\$\{?ssl_client_(?:verify|s_dn)\b/, ['ssl_verify_client']],
];

function blockInvariants(block: Setting, addInvariant: AddInvariant): void {
  for (const [name, needs, why] of COMPANIONS) {
    const [setting] = block.inForce(name);
    if (!setting || setting.args[0] === 'off') continue;
    addInvariant({ ...kept(block, name, block.inForce(...needs).length > 0, why), see: setting.place });
  }
  const allow = block.all('allow').find(({ args }) => args[0] !== 'all');
  if (allow && block.value('satisfy') !== 'any') {
    const why = 'With no `deny all` after it, `allow` lets everyone in.';
    addInvariant({ ...kept(block, 'deny all', block.all('deny').some(isAll), why), see: allow.place });
  }
}

export function protection(settings: Setting[], addInvariant: AddInvariant): void {
  for (const setting of settings) {
    const { name, args, up } = setting;
    if (name === 'location' && setting.isBlock) locationInvariants(setting, addInvariant);
    if (setting.contexts.length > 0) blockInvariants(setting, addInvariant);
    if (!up) continue;
    if (name.endsWith('_pass') && hostOf(setting)?.includes('$')) {
      const why = 'With no `resolver`, nginx cannot look up a host that comes from a variable.';
      addInvariant(kept(setting, 'resolver', up.inForce('resolver').length > 0, why));
    }
    for (const [variable, needs] of name === 'if' ? FILLED_BY : []) {
      if (!args.some((word) => variable.test(word))) continue;
      addInvariant(
        kept(setting, needs[0], up.inForce(...needs).length > 0, `With no \`${needs[0]}\`, this \`if\` tests nothing.`),
      );
    }
  }
}
