/** A config as nginx sees it: includes in place, each node in its context, and settings that pass down to inner blocks. */

import { groupBy } from '../../collections.js';
import { memoize } from '../../memoize.js';
import type { DocPlace } from '../dialect.js';
import { type Context, type Directive, meaningsOf } from './directives.js';

/** The context that a block opens, by the context that it stands in. */
const OPENS: Partial<Record<Context, Record<string, Context>>> = {
  main: { events: 'events', http: 'http', stream: 'stream', mail: 'mail' },
  http: { server: 'server', upstream: 'upstream' },
  server: { location: 'location', if: 'server/if' },
  location: { location: 'location', if: 'location/if', limit_except: 'limit_except' },
  stream: { server: 'stream/server', upstream: 'stream/upstream' },
  mail: { server: 'mail/server' },
};
const ANYWHERE = [...new Set(['main', ...Object.values(OPENS).flatMap(Object.values)])] as Context[];

/** What a tool other than a known template language fills in: `${PORT}`, `$PORT`, `__PORT__`, `%PORT%`, `{{port}}`. */
const PLACEHOLDER = /\$\{?[A-Z][A-Z\d_]+\b|__\w+__|[%@]\w+[%@]|\{\{|<[A-Za-z_ -]+>(?<!\?P?<\w+>)|^\.\.\.$/;

const NONE: Setting[] = [];

/** A directive, a block, or the top level of a config. */
export class Setting {
  readonly place: DocPlace;
  readonly up: Setting | undefined;
  readonly name: string;
  readonly args: string[];
  readonly children: Setting[] = NONE;
  /** Its position in the order in which nginx reads the config. */
  readonly order: number;
  private index: Map<string, Setting[]> | undefined;
  private complete: boolean | undefined;
  private opened: Context[] | undefined;
  private meant: Directive[] | undefined;

  constructor(place: DocPlace, up: Setting | undefined, all: Setting[]) {
    this.place = place;
    this.up = up;
    this.name = place.node.name;
    this.args = place.node.words.slice(1);
    this.order = all.push(this);
    if (place.node.type !== 'statement') this.children = place.children().map((child) => new Setting(child, this, all));
  }

  get isBlock(): boolean {
    return this.place.node.type === 'block';
  }

  /** Whether its words are the ones that nginx will read. */
  get isLiteral(): boolean {
    const { doc, node } = this.place;
    if (doc.template?.inWord.test(doc.text.slice(node.start, this.isBlock ? node.open : node.end))) return false;
    return !PLACEHOLDER.test(node.words.join(' '));
  }

  /** The contexts that its children may be in: several in a fragment, none in a `map` or another module's block. */
  get contexts(): Context[] {
    this.opened ??= this.findContexts();
    return this.opened;
  }

  /** Whether it is a block of another module, which may hold nginx's directives or give their names other meanings. */
  get isForeign(): boolean {
    return this.isBlock && meaningsOf(this.name).length === 0 && !this.name.includes('_by_lua');
  }

  /** What it may mean where it stands. */
  get meanings(): Directive[] {
    const here = this.up?.contexts ?? [];
    this.meant ??= meaningsOf(this.name).filter(({ contexts }) => contexts.some((context) => here.includes(context)));
    return this.meant;
  }

  /** Whether it may be the block that opens this context. */
  opens(context: Context): boolean {
    return this.isBlock && this.contexts.includes(context);
  }

  all(name: string): Setting[] {
    if (this.children.length === 0) return NONE;
    this.index ??= groupBy(this.children, (child) => child.name);
    return this.index.get(name) ?? NONE;
  }

  /** Its own children of these names, or else those of the nearest enclosing block that has any. */
  inForce(...names: string[]): Setting[] {
    for (let block: Setting | undefined = this; block; block = block.up) {
      const own = block;
      const found = names.length === 1 ? own.all(names[0]) : names.flatMap((name) => own.all(name));
      if (found.length > 0) return found;
    }
    return NONE;
  }

  /** The first argument of the setting in force. */
  value(name: string): string | undefined {
    return this.inForce(name)[0]?.args[0];
  }

  /** Itself or the nearest enclosing block of this name. */
  within(name: string): Setting | undefined {
    return this.name === name && this.isBlock ? this : this.up?.within(name);
  }

  /** Whether all its children are in sight, but for those of the files that come with nginx. */
  get isComplete(): boolean {
    const { place } = this;
    if (!place.incomplete) return true;
    const { shipped } = place.doc.dialect.includes ?? {};
    const hides = ({ place: { doc, node, visit }, args }: Setting): boolean =>
      doc.template !== undefined || (visit.includes.get(node)?.absent === true && !shipped?.test(args[0]));
    this.complete ??= !place.doc.template && !this.children.some(hides);
    return this.complete;
  }

  /** Whether all that it could have or inherit is in sight. */
  get isWhole(): boolean {
    if (!this.isComplete) return false;
    return this.name === 'http' || this.name === 'stream' || this.name === 'mail' || (this.up?.isWhole ?? false);
  }

  private findContexts(): Context[] {
    if (this.up) {
      // The RTMP module has servers too, and gives other meanings to nginx's names.
      if (!this.isBlock || this.all('application').length > 0) return [];
      const known = this.up.contexts.flatMap((context) => OPENS[context]?.[this.name] ?? []);
      return [...new Set(known)].filter((context) => typeof context === 'string');
    }
    if (this.all('events').some(({ isBlock }) => isBlock)) return ['main'];
    // A fragment may also be the body of a `map`, whose keys are no directives.
    const isDirective = ({ name, isBlock }: Setting): boolean => isBlock || /^[a-z][a-z\d_]*$/.test(name);
    return this.children.every(isDirective) ? ANYWHERE : [];
  }
}

/** Every setting of a config in nginx's order, the top level first. */
export const settingsOf = memoize((root: DocPlace): Setting[] => {
  const all: Setting[] = [];
  new Setting(root, undefined, all);
  return all;
});

/** Whether two settings are sure to end up in the config together. In a template that depends on the tags around them. */
export function coexist({ place: first }: Setting, { place: second }: Setting): boolean {
  if (first.visit === second.visit) return first.doc.parsed.tags.balancedIn(first.node.start, second.node.start);
  return [first, second].every(({ node, visit }) => {
    // The Docker image may write a template over another file, or somewhere else.
    if (visit.via && visit.doc.path.endsWith('template')) return false;
    for (let at: typeof visit.via = { node, visit }; at; at = at.visit.via) {
      if (!at.visit.doc.parsed.tags.balancedIn(0, at.node.start)) return false;
    }
    return true;
  });
}

/** Whether two settings are in different branches of a template's conditional. */
export function exclude({ place: first }: Setting, { place: second }: Setting): boolean {
  return first.visit === second.visit && first.doc.parsed.tags.separates(first.node.start, second.node.start);
}

/** The value of an argument such as `zone=name`. */
export function option(words: string[], name: string): string | undefined {
  return words.find((word) => word.startsWith(`${name}=`))?.slice(name.length + 1);
}
