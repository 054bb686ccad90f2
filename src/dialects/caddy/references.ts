import { memoize } from '../../memoize.js';
import type { Node } from '../../syntax/node.js';
import type { DefinedSymbol, Names } from '../contract/symbols.js';
import type { DocPlace, SymbolSink } from '../dialect.js';
import { rootOf } from '../reading-order.js';
import { symbolTable } from '../symbol-table.js';
import { idOf, rangeInWord, symbolInWord } from '../symbols.js';
import { caddyfileOf, HANDLER, isDirective, isInRoute, type Line, siteOf, snippetName } from './sites.js';

/** An import of this shape names a snippet rather than a file. */
export const BARE_NAME = /^[\w-]+$/;

const TAKES_RESPONSE_MATCHER = /^(?:handle_response|replace_status)$/;
const HAS_RESPONSE_MATCHERS = /^(?:reverse_proxy|php_fastcgi|forward_auth|intercept)$/;

/** The placeholders that a directive gives a value. */
function placeholdersOf({ words, children, up }: Line): string[] {
  const args = words.slice(/^[@/*]/.test(words[1] ?? '') ? 2 : 1);
  if (words[0] === 'map') return args.slice(1);
  if (words[0] === 'vars' && children.length === 0 && args.length > 0) return [`{vars.${args[0]}}`];
  return up?.words[0] === 'vars' && isInRoute(up) ? [`{vars.${words[0]}}`] : [];
}

/** The names that a line defines for the block that it is in, and for the blocks inside that. */
function namesOf(line: Line): string[] {
  if (line.words[0].startsWith('@')) return [line.words[0]];
  return isInRoute(line) || line.up?.words[0] === 'vars' ? placeholdersOf(line) : [];
}

const tableOf = memoize((block: Line): Map<string, Line> => {
  const own = (): Line[] =>
    block.children.flatMap((line) => (line.words[0] === 'vars' ? [line, ...line.children] : line));
  const entries = (lines: Line[]): [string, Line][] =>
    lines.flatMap((line) => namesOf(line).map((name): [string, Line] => [name, line]));
  // A placeholder keeps its value for the rest of the request, so its whole site may read it.
  const placeholders = (): [string, Line][] =>
    block.up ? [] : entries(siteOf(block).lines).filter(([name]) => name.startsWith('{'));
  return new Map([...placeholders(), ...entries(own())]);
});

/** The line that defines a matcher or a placeholder for another. A proxy's matchers are for responses alone. */
export function definerOf(line: Line, name: string): Line | undefined {
  const isResponse = name.startsWith('@') && TAKES_RESPONSE_MATCHER.test(line.words[0]);
  for (let block = line.up; block; block = block.up) {
    const found = isResponse === HAS_RESPONSE_MATCHERS.test(block.words[0]) ? tableOf(block).get(name) : undefined;
    if (found && found !== line) return found;
  }
  return undefined;
}

/** The matchers and placeholders that a line may be using, each with the index of its word. */
export function usesOf(line: Line): [name: string, index: number][] {
  const own = namesOf(line);
  return line.words.flatMap((word, index): [string, number][] => {
    if (word.startsWith('@')) return index > 0 ? [[word, index]] : [];
    const found = word.includes('{') ? [...word.matchAll(/\{(?:http\.(?=vars\.))?([\w.-]+)\}/g)] : [];
    const isMatcher = line.words[index - 1] === 'vars' && !isInRoute(line);
    const names = [...found.map(([, name]) => `{${name}}`), ...(isMatcher ? [`{vars.${word}}`] : [])];
    return names.filter((name) => !own.includes(name)).map((name) => [name, index]);
  });
}

const bareName = (name: string): string => name.replace(/^\{(?:vars\.)?|\}$/g, '');

/** A matcher or a placeholder in one of a node's words. */
function inSite(place: DocPlace, index: number, name: string): Omit<DefinedSymbol, 'keys'> {
  return {
    kind: name.startsWith('@') ? 'matcher' : 'placeholder',
    name,
    nameRange: rangeInWord(place, index, bareName(name)),
  };
}

function inSites(place: DocPlace, lines: Line[], sink: SymbolSink): void {
  for (const name of new Set(lines.flatMap(namesOf))) {
    const index = Math.max(
      place.node.words.findIndex((word) => word.includes(bareName(name))),
      0,
    );
    sink.define(place, { ...inSite(place, index, name), keys: [`${idOf(place)}\0${name}`] });
  }
  const told = new Set<string>();
  for (const line of lines) {
    const takesMatcher = isInRoute(line) ? HANDLER.test(line.words[0]) : TAKES_RESPONSE_MATCHER.test(line.words[0]);
    for (const [name, index] of usesOf(line)) {
      const definer = definerOf(line, name);
      const isNeeded = index === 1 && takesMatcher && /^@[^{]*$/.test(name) && !siteOf(line).isOpen;
      const key = `${idOf(definer?.place)}\0${name}`;
      // A matcher that is given to a snippet is used by the import.
      if (told.has(key) || place.node.words[index].startsWith('{args')) continue;
      told.add(key);
      sink.refer(rangeInWord(place, index).start, { ...inSite(place, index, name), keys: [key], required: isNeeded });
    }
  }
}

const OWN_AUTHORITY = 're"^(?!local$)(?<name>.+)"';

const table = symbolTable([
  { kind: 'snippet', definedBy: ['re"^\\((?<name>.+)\\)$"'] },
  { kind: 'route', definedBy: ['re"^&\\((?<name>.+)\\)$"'] },
  { kind: 'file system', definedBy: ['filesystem <name>'], usedBy: ['fs ... <name> $'] },
  {
    kind: 'certificate authority',
    definedBy: [`pki $ > ca ${OWN_AUTHORITY}`],
    usedBy: ['acme_server', 'issuer internal', 'cert_issuer internal'].map((block) => `${block} > ca ${OWN_AUTHORITY}`),
  },
]);

export function collect(place: DocPlace, sink: SymbolSink): void {
  const { node, visit } = place;
  const { name, words, start } = node;
  const { linesOf, imports } = caddyfileOf(rootOf(place));
  table(place, sink);
  inSites(place, linesOf.get(node) ?? [], sink);
  if (words.length < 2) return;
  if (name === 'import' || name === 'invoke') {
    const index = name === 'invoke' ? words.length - 1 : 1;
    const kind = name === 'import' ? 'snippet' : 'route';
    const given = (linesOf.get(node) ?? []).map((line) => line.words[index]);
    const isFile = (visit.includes.get(node)?.docs.length ?? 0) > 0;
    const isRead =
      name === 'import' ? imports.has(node) && !isFile : linesOf.get(node)?.some((line) => !siteOf(line).isOpen);
    if (words[index].includes('{')) sink.builds(kind);
    for (const word of new Set([words[index], ...given]))
      sink.refer(start, { ...symbolInWord(place, index, kind, word), required: isRead && BARE_NAME.test(word) });
  }
}

/** Whether a node is below a global option that a plugin brings. */
function isPlugins(node: Node): boolean {
  const { parent } = node;
  if (!parent?.parent?.parent) return false;
  const isOption = parent.parent.name === '' && parent.parent.parent.type === 'root';
  return isOption ? !/^(?:pki|servers|log|storage|cert_issuer|admin|events)$/.test(parent.name) : isPlugins(parent);
}

/** A site's host names. A `www.` twin, another scheme or another port is not something else that it serves. */
function hostsOf(node: Node): string[] {
  const isSite = node.type === 'block' && node.parent?.type === 'root' && !isDirective(node) && !snippetName(node);
  const byHost = new Map<string, string>();
  for (const word of isSite ? node.words : []) {
    const host = word.replace(/^\w+:\/\/|:\d+(?:\/.*)?$|\/.*/g, '');
    if (/^[\w*][\w.*-]*$/.test(host) && !byHost.has(host)) byHost.set(host, word);
  }
  return [...byHost].flatMap(([host, word]) => (host.startsWith('www.') && byHost.has(host.slice(4)) ? [] : word));
}

export const names: Names = {
  // The last word of a directive is an argument, not a name.
  of: (node, usual) => (isPlugins(node) ? usual : undefined),
  aliases: hostsOf,
};
