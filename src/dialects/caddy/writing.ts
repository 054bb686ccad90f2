import type { Node } from '../../syntax/node.js';
import type { WordList } from '../contract/writing.js';
import type { Writing } from '../dialect.js';
import { isTopLevel, NO_LIST, oneOf } from '../writing.js';

/** The directives that take a matcher. A block may hold one of each for each matcher. */
const MATCHED = oneOf(`
  abort acme_server basic_?auth encode error file_server forward_auth fs handle handle_path header intercept invoke
  log_append log_name log_skip skip_log map method metrics php_fastcgi push redir request_body request_header respond
  reverse_proxy rewrite root route templates tracing uri vars`);
/** Those that are told apart by the argument after the matcher, too. */
const NAMED = oneOf(`
  header request_header header_up header_down vars log_append uri invoke import env order servers log handle_response
  replace_status`);
/** Those whose arguments may start with a path that is no matcher. */
const UNMATCHED = oneOf('tls try_files import path index hide \\w*trusted_\\w+');
const ANSWERS = oneOf('respond reverse_proxy file_server php_fastcgi redir abort error handle');
/** Blocks that only group what is in them, if they have no arguments. */
const GROUPS = oneOf(String.raw`
  handle handle_errors route header request_header request_body vars tls servers timeouts reverse_proxy &?\(.+\)`);

function matcherOf({ name, words, type }: Node): string | undefined {
  // A lone path is what `root` and `rewrite` set, and what a subdirective or a plugin's directive is likely to.
  const isAlone = words.length === 2 && type === 'statement';
  const isValue = isAlone ? name === 'root' || name === 'rewrite' || !MATCHED.test(name) : UNMATCHED.test(name);
  return !isValue && /^(?:[/@]|\*$)/.test(words[1] ?? '') ? words[1] : undefined;
}

function setting(node: Node, block: Node): string[] | undefined {
  const { name, words } = node;
  if (name === 'import' || name === 'handle_errors' || name === 'to' || name === 'not') return words;
  if (block.name.startsWith('@')) return /^(?:header|query|vars)/.test(name) ? words.slice(0, 2) : [name];
  if (block.type === 'root' && node.type === 'block' && !MATCHED.test(name)) return words;
  const matcher = matcherOf(node);
  const [first = '', ...rest] = words.slice(matcher ? 2 : 1);
  const key = [name, matcher ?? '*'];
  if (!NAMED.test(name)) return key;
  // `+Field` adds one more of that field.
  return first.startsWith('+') ? [...key, first, ...rest] : [...key, first.toLowerCase().replace(/^[-?>]/, '')];
}

function list(node: Node): WordList | undefined {
  const { name, type, words } = node;
  if (isTopLevel(node) && type === 'block' && !MATCHED.test(name)) return { from: 0, fewest: 1 };
  if (name.startsWith('@')) return { from: /^(?:not|header)$/.test(words[1]) ? 3 : 2, fewest: 1 };
  if (name === 'trusted_proxies' && words[1] === 'static') return { from: 2, fewest: 1 };
  if (MATCHED.test(name) && !/^(?:reverse_proxy|php_fastcgi|encode)$/.test(name)) return NO_LIST;
  return name === 'tls' || name === 'import' ? NO_LIST : { from: matcherOf(node) ? 2 : 1, fewest: 1 };
}

function answersAll(node: Node): boolean {
  return ANSWERS.test(node.name) && (matcherOf(node) ?? '*') === '*';
}

export const writing: Writing = {
  order: [
    // The global options.
    { in: /^$/, adding: /^$/, before: /^/ },
    // Caddy sorts directives itself, except in a `route`.
    { in: /^route\b/, adding: (node) => !answersAll(node), before: answersAll },
    { adding: /^handle(?:_path)? /, before: /^handle$/ },
  ],
  defines: ({ name }) => /^\((.+)\)$/.exec(name)?.[1].replace(/^/, 'import '),
  setting,
  list,
  prunable: ({ name, words }) => words.length === 1 && (name === '' || GROUPS.test(name)),
};
