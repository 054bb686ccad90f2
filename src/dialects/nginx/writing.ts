import type { Node } from '../../syntax/node.js';
import { covers } from '../addresses.js';
import type { WordList } from '../contract/writing.js';
import type { Writing } from '../dialect.js';
import { oneOf, passes } from '../writing.js';
import { meaningsOf, repeats } from './directives.js';

/** These repeat, but users mean "the one" when they set them. */
const USUALLY_SINGLE = oneOf(`
  access_log error_log index server_name valid_referers gzip_disable ssl_certificate(?:_key)?`);
const BALANCING = oneOf('hash ip_hash least_conn least_time random');
/** What answers a request. A location that loses it would serve files in its place. */
const HANDLER = oneOf(
  String.raw`\w+_pass return rewrite root alias try_files stub_status content_by_lua\w* js_content`,
);
/** What ends the rewriting of every request that reaches it. */
const LAST_REWRITE = /^(?:return\b|break$|rewrite (?:\^|\^?\/?\(?\.\*\)?\$?) \S+ \w+$)/;

function defines({ name, words }: Node): string | undefined {
  if (name === 'upstream' || name === 'log_format') return words[1];
  if (name === 'map' || name === 'geo' || name === 'split_clients') return words.at(-1);
  if (!/_(?:zone|cache_path)$/.test(name)) return undefined;
  return /(?:^| )(?:keys_)?zone=([^\s:]+)/.exec(words.join(' '))?.[1];
}

function setting(node: Node, block: Node): string[] | undefined {
  const { name, words } = node;
  if (/^(?:map|geo|split_clients|types|charset_map)$/.test(block.name)) return name === 'include' ? words : undefined;
  if (block.name === 'upstream' && BALANCING.test(name)) return ['least_conn'];
  const defined = defines(node);
  if (defined) return [name, defined];
  if (name === 'server' && node.type === 'block') {
    const parts = node.children.filter((child) => child.name === 'listen' || child.name === 'server_name');
    return [name, ...parts.map((child) => child.words[1]).sort()];
  }
  if (node.type === 'block' || !repeats(name) || USUALLY_SINGLE.test(name)) return undefined;
  if (name === 'allow' || name === 'deny') return ['allow', words[1]];
  if (name === 'limit_req') return [name, words.find((word) => word.startsWith('zone=')) ?? ''];
  if (name.endsWith('_cache_valid')) return words.slice(0, -1);
  if (name === 'error_page') return words.filter((word, index) => index === 0 || /^\d+$/.test(word));
  if (name === 'env') return [name, words[1]?.split('=')[0]];
  if (name.startsWith('more_')) return words.map((word) => word.split(':')[0].toLowerCase());
  // The names of headers ignore case.
  return [name, /_(?:header|trailer)$/.test(name) ? words[1]?.toLowerCase() : words[1]];
}

/** Lists whose first words are something else, although the table gives them the same kind. */
const LEADS = oneOf(String.raw`listen server access_log error_log limit_req \w+_cache_path`);

function list({ name, words, type, parent }: Node): WordList | undefined {
  if (type === 'block' || (parent && /^(?:map|geo|types)$/.test(parent.name))) return undefined;
  // The options of a log need its format before them.
  if (name === 'access_log' && words.length > 3) return { from: 3, fewest: 0 };
  if (LEADS.test(name)) return { from: name === 'limit_req' ? 1 : 2, fewest: Number(name === 'limit_req') };
  if (name === 'error_page') return { from: 1, fixed: words.at(-2)?.startsWith('=') ? 2 : 1, fewest: 1 };
  if (name === 'try_files') return { from: 1, fewest: 2 };
  if (name.endsWith('_cache_valid')) return { from: 1, fixed: 1, fewest: 1 };
  const args = meaningsOf(name).find(({ isBlock }) => !isBlock)?.args;
  if (!args) return undefined;
  const open = args.findIndex(({ min, max }) => min !== max);
  // A directive that takes one word has a list of one.
  if (open < 0) return { from: args.length === 1 ? 1 : words.length, fewest: 1 };
  const rest = args.slice(open);
  return { from: open + 1, fixed: rest.filter(({ min, max }) => min === max).length, fewest: rest[0].min };
}

export const writing: Writing = {
  order: [
    { adding: /^load_module /, before: /^(?!load_module |include \S*module)/ },
    // The first rule that matches an address decides.
    {
      adding: /^(?:allow|deny) (?!all$)/,
      before: ({ name, words }, added) =>
        /^(?:allow|deny)$/.test(name) &&
        (words[1] === 'all' || (name !== added.name && covers(words[1], added.words[1]))),
    },
    // So does the first regex that matches a path, and one that refuses must not be passed over.
    {
      adding: (node) =>
        passes(/^location ~/, node) && node.children.some((child) => passes(/^(?:deny all|return 4)/, child)),
      before: /^location ~/,
    },
    { in: /^upstream /, adding: ({ name }) => BALANCING.test(name), before: /^(?:keepalive |queue |ntlm$)/ },
    { adding: /^(?:rewrite|set|if) /, before: LAST_REWRITE },
    { adding: /^set /, before: /^rewrite .* (?:last|break)$/ },
    {
      adding: /^set /,
      before: ({ name, words }, added) =>
        /^(?:set|if|rewrite)$/.test(name) &&
        words.slice(name === 'set' ? 2 : 1).some((word) => word.includes(added.words[1])),
    },
    // A `map` fixes the sizes of its table as it is read.
    { adding: /^map_hash_/, before: /^map / },
    { adding: /^map /, after: /^map_hash_/ },
    { in: /^(?:map|geo) /, adding: /^(?:hostnames|ranges)$/, before: /^/ },
    { in: /^split_clients /, adding: /^[\d.]+% /, before: /^\* / },
    { adding: /^proxy_pass /, before: /^proxy_redirect default$/ },
    { adding: /^\w+_cache_valid /, before: ({ name, words }, added) => name === added.name && words[1] === 'any' },
  ],
  defines,
  setting,
  list,
  // An empty `location` still takes its requests from the others, and empty `types` clears the list.
  prunable: ({ name, children }) =>
    name === 'location'
      ? children.some((child) => HANDLER.test(child.name) || child.type === 'block')
      : name !== 'types',
};
