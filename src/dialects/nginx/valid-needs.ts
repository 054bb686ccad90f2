/** What nginx refuses in a block as a whole: a missing child or companion, a wrong order, sizes that do not fit. */
import type { Reporter } from '../dialect.js';
import { coexist, option, type Setting } from './setting.js';
import { defaultOf, isTls, socketsIn } from './sockets.js';
import type { Check } from './valid-form.js';

const isOn = (value: string | undefined): boolean => value?.toLowerCase() === 'on';
const has = (block: Setting, ...names: string[]): boolean => block.inForce(...names).length > 0;

export const emptyUpstream: Check = (settings, report) => {
  for (const upstream of settings) {
    if (upstream.name !== 'upstream' || upstream.contexts.length === 0) continue;
    const servers = upstream.all('server');
    if (upstream.all('state').length > 0 || servers.some(({ args }) => !args.includes('backup'))) continue;
    // Other modules find members by themselves, and the commercial nginx adds them to a zone through its API.
    const mayFill = ({ name, meanings }: Setting): boolean =>
      name === 'zone' || (name !== 'include' && meanings.length === 0);
    const certain = upstream.isComplete && !upstream.children.some(mayFill);
    const lack = servers.length > 0 ? 'only `backup` servers' : 'no `server`';
    report(upstream.place, { name: upstream.args[0] ?? '', lack }, certain);
  }
};

const hasCertificate = (server: Setting): boolean => has(server, 'ssl_certificate');
const rejects = (server: Setting): boolean => isOn(server.value('ssl_reject_handshake'));

/** The default server of a TLS address needs a certificate. If it refuses handshakes instead, the others need theirs. */
export const missingCertificate: Check = (settings, report) => {
  for (const block of settings) {
    if (block.contexts.length === 0) continue;
    const lacking = new Set<Setting>();
    for (const listens of socketsIn(block).values()) {
      const first = defaultOf(listens).up as Setting;
      if (!listens.some(isTls) || hasCertificate(first)) continue;
      for (const { up } of rejects(first) ? listens : [{ up: first }]) {
        if (up && !hasCertificate(up) && !rejects(up)) lacking.add(up);
      }
    }
    for (const { place, isWhole } of lacking) report(place, {}, isWhole && block.isComplete && !place.doc.template);
  }
};

/** When a setting is in force, one of these must be too. */
const COMPANIONS: [name: RegExp, value: RegExp, needs: string[]][] = [
  [/^((?:(?:proxy|grpc|uwsgi)_)?ssl)_certificate$/, /./, ['$1_certificate_key']],
  [/^ssl_verify_client$/, /^(?:on|optional)$/i, ['ssl_client_certificate', 'ssl_trusted_certificate']],
  [/^((?:proxy|grpc|uwsgi)_ssl)_verify$/, /^on$/i, ['$1_trusted_certificate']],
];

/** The settings of TLS that nginx reads for a block, by how their names begin. */
function tlsUsedBy(block: Setting): string | undefined {
  if (block.name === 'server' && block.contexts.length > 0 && hasCertificate(block)) return 'ssl';
  const pass = block.children.find(
    ({ name, args }) => name.endsWith('_pass') && /^(?:https|grpcs|suwsgi):/.test(args[0]),
  );
  return pass?.name.replace(/pass$/, 'ssl');
}

function companionsOf(block: Setting, prefix: string, report: Reporter): void {
  for (const name of [`${prefix}_certificate`, `${prefix}_verify`, `${prefix}_verify_client`]) {
    const [, value, patterns] = COMPANIONS.find(([pattern]) => pattern.test(name)) ?? [];
    const settings = block.inForce(name);
    if (!value || !patterns || !value.test(settings[0]?.args[0] ?? '')) continue;
    const needs = patterns.map((pattern) => pattern.replace('$1', prefix));
    if (block.inForce(...needs).length >= settings.length) continue;
    const { place, isLiteral } = settings[settings.length - 1];
    const certain = block.isWhole && isLiteral && !place.doc.template;
    report(
      prefix === 'ssl' ? block.place : place,
      { name, needs: needs.map((one) => `\`${one}\``).join(' or ') },
      certain,
    );
  }
}

const STREAM_HANDLERS = /^(?:proxy_pass|pass|return)$/;

