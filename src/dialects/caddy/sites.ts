import { addTo } from '../../collections.js';
import { memoize } from '../../memoize.js';
import { Flag, type Node } from '../../syntax/node.js';
import type { DocPlace } from '../dialect.js';
import { oneOf } from '../writing.js';

// A Caddyfile as Caddy sees it: sites, with each snippet written out where it is imported.

/** Caddy's own handlers. Each takes a matcher, and has its place in the order of directives. */
export const HANDLER = oneOf(`
  abort acme_server basic_?auth copy_response(?:_headers)? encode error file_server forward_auth fs handle handle_path
  header intercept invoke log_append log_name log_skip skip_log map method metrics php_fastcgi push redir request_body
  request_header respond reverse_proxy rewrite root route templates tracing try_files uri vars`);
export const SITE_SETTING = oneOf('tls log bind handle_errors');

/** Snippets can import each other many times over, so only this many lines are written out for a site. */
const MOST_IMPORTED = 5000;
const MOST_NESTED = 20;

/** A node in one site. A snippet's node has a line for each time that it is imported. */
export interface Line {
  place: DocPlace;
  /** With the arguments of the import filled in. */
  words: string[];
  up: Line | undefined;
  children: Line[];
}

export interface Site extends Line {
  /** All lines below it, in order. */
  lines: Line[];
  /** It may have more lines than can be seen, or is a fragment of a site that is elsewhere. */
  isOpen: boolean;
}

export interface Caddyfile {
  /** Named routes too, and the snippets that nothing imports. */
  sites: Site[];
  options: DocPlace | undefined;
  /** Each import that Caddy carries out, with the snippet that it names and whether that has been read by then. */
  imports: Map<Node, { place: DocPlace; snippet: DocPlace | undefined; isEarly: boolean }>;
  /** The lines of each node. */
  linesOf: Map<Node, Line[]>;
}

export function snippetName({ name }: Node): string | undefined {
  return /^\((.+)\)$/.exec(name)?.[1];
}

export function isDirective({ name }: Node): boolean {
  return HANDLER.test(name) || SITE_SETTING.test(name) || name.startsWith('@');
}

/** Whether a line is whatever an environment variable or a template makes it. */
export function isExpanded(node: Node): boolean {
  return node.type === 'statement' && (node.name.startsWith('{$') || node.has(Flag.Supplies));
}

function filled(words: string[], args: string[] | undefined): string[] {
  if (!args) return words;
  return words.map((word) => word.replace(/\{args[.[](\d+)\]?\}/g, (whole, index) => args[Number(index)] ?? whole));
}

class Reader {
  readonly file: Caddyfile = { sites: [], options: undefined, imports: new Map(), linesOf: new Map() };
  private readonly snippets = new Map<string, DocPlace>();
  private readonly read = new Set<DocPlace>();
  private readonly imported = new Set<DocPlace>();
  private readonly open: DocPlace[] = [];
  private left = 0;

  constructor(root: DocPlace) {
    const top = root.children();
    for (const place of top.toReversed()) {
      const name = snippetName(place.node);
      if (name) this.snippets.set(name, place);
    }
    this.readTop(top, undefined, undefined);
    for (const snippet of this.snippets.values())
      if (!this.imported.has(snippet)) this.fill(this.start(snippet, true), snippet.children(), undefined, false);
  }

  private start(place: DocPlace, isOpen: boolean): Site {
    const { words } = place.node;
    const site: Site = { place, words, up: undefined, children: [], lines: [], isOpen };
    if (this.open.length === 0) this.left = MOST_IMPORTED;
    this.file.sites.push(site);
    return site;
  }

  /** `lone` is a site without braces, which has all that follows its address. */
  private readTop(places: DocPlace[], args: string[] | undefined, first: Site | undefined): Site | undefined {
    let lone = first;
    for (const [index, place] of places.entries()) {
      const { node } = place;
      const next = places[index + 1]?.node;
      // An environment variable on a line of its own may be an address, or any amount of config.
      if (!lone && isExpanded(node) && !(next && isDirective(next))) continue;
      if (snippetName(node)) this.read.add(place);
      else if (lone) this.fill(lone, [place], args, true);
      else if (node.name === '') this.file.options ??= place;
      else if (node.name === 'import') {
        if (this.open.length === 0) this.left = MOST_IMPORTED;
        this.follow(place, filled(node.words, args), true, (inner, given) => {
          lone = this.readTop(inner, given, lone);
        });
      } else if (isDirective(node)) {
        lone = this.start(place.up ?? place, true);
        this.fill(lone, [place], args, true);
      } else if (node.type === 'statement') lone = this.start(place, false);
      else this.fill(this.start(place, false), place.children(), args, true);
    }
    return lone;
  }

  /** Reads the snippet that an import names. Returns whether all that it brings can be seen. */
  private follow(
    place: DocPlace,
    [, name, ...args]: string[],
    isLive: boolean,
    read: (places: DocPlace[], args: string[]) => void,
  ): boolean {
    const { node, visit } = place;
    const snippet = this.snippets.get(name);
    if (isLive && !this.file.imports.get(node)?.isEarly)
      this.file.imports.set(node, { place, snippet, isEarly: snippet !== undefined && !this.read.has(snippet) });
    if (!snippet) return visit.includes.get(node)?.absent === false && args.length === 0;
    if (this.open.includes(snippet) || this.open.length > MOST_NESTED || this.left-- < 0) return false;
    if (isLive) this.imported.add(snippet);
    this.open.push(snippet);
    read(snippet.children(), args);
    this.open.pop();
    return node.type === 'statement';
  }

  private fill(site: Site, places: DocPlace[], args: string[] | undefined, isLive: boolean, up: Line = site): void {
    for (const place of places) {
      const line: Line = { place, words: filled(place.node.words, args), up, children: [] };
      if (this.open.length > 0) this.left--;
      up.children.push(line);
      site.lines.push(line);
      addTo(this.file.linesOf, place.node, line);
      if (line.words[0].includes('{') && /^[@{]/.test(line.words[0]) && up.words[0] !== 'map') site.isOpen = true;
      const isImport = line.words[0] === 'import';
      if (
        isImport &&
        !this.follow(place, line.words, isLive, (inner, given) => this.fill(site, inner, given, isLive, up))
      )
        site.isOpen = true;
      if (place.node.type === 'block') this.fill(site, place.children(), args, isLive, isImport ? up : line);
    }
  }
}

export const caddyfileOf = memoize((root: DocPlace): Caddyfile => new Reader(root).file);

export function siteOf(line: Line): Site {
  return line.up ? siteOf(line.up) : (line as Site);
}

/** Whether a line is a directive, as against an option of one. */
export function isInRoute({ up }: Line): boolean {
  if (!up?.up) return up !== undefined;
  return (
    up.words[0] === 'handle_response' || (/^(?:handle(?:_path|_errors)?|route)$/.test(up.words[0]) && isInRoute(up))
  );
}
