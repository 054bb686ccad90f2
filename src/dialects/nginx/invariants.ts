/** What the settings of an nginx config rest on, so that a fix does not change one that stays. */
import { posix } from 'node:path';
import { addTo, cached } from '../../collections.js';
import type { FindInvariants } from '../dialect.js';
import { inheritance } from './inheritance.js';
import { type AddInvariant, kept } from './kept.js';
import { serverOf } from './locations.js';
import { protection } from './protection.js';
import { redirects } from './redirects.js';
import { type Setting, settingsOf } from './setting.js';
import { defaultOf, isDefault, isTls, SOCKET_OPTION, socketsIn } from './sockets.js';
import { variablesIn } from './variables.js';

/** A server that is first so as to turn away the names that no other has. */
function isCatchAll(server: Setting): boolean {
  const names = server.all('server_name').flatMap(({ args }) => args);
  const refuses =
    server.all('return').some(({ args }) => /^4\d\d$/.test(args[0])) || server.all('ssl_reject_handshake').length > 0;
  return names.includes('_') || (refuses && names.every((name) => name === ''));
}

function sharedSocket(socket: string, listens: Setting[], addInvariant: AddInvariant): void {
  const first = defaultOf(listens);
  const main = first.up as Setting;
  const isMeant = isDefault(first) || isCatchAll(main);
  const given = new Set(listens.flatMap(({ args }) => args.slice(1)));
  const options = [...given].filter((word) => word === 'http2' || (SOCKET_OPTION.test(word) && word !== 'ipv6only=on'));
  const hasTls = listens.some(isTls);
  for (const listen of listens) {
    const { place, args } = listen;
    const server = listen.up as Setting;
    if (listen !== first || !isMeant) {
      const why = `${socket} would lose its default server, and requests for unknown names would go to another.`;
      addInvariant({
        place,
        topic: 'default',
        target: isMeant ? main.place : undefined,
        why,
        see: place,
        harmless: isMeant,
      });
    }
    // With its own words in the topic, only a `listen` that a fix leaves alone is compared.
    for (const flag of ['ssl', 'proxy_protocol']) {
      const why = `Another server on ${socket} would ${given.has(flag) ? 'get' : 'lose'} \`${flag}\`, which they share.`;
      addInvariant({ place, topic: `${flag} ${args}`, target: String(given.has(flag)), why, see: place });
    }
    const why = `Another server on ${socket} would lose the options of the socket, which they share.`;
    addInvariant(
      kept(
        listen,
        `options ${args}`,
        options.some((word) => word !== 'http2'),
        why,
      ),
    );
    if (!server.value('http2')) addInvariant(kept(listen, `http2 ${args}`, given.has('http2'), why));
    if (!hasTls) continue;
    const hasOwn = server.inForce('ssl_certificate').length > 0;
    addInvariant({
      place,
      topic: 'certificate',
      target: hasOwn ? 'own' : main.place,
      why: `A server on ${socket} would answer with the certificate of another, or with none.`,
      see: place,
      harmless: hasOwn,
    });
  }
}

/** Fragments in one folder are taken to be deployed together, as those of `sites-available` are. */
function sharedSockets(configs: Setting[][], addInvariant: AddInvariant): void {
  const groups = new Map<Setting | string, Map<string, Setting[]>>();
  for (const block of configs.flat()) {
    if (block.contexts.length === 0) continue;
    if (block.opens('server')) {
      addInvariant(
        kept(
          block,
          'listen',
          block.all('listen').length > 0,
          'A server with no `listen` answers on port 80 of every address.',
        ),
      );
    }
    for (const [socket, listens] of socketsIn(block)) {
      const sockets = cached(groups, block.up ? block : posix.dirname(block.place.doc.path), () => new Map());
      for (const listen of listens) addTo(sockets, socket, listen);
    }
  }
  for (const sockets of groups.values())
    for (const [socket, listens] of sockets) sharedSocket(socket, listens, addInvariant);
}

const SETS = /^(?:set|auth_request_set|set_by_lua\w*)$/;
const MOST_READERS = 64;
const REWRITES = /^(?:set|if|return|rewrite)$/;

/** The location or server whose requests run a directive. An `if` belongs to the one around it. */
const ownerOf = ({ up }: Setting): Setting | undefined => (up?.name === 'if' ? up.up : up);

/** A `set` runs only for requests that pass through its block, so one elsewhere does not stand in for it. */
function assignments(settings: Setting[], addInvariant: AddInvariant): void {
  const reach = new Map<string, Set<string>>();
  for (const setting of settings) {
    const name = SETS.test(setting.name) ? setting.args[0]?.slice(1).toLowerCase() : undefined;
    if (!name || /^(?:args|limit_rate|arg_\w+)$/.test(name)) continue;
    const found = cached(reach, name, () => new Set());
    found
      .add(`within ${serverOf(setting).order}`)
      .add(`in ${ownerOf(setting)?.order}`)
      .add(`always ${setting.up?.order}`);
  }
  if (reach.size === 0) return;
  const read = (reader: Setting, owner: Setting, holder: Setting): void => {
    const server = serverOf(owner);
    for (const name of reader.args.slice(SETS.test(reader.name) ? 1 : 0).flatMap(variablesIn)) {
      const found = reach.get(name.toLowerCase());
      if (!found) continue;
      const has = (how: string, ...blocks: Setting[]): boolean =>
        blocks.some(({ order }) => found.has(`${how} ${order}`));
      const why = `\`$${name}\` would no longer be set for the requests that read it.`;
      const ways = [
        has('always', owner),
        has('always', owner, server),
        has('in', owner, server),
        has('within', server),
      ];
      for (const [index, way] of ways.entries())
        addInvariant({ ...kept(holder, `$${name} ${index}`, way, why), see: reader.place });
    }
  };
  const handedDown = new Map<Setting, Setting[]>();
  for (const setting of settings) {
    const owner = ownerOf(setting);
    if (!owner) continue;
    if (setting.args.some((word) => word.includes('$'))) {
      read(setting, owner, setting);
      if (!setting.isBlock && !REWRITES.test(setting.name) && setting.name !== 'log_format')
        addTo(handedDown, owner, setting);
    }
  }
  for (const location of settings.filter(({ name }) => name === 'location')) {
    for (let outer = location.up; outer; outer = outer.up) {
      for (const reader of handedDown.get(outer)?.slice(0, MOST_READERS) ?? []) {
        if (location.inForce(reader.name).includes(reader)) read(reader, location, location);
      }
    }
  }
}

export const invariants: FindInvariants = ({ roots }, addInvariant) => {
  const configs = roots.map(settingsOf);
  sharedSockets(configs, addInvariant);
  for (const settings of configs) {
    redirects(settings, addInvariant);
    protection(settings, addInvariant);
    assignments(settings, addInvariant);
    inheritance(settings[0], addInvariant);
  }
};
