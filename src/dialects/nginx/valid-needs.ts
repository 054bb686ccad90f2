/** What nginx refuses in a block as a whole: a missing child or companion, a wrong order, sizes that do not fit. */
import type { Reporter } from '../facts.js';
import { coexist, type Setting } from './setting.js';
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
    const certain = !upstream.place.incomplete && !upstream.children.some(mayFill);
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
    for (const { place, isWhole } of lacking)
      report(place, {}, isWhole && !block.place.incomplete && !place.doc.template);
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
  if (name === 'access_log') {
    const format = formats.get(`${setting.within('stream')?.order} ${args[1]}`);
    return format && format.order > order
      ? `the log format \`${args[1]}\` must be defined before it is used`
      : undefined;
  }
  if (name === 'server' && args.includes('backup')) {
    const method = earlier('hash', 'ip_hash', 'random');
    return method && `a \`backup\` server cannot follow \`${method.name}\``;
  }
  if (name !== 'proxy_redirect' || args.join() !== 'default' || !up?.up || up.place.incomplete) return undefined;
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

function bytes(word: string | undefined): number | undefined {
  if (word === undefined) return undefined;
  const [, digits, unit] = /^(\d+)([kmg]?)$/i.exec(word) ?? [];
  return digits ? Number(digits) * 1024 ** (unit ? 'kmg'.indexOf(unit.toLowerCase()) + 1 : 0) : Number.NaN;
}

/** Sizes that are not set are a memory page, or follow from the others. */
function bufferFault(block: Setting, module: string, page: number): string | undefined {
  const sizeOf = (name: string): number | undefined => bytes(block.value(`${module}_${name}`));
  const [count = 8, each = page] = block.inForce(`${module}_buffers`)[0]?.args.map(bytes) ?? [];
  const least = Math.max(sizeOf('buffer_size') ?? page, each);
  if (count < 2) return `\`${module}_buffers\` must be at least 2`;
  const small = ['busy_buffers_size', 'temp_file_write_size', 'max_temp_file_size'].find(
    (name) => (sizeOf(name) || Infinity) < least,
  );
  if (small)
    return `\`${module}_${small}\` must be at least \`${module}_buffer_size\` and one of the \`${module}_buffers\``;
  return (sizeOf('busy_buffers_size') ?? 2 * least) > (count - 1) * each
    ? `all \`${module}_buffers\` but one must hold \`${module}_busy_buffers_size\`, by default twice the largest buffer`
    : undefined;
}

const BUFFER_SETTING =
  /^(proxy|fastcgi|uwsgi|scgi)_(?:buffers|(?:buffer|busy_buffers|temp_file_write|max_temp_file)_size)$/;

export const bufferSizes: Check = (settings, report) => {
  const judged = new Set<string>();
  for (const setting of settings) {
    const module = BUFFER_SETTING.exec(setting.name)?.[1];
    const { up } = setting;
    if (!module || !up || setting.within('stream') || setting.within('mail') || judged.has(`${up.order} ${module}`))
      continue;
    judged.add(`${up.order} ${module}`);
    // nginx judges what `http` sets only as each server inherits it.
    for (const block of up.name === 'http' ? up.all('server') : [up]) {
      const why = bufferFault(block, module, 4096);
      if (!why) continue;
      report(up.place, { why }, block.isWhole && !setting.place.doc.template && !!bufferFault(block, module, 8192));
      break;
    }
  }
};