export const missingCompanion: Check = (settings, report) => {
  for (const block of settings) {
    if (!block.isBlock || block.contexts.length === 0) continue;
    const prefix = tlsUsedBy(block);
    if (prefix) companionsOf(block, prefix, report);
    const need = (needs: string, certain = block.isWhole): void =>
      report(block.place, { name: block.name, needs }, certain);
    const only = block.contexts.length === 1 ? block.contexts[0] : '';
    if (only === 'stream/server' || only === 'mail/server') {
      if (block.all('listen').length === 0) need('`listen`');
      const mayHandle = ({ name, meanings }: Setting): boolean =>
        STREAM_HANDLERS.test(name) || (name !== 'include' && meanings.length === 0);
      if (only === 'mail/server' && !has(block, 'auth_http')) need('`auth_http`');
      if (only === 'stream/server' && !block.children.some(mayHandle) && !has(block, 'ssl_reject_handshake')) {
        need('`proxy_pass`, `pass` or `return`');
      }
    }
    if (block.name === 'upstream' && block.all('server').some(({ args }) => args.includes('resolve'))) {
      // Older third-party modules take `resolve` on their own terms.
      if (block.all('zone').length === 0) need('`zone`, since a server has `resolve`', false);
      if (!has(block, 'resolver')) need('`resolver`, since a server has `resolve`', false);
    }
  }
};

function orderFault(setting: Setting, formats: Map<string, Setting>): string | undefined {
  const { name, args, up, order } = setting;
  const earlier = (...names: string[]): Setting | undefined =>
    names.map((one) => up?.all(one)[0]).find((other) => other && other.order < order && coexist(other, setting));
  if (name === 'load_module') {
    const block = earlier('events', 'http', 'stream', 'mail');
    return block && `\`load_module\` must come before \`${block.name}\``;
  }
  if (name.startsWith('map_hash_')) return earlier('map') && `\`${name}\` must come before the first \`map\``;
  if (name === 'access_log') {
    const format = formats.get(`${setting.within('stream')?.order} ${args[1]}`);
    return format && format.order > order && coexist(format, setting)
      ? `the log format \`${args[1]}\` must be defined before it is used`
      : undefined;
  }
  if (name === 'server' && args.includes('backup')) {
    const method = earlier('hash', 'ip_hash', 'random');
    return method && `a \`backup\` server cannot follow \`${method.name}\``;
  }
  if (name !== 'proxy_redirect' || args.join() !== 'default' || !up?.up || !up.isComplete) return undefined;
  const [pass] = up.all('proxy_pass');
  if (!pass || pass.order > order) return '`proxy_redirect default` must come after a `proxy_pass` in its block';
  return pass.isLiteral && pass.args[0]?.includes('$')
    ? '`proxy_redirect default` cannot follow a `proxy_pass` that has variables'
    : undefined;
}

export const wrongOrder: Check = (settings, report) => {
  const formats = new Map<string, Setting>();
  for (const format of settings.filter(({ name }) => name === 'log_format').reverse()) {
    formats.set(`${format.within('stream')?.order} ${format.args[0]}`, format);
  }
  for (const setting of settings) {
    const why = orderFault(setting, formats);
    if (why && setting.meanings.length > 0) report(setting.place, { why });
  }
};

const UPSTREAM_WITH_PORT = /^(?:[a-z]+:\/\/)?([\w.-]+):\d+(?:\/[^$]*)?$/;

/** A member of a `stream` upstream needs a port, and the name of an upstream may have none. */
export const upstreamPort: Check = (settings, report) => {
  const upstreams = new Map<string, Setting>();
  const keyOf = (setting: Setting, name = ''): string =>
    `${(setting.within('http') ?? setting.within('stream'))?.order} ${name.toLowerCase()}`;
  for (const setting of settings) {
    if (setting.name === 'upstream' && setting.isBlock) upstreams.set(keyOf(setting, setting.args[0]), setting);
  }
  for (const setting of upstreams.size > 0 ? settings : []) {
    const { name, args, up, place } = setting;
    if (name === 'server' && up?.contexts.join() === 'stream/upstream') {
      const lacks = /^(?:[a-z\d.-]+|\[[\da-f:]+\])$/.test(args[0]) && option(args, 'service') === undefined;
      if (lacks) report(place, { why: 'a server of a `stream` upstream needs a port' });
    }
    const host = name.endsWith('_pass') ? UPSTREAM_WITH_PORT.exec(args[0] ?? '')?.[1] : undefined;
    const upstream = host && upstreams.get(keyOf(setting, host));
    if (upstream)
      report(place, { why: `\`${host}\` is an upstream, and may not have a port` }, coexist(upstream, setting));
  }
};
