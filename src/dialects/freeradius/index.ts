import { Flag, type Node } from '../../syntax/node.js';
import type { BuiltIn, Dialect, Refactoring, Writing } from '../dialect.js';
import { onlyOnce } from '../only-once.js';
import { NO_LIST, oneOf } from '../writing.js';
import { grammar } from './grammar.js';
import { includes } from './includes.js';
import { invariants } from './invariants.js';
import { holdsSteps, isSetting } from './parts.js';
import { definedBy, references } from './references.js';

const NEEDS_A_CHILD = oneOf('update switch foreach redundant load-balance redundant-load-balance');
const MEANS_NOTHING_EMPTY = oneOf('if elsif else group limit');

const emptySections: BuiltIn = {
  config: (root, report) =>
    root.walk((place) => {
      const { name, type } = place.node;
      if (type === 'block' && NEEDS_A_CHILD.test(name) && holdsSteps(place.up) && !place.someChild(() => true))
        report(place, { name }, !place.incomplete);
    }),
};

function setting(node: Node, block: Node, source: string): string[] | undefined {
  const { name, words, children } = node;
  if (name === 'listen')
    return [
      name,
      ...children.filter((child) => /^(?:type|ip\w*addr|port)$/.test(child.name)).flatMap((child) => child.words),
    ];
  // `+=` adds another attribute, and a pool has a line for each of its servers.
  const repeats =
    /^\S+\s*[+^-]=/.test(source) || name[0] === '$' || (name === 'home_server' && block.name.endsWith('pool'));
  return repeats ? words : isSetting(node) ? [name.replace(/^&/, '')] : undefined;
}

const writing: Writing = {
  order: [
    { in: /^switch /, adding: /^case ./, before: /^(?:case|default)$/ },
    // `pap` looks at what the other modules have found.
    { in: /^authorize$/, adding: (node) => !node.name.endsWith('-Type'), before: /^pap$/ },
    {
      adding: (node) => !node.has(Flag.Assigned) && !node.name.endsWith('-Type'),
      before: /^(?:return|reject|handled|break)$/,
    },
  ],
  setting,
  list: () => NO_LIST,
  // `pap { }` loads a module, `realm a { }` is a local realm, and an empty `case` keeps the default from running.
  prunable: ({ name }) => MEANS_NOTHING_EMPTY.test(name) || NEEDS_A_CHILD.test(name),
};

const refactoring: Refactoring = {
  members: ['re"^(?:home_)?server_pool$" > home_server'],
  mentions: ['re"^(?:home_)?server_pool$" > fallback'],
  objects: ['re"^(?:(?:home_)?server_pool|realm)$" * {}'],
  harmless: ['re"^(?:home_server|fallback|(?:auth_|acct_|coa_)?pool)$"'],
  inert: ['re"^(?:home_server|(?:home_)?server_pool|tls-config)$" * {}'],
  notable: [(place) => /^(?:module|policy|template)$/.test(definedBy(place)?.kind ?? '')],
  mayTrim: () => false,
};

export const freeradius: Dialect = {
  name: 'freeradius',
  detection: {
    replacesGeneric: true,
    files: ['radiusd.conf'],
    usually: {
      files: ['raddb/**/*', '*freeradius*/**/*', 'mods-available/*', 'mods-enabled/*', 'policy.d/*'],
      shape:
        /^[a-z][\w.-]*(?:[ \t]+[\w."/:-]+)?[ \t]*\{[ \t]*\r?\n\s*(?:\}|[\w-]+[ \t]*(?:=[^;\r\n]*|\{)?\r?\n|update\b|if \(|\$INCLUDE)/m,
    },
    clues: [
      /(?:authorize|authenticate|preacct|accounting|post-auth|pre-proxy|post-proxy)[ \t]*\{(?![^{}]{0,500};)/,
      /update[ \t]+(?:request|reply|control|session-state|proxy-re\w+|outer\.[\w-]+)[ \t]*\{/,
      /(?:Auth-Type|Post-Auth-Type|recv|send)[ \t]+[A-Z][\w-]*[ \t]*\{/,
      /(?:home_server(?:_pool)?|tls-config)[ \t]+[^\s{=]+[ \t]*\{/,
      /(?:auth_pool|acct_pool|default_eap_type|nas_?type|require_message_authenticator|virtual_server|shortname)[ \t]*=[^;\r\n]*$/,
      /client[ \t]+[^\s{=]+[ \t]*\{(?=[^{};]{0,1000}\s(?:secret|ip(?:v[46])?addr)[ \t]*=)/,
      /(?:sql_module_instance|counter_name|check_name|sql_instance_name)[ \t]*=/,
      /listen[ \t]*\{(?=[^{};]{0,1000}\stype[ \t]*=[ \t]*(?:auth|acct|status|coa|detail))/,
      /\$INCLUDE[ \t]+(?:\$\{|\S*(?:\/|\.conf)[ \t]*$)/,
      /(?:&(?:(?:request|reply|control)[:.])?|(?:request|reply|control)\.)[A-Z][\w-]*[ \t]*[:+]?=/,
      /(?:els)?if[ \t]*\([!( ]*&[A-Za-z][\w.:-]*[A-Z]/,
    ],
  },
  grammar: { ...grammar, variable: /%\{|^&/ },
  includes,
  symbols: references,
  names: { of: ({ name, words, type }) => (type === 'block' && name === 'client' ? words[1] : undefined) },
  semantics: { invariants },
  validation: {
    isWhole: ({ doc }) => /(?:^|\/)radiusd\.conf$/.test(doc.path) && includes.main?.test(doc.text) === true,
    checks: {
      'freeradius-empty': emptySections,
      'freeradius-once': onlyOnce((place) => {
        const defined = definedBy(place);
        // Home servers of different types may share a name.
        const type =
          defined?.kind === 'home_server' && place.node.children.find(({ name }) => name === 'type')?.words[1];
        return defined && /^(?:module|server|home_server)$/.test(defined.kind)
          ? `${defined.kind} ${defined.name}${type ? ` (${type})` : ''}`
          : undefined;
      }),
    },
  },
  writing: { ...writing, chains: ['else', 'elsif', 'catch'] },
  refactoring,
};
