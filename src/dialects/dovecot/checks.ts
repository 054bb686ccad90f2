import { Flag } from '../../syntax/node.js';
import { keeper } from '../conditions.js';
import type { BuiltIn, DocPlace, FindInvariants, Reporter } from '../dialect.js';

type Settings = Map<string, DocPlace>;

/** A setting, then the one that it needs. With a value, it must have that; without, any. */
const COMPANIONS = [
  ['auth_policy_server_url', 'auth_policy_hash_nonce'],
  ['mail_nfs_index yes', 'mmap_disable yes'],
  ['mail_nfs_index yes', 'mail_fsync always'],
  ['ssl_verify_client_cert yes', 'ssl_ca'],
  ['auth_ssl_require_client_cert yes', 'ssl_verify_client_cert yes'],
  ['ssl_cert', 'ssl_key'],
  ['ssl_key', 'ssl_cert'],
  ['ssl_server_cert_file', 'ssl_server_key_file'],
  ['ssl_server_key_file', 'ssl_server_cert_file'],
];

/** A plugin, and the one that it builds on. */
const PLUGINS: [RegExp, string][] = [
  [/^(?:imap_quota|quota_clone|trash)$/, 'quota'],
  [/^imap_acl$/, 'acl'],
  [/^fts_/, 'fts'],
  [/^(?:mail_log|replication|push_notification)$/, 'notify'],
];

/** The last of each name wins. */
function settingsIn(blocks: DocPlace[]): Settings {
  const places = blocks.flatMap((block) => block.children()).filter(({ node }) => node.has(Flag.Assigned));
  return new Map(places.map((place) => [place.node.name, place]));
}

function find(settings: Settings, setting: string): DocPlace | undefined {
  const [name, value] = setting.split(' ');
  const place = settings.get(name);
  const own = place?.node.words[1];
  return own && (value === undefined || own === value) ? place : undefined;
}

function numberIn(settings: Settings, name: string, usual: number): number {
  return Number(settings.get(name)?.node.words[1] ?? usual);
}

function missingCompanions(root: DocPlace, report: Reporter): void {
  const settings = settingsIn([root]);
  for (const [setting, companion] of COMPANIONS) {
    const place = find(settings, setting);
    const isDisabled = setting.includes('ssl') && find(settings, 'ssl no');
    if (place && !isDisabled && !find(settings, companion)) report(place, { companion: companion.replace(' ', ' = ') });
  }
  const lastUid = settings.get('last_valid_uid');
  const last = numberIn(settings, 'last_valid_uid', 0);
  if (lastUid && last > 0 && numberIn(settings, 'first_valid_uid', 500) > last)
    report(lastUid, { companion: 'first_valid_uid' });
  for (const service of root.children().filter(({ node }) => node.name === 'service')) {
    const own = settingsIn([service]);
    const limit = numberIn(own, 'process_limit', 0) || numberIn(settings, 'default_process_limit', 100);
    if (numberIn(own, 'process_min_avail', 0) > limit) report(service, { companion: 'process_limit' });
  }
}

export const builtIns: Record<string, BuiltIn> = { 'dovecot-companions': { config: missingCompanions } };

export const invariants: FindInvariants = ({ roots }, addInvariant) => {
  const keeps = keeper(addInvariant);
  const all: DocPlace[] = [];
  for (const root of roots) root.walk((place) => all.push(place));
  const named = (name: string): DocPlace[] => all.filter(({ node }) => node.name === name);
  const wordsOf = ({ node }: DocPlace): string[] => node.words.slice(1).flatMap((word) => word.split(/[\s,]+/));
  const plugins = new Set(named('mail_plugins').flatMap(wordsOf));
  const globals = settingsIn(roots);

  for (const place of all.filter(({ node }) => node.has(Flag.Assigned))) {
    for (const word of wordsOf(place)) {
      const base = place.node.name === 'mail_plugins' && PLUGINS.find(([plugin]) => plugin.test(word))?.[1];
      if (base) keeps(place, word, plugins.has(base), `The plugin \`${word}\` needs \`${base}\`.`);
      const read = /^\$(?:SET:)?(\w+)$/.exec(word)?.[1];
      if (read && read !== place.node.name) keeps(place, word, globals.has(read), `\`${word}\` would lose its value.`);
    }
  }
  for (const place of named('passdb')) {
    for (const role of ['deny', 'master']) {
      const why = `Without \`${role} = yes\`, those whom this database lists would log in as ordinary users.`;
      keeps(place, role, find(settingsIn([place]), `${role} yes`) !== undefined, why);
    }
  }
  for (const root of roots) keeps(root, 'passdb', named('passdb').length > 0, 'With no `passdb`, nobody could log in.');

  const namespaces = named('namespace').map((place): [DocPlace, Settings] => [place, settingsIn([place])]);
  const hasInbox = namespaces.some(([, own]) => find(own, 'inbox yes'));
  const parted = new Set(namespaces.flatMap(([{ node }, own]) => (find(own, 'separator') ? node.words.join() : [])));
  for (const [place] of namespaces) {
    keeps(place, 'inbox', hasInbox, 'No namespace would have `inbox = yes`.');
    const isAlike = parted.size === 0 || parted.has(place.node.words.join());
    keeps(place, 'separator', isAlike, 'Namespaces that are listed must have the same `separator`.');
  }
};
