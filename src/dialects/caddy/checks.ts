import { keeper } from '../conditions.js';
import type { BuiltIn, DocPlace, FindInvariants, Invariant, Reporter } from '../dialect.js';
import { standTogether } from '../reading-order.js';
import { definerOf, usesOf } from './references.js';
import {
  caddyfileOf,
  HANDLER,
  isDirective,
  isExpanded,
  isInRoute,
  type Line,
  SITE_SETTING,
  type Site,
  snippetName,
} from './sites.js';

export function isWhole(root: DocPlace): boolean {
  return /(?:^|\/)Caddyfile$/.test(root.doc.path) && !root.someChild(isExpanded);
}

/** Caddy 1 takes the same file name, and has none of these. */
function isVersion2(root: DocPlace): boolean {
  const { sites, options } = caddyfileOf(root);
  const marks = /^(?:@|(?:reverse_proxy|file_server|php_fastcgi|respond|encode|handle\w*)$)/;
  return options !== undefined || sites.some(({ lines }) => lines.some(({ words }) => marks.test(words[0])));
}

function duplicates(root: DocPlace, report: Reporter): void {
  const seen = new Map<string, DocPlace>();
  const compare = (place: DocPlace, name: string, first: DocPlace | undefined): void => {
    const isApart = first?.doc === place.doc && place.doc.parsed.tags.separates(first.node.start, place.node.start);
    if (first && !isApart) report(place, { name, first }, standTogether(first, place));
  };
  const { sites } = caddyfileOf(root);
  // Sites that listen on different interfaces may have one address.
  const binders = sites.filter(({ lines, isOpen }) => isOpen || lines.some(({ words }) => words[0] === 'bind'));
  const mayBind = new Set(binders.flatMap(({ place: { node } }) => (node.name.endsWith(')') ? [] : node)));
  for (const place of root.children()) {
    const { node } = place;
    const isSite = node.type === 'block' && !isDirective(node) && node.name !== 'import' && !mayBind.has(node);
    // A fragment's blocks may be a plugin's directives.
    const names = isSite ? node.words.filter((word) => /^&?\(|^[^{]*[.:][^{]*$|^localhost$/.test(word)) : [];
    for (const name of new Set(names)) {
      compare(place, name, seen.get(name));
      if (!seen.has(name)) seen.set(name, place);
    }
  }
  for (const line of sites.flatMap(({ lines }) => lines)) {
    const [name] = line.words;
    if (/^@[^{]*$/.test(name) && isInRoute(line)) compare(line.place, name, definerOf(line, name)?.place);
  }
}

function earlyImports(root: DocPlace, report: Reporter): void {
  for (const { place, snippet, isEarly } of caddyfileOf(root).imports.values()) {
    const isFile = place.visit.includes.get(place.node)?.absent === false;
    if (!snippet || !isEarly || isFile) continue;
    report(place, { name: snippetName(snippet.node) ?? '', definition: snippet }, standTogether(place, snippet));
  }
}

function lateOptions(root: DocPlace, report: Reporter): void {
  const blocks = root.children().filter(({ node }) => node.type === 'block' && !snippetName(node));
  for (const place of blocks.slice(1))
    if (place.node.name === '') report(place, {}, standTogether(blocks[0], place) && isVersion2(root));
}

function noAddress(root: DocPlace, report: Reporter): void {
  const isEmpty = isWhole(root) && root.doc.text === '';
  if (isEmpty || caddyfileOf(root).sites.some(({ place }) => place === root)) report(root);
}

export const builtIns: Record<string, BuiltIn> = {
  'caddy-once': { config: duplicates },
  'caddy-defined-first': { config: earlyImports },
  'caddy-options-first': { config: lateOptions },
  'caddy-address': { config: noAddress },
};

function runsPhp({ words, children }: Line): boolean {
  const isFastCgi = children.some((child) => child.words.join(' ') === 'transport fastcgi');
  return /^(?:php_fastcgi|php|fastcgi)$/.test(words[0]) || isFastCgi;
}

const ANSWERS = /^(?:handle|handle_path|route|respond|reverse_proxy|php_fastcgi|file_server)$/;

/** The directive that has been set aside for a path: the one with the longest matcher. */
function answerFor(path: string, byMatcher: Map<string, Line>): Line | undefined {
  let found = byMatcher.get(path);
  for (let length = path.length; !found && length > 1; length--) found = byMatcher.get(`${path.slice(0, length)}*`);
  return found;
}

function invariantsOf(site: Site, ordered: Set<string>, addInvariant: (invariant: Invariant) => void): void {
  // A snippet's line has an invariant for each site.
  const where = site.words.join(' ');
  const keeps = ({ place }: Line, topic: string, holds: boolean, why: string): void =>
    keeper(addInvariant)(place, `${topic} ${where}`, holds, why);
  const answers = site.lines.filter((line) => ANSWERS.test(line.words[0]) && isInRoute(line));
  const byMatcher = new Map(answers.toReversed().map((line) => [line.words[1], line]));
  const rooted = new Set(site.lines.flatMap(({ words, up }) => (words[0] === 'root' && up) || []));
  const hasRoot = (line: Line | undefined): boolean => line !== undefined && (rooted.has(line) || hasRoot(line.up));
  const hasPhp = site.lines.some(runsPhp);
  for (const line of site.lines) {
    const { words, place, up } = line;
    for (const [name] of usesOf(line))
      keeps(line, name, definerOf(line, name) !== undefined, `Nothing would define \`${name}\`.`);
    if (!isInRoute(line)) continue;
    const [name] = words;
    if (name === 'file_server') {
      keeps(line, 'php', hasPhp, 'The site would serve the source of its PHP files.');
      keeps(line, 'root', hasRoot(line), "With no `root`, the site would serve Caddy's working directory.");
    }
    const path = /^(?:rewrite|try_files)$/.test(name) ? /^\/[^?{]*/.exec(words[words.length - 1])?.[0] : undefined;
    const target = path ? answerFor(path, byMatcher)?.place : undefined;
    const why = 'It answers a request that is rewritten to its path.';
    if (target) addInvariant({ place, topic: `answer ${where}`, target, why, needs: true });
    if (!HANDLER.test(name) && !SITE_SETTING.test(name) && up?.words[0] !== 'route')
      keeps(line, 'order', ordered.has(name), `Caddy needs an \`order\` for the directive \`${name}\`.`);
  }
}

export const invariants: FindInvariants = ({ roots }, addInvariant) => {
  for (const { sites, options } of roots.map(caddyfileOf)) {
    const ordered = new Set(options?.children().flatMap(({ node }) => (node.name === 'order' ? node.words[1] : [])));
    for (const site of sites) invariantsOf(site, ordered, addInvariant);
  }
};
