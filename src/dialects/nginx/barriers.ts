/** What keeps clients out of a block. A new kind of protection is added here. */
import { memoize } from '../../memoize.js';
import type { Setting } from './setting.js';

export interface Barrier {
  setting: Setting;
  /** As in `Protection`. */
  barrier: string;
  admits: string[];
}

/** The directives that ask a client to prove who it is, and how to say what each lets in. */
const AUTHENTICATION: Record<string, (setting: Setting, block: Setting) => string> = {
  auth_basic: (_, block) => `a password from ${block.value('auth_basic_user_file')}`,
  auth_request: ({ args }) => `the consent of ${args[0]}`,
  auth_jwt: () => 'a token',
};

export const AUTHENTICATING: readonly string[] = Object.keys(AUTHENTICATION);

function authentication(block: Setting): Barrier[] {
  return Object.entries(AUTHENTICATION).flatMap(([name, admitted]) => {
    const [setting] = block.inForce(name);
    // With no file of users, `auth_basic` lets everyone in.
    const isOff =
      !setting || setting.args[0] === 'off' || (name === 'auth_basic' && !block.value('auth_basic_user_file'));
    return isOff ? [] : { setting, barrier: name, admits: [admitted(setting, block)] };
  });
}

/** The `allow` and `deny` in force, up to the first for `all`: the first that matches a client decides. */
function accessListOf(block: Setting): Setting[] {
  const rules = block.inForce('allow', 'deny').toSorted((a, b) => a.order - b.order);
  const last = rules.findIndex(({ args }) => args[0] === 'all');
  return last < 0 ? rules : rules.slice(0, last + 1);
}

const addressOf = ({ args }: Setting): string => `the address ${args[0]}`;

function denials(rules: Setting[]): Barrier[] {
  return rules.flatMap((setting) => {
    if (setting.name !== 'deny') return [];
    const admits =
      setting.args[0] === 'all'
        ? rules.filter(({ name }) => name === 'allow').map(addressOf)
        : [`any but ${addressOf(setting)}`];
    return { setting, barrier: `deny ${setting.args[0]}`, admits };
  });
}

/** With `satisfy any`, one way in is enough. An address is one only if an `allow` names it. */
function anyOf(satisfy: Setting, proofs: Barrier[], rules: Setting[]): Barrier[] {
  const allowed = rules.filter(({ name }) => name === 'allow');
  if (allowed.some(({ args }) => args[0] === 'all')) return [];
  return [
    {
      setting: satisfy,
      barrier: 'satisfy any',
      admits: [...proofs.flatMap(({ admits }) => admits), ...allowed.map(addressOf)],
    },
  ];
}

/** What a request must pass before a block's handler runs. A `return` answers before these are checked. */
export const accessBarriersOf = memoize((block: Setting): Barrier[] => {
  const [proofs, rules] = [authentication(block), accessListOf(block)];
  const [satisfy] = block.inForce('satisfy');
  return satisfy?.args[0] === 'any' && proofs.length > 0
    ? anyOf(satisfy, proofs, rules)
    : [...proofs, ...denials(rules)];
});

/** What a client must pass before its request is read at all. */
export function connectionBarriersOf(server: Setting): Barrier[] {
  const [setting] = server.inForce('ssl_verify_client');
  return setting?.args[0] === 'on' ? [{ setting, barrier: 'ssl_verify_client', admits: ['a client certificate'] }] : [];
}

/** A directive that refuses every request which comes to it. */
export function refusalBy(setting: Setting): Barrier {
  return { setting, barrier: setting.place.node.words.slice(0, 2).join(' '), admits: [] };
}

/** Configs use 418 with an `error_page` to jump to another location. */
export function isRefusal(status: number | undefined): boolean {
  return status !== undefined && status >= 400 && status < 500 && status !== 418;
}
