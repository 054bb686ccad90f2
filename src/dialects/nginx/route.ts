/** Follows a request through a server, in the order of nginx's phases. */

import { memoize } from '../../memoize.js';
import { accessBarriersOf, connectionBarriersOf, isRefusal, refusalBy } from './barriers.js';
import {
  blocksSearched,
  inexactLocationsIn,
  isHandler,
  locationOf,
  namedIn,
  regexOf,
  slashRedirectOf,
} from './locations.js';
import { capturesOf, translate } from './patterns.js';
import { evaluate, fillIn, NO_CAPTURES, type Request, withValues } from './request.js';
import type { Setting } from './setting.js';
import { fileOf, passedTo } from './targets.js';

/** How one branch of a request ends. */
export interface Answer {
  request: Request;
  status?: number;
  target: string;
  /** False if a variable or another directive decides the rest. */
  isKnown: boolean;
}

/** A request that has run some of a block's `rewrite`, `return`, `set`, `if` and `break`. */
interface Rewritten {
  request: Request;
  /** The block whose settings now apply: an `if` in a location has its own. */
  block: Setting;
  /** A location is to be chosen again. */
  searchesAgain: boolean;
  /** It runs no more of those directives. */
  isStopped: boolean;
}

/** nginx answers 500 once a request has been sent to another location this often. */
const MOST_CYCLES = 10;
const MOST_BRANCHES = 32;
const REDIRECT = /^(?:https?:\/\/|\$scheme)/;

const scriptOf = memoize((block: Setting) =>
  block.children.filter(({ name }) => /^(?:rewrite|return|set|if|break)$/.test(name)),
);
const handlerOf = memoize((block: Setting) =>
  block.children.find((child) => isHandler(child) && !/^(?:rewrite|return)$/.test(child.name)),
);
const rewriteRegexOf = memoize(({ args }: Setting) => translate(args[0] ?? '', false));

/** What a block may hold that cannot be read here. */
const unknownsIn = memoize((block: Setting): string[] => {
  const { doc } = block.place;
  const hidden = block
    .all('include')
    .filter(
      ({ place, args }) =>
        place.visit.includes.get(place.node)?.absent && !doc.dialect.includes?.shipped?.test(args[0]),
    );
  const inexact = inexactLocationsIn(block).map(({ args }) => `the regex of \`location ${args.join(' ')}\``);
  return [...hidden.map(({ args }) => `\`include ${args[0]}\``), ...inexact, ...(doc.template ? ['a template'] : [])];
});

function through(request: Request, directive: Setting): Request {
  return { ...request, directives: [...request.directives, directive] };
}

/** One request's way through one server. */
export class Router {
  readonly answers: Answer[] = [];
  readonly unknowns = new Set<string>();
  private readonly server: Setting;
  private forks = 0;

  constructor(server: Setting, request: Request) {
    this.server = server;
    for (let block: Setting | undefined = server; block; block = block.up) this.readFrom(block);
    this.enterServer({ ...request, barriers: connectionBarriersOf(server) });
  }

  private readFrom(block: Setting): void {
    for (const unknown of unknownsIn(block)) this.unknowns.add(unknown);
  }

  private answer(request: Request, status: number | undefined, target: string, isKnown = true): void {
    this.answers.push({ request, status, target, isKnown });
  }

  /** The request on a branch of its own. Undefined once there are too many to follow. */
  private fork(request: Request, condition: string): Request | undefined {
    if (++this.forks < MOST_BRANCHES) return { ...request, conditions: [...request.conditions, condition] };
    this.unknowns.add('more branches than can be followed');
    return undefined;
  }

  private enterServer(request: Request): void {
    for (const rewritten of this.runScript(this.server, request)) this.findLocation(rewritten.request);
  }

  private findLocation(request: Request): void {
    const { server } = this;
    const { uri } = request;
    for (const block of blocksSearched(uri, server)) this.readFrom(block);
    const addsSlash = slashRedirectOf(uri, server);
    const location = addsSlash ?? locationOf(uri, server);
    let next = { ...request, locations: [...request.locations, location] };
    for (const block of location.up?.name === 'location' ? [location.up, location] : [location]) {
      const regex = block === server ? undefined : regexOf(block);
      const captures = regex && capturesOf(regex, uri);
      if (captures) next = withValues(next, captures);
    }
    const [internal] = location.inForce('internal');
    if (next.locations.length > MOST_CYCLES + 1) this.answer(next, 500, '');
    else if (internal && !request.isInternal) this.refuse(next, internal, 404);
    else if (addsSlash) this.answer(next, 301, `${uri}/`);
    else this.enterLocation(location, next);
  }

  private enterLocation(location: Setting, request: Request): void {
    this.readFrom(location);
    if (location === this.server) {
      this.checkAccess(location, request);
      return;
    }
    for (const rewritten of this.runScript(location, request)) {
      if (rewritten.searchesAgain) this.findLocation(rewritten.request);
      else this.checkAccess(rewritten.block, rewritten.request);
    }
  }

  /** The branches on which a request comes out of a block's script without an answer. */
  private runScript(block: Setting, request: Request): Rewritten[] {
    return this.runAll(block, { request, block, searchesAgain: false, isStopped: false });
  }

  private runAll(block: Setting, start: Rewritten): Rewritten[] {
    let branches = [start];
    for (const directive of scriptOf(block))
      branches = branches.flatMap((one) => (one.isStopped ? one : this.run(directive, one)));
    return branches;
  }

  private run(directive: Setting, state: Rewritten): Rewritten[] {
    const { name, args } = directive;
    const { request } = state;
    if (name === 'if') return this.runIf(directive, state);
    if (name === 'rewrite') return this.runRewrite(directive, state);
    if (name === 'break')
      return [
        {
          ...state,
          request: { ...request, hasLostPrefix: request.hasLostPrefix || state.searchesAgain },
          searchesAgain: false,
          isStopped: true,
        },
      ];
    const { text, isKnown } = fillIn(args.length > 1 || REDIRECT.test(args[0]) ? args[args.length - 1] : '', request);
    if (name === 'set')
      return [
        { ...state, request: withValues(request, { [args[0].slice(1).toLowerCase()]: isKnown ? text : undefined }) },
      ];
    const status = REDIRECT.test(args[0]) ? 302 : Number(args[0]);
    if (isRefusal(status)) this.refuse(through(request, directive), directive, status);
    else this.answer(through(request, directive), status, text, isKnown);
    return [];
  }

  private runIf(block: Setting, state: Rewritten): Rewritten[] {
    this.readFrom(block);
    const enter = (request: Request): Rewritten[] =>
      this.runAll(block, {
        ...state,
        request: through(request, block),
        block: block.up === this.server ? state.block : block,
      });
    const known = evaluate(block.args, state.request);
    if (known) return known.holds ? enter(known.request) : [{ ...state, request: known.request }];
    const condition = block.args.join(' ');
    const unknownCaptures = /~/.test(block.args[1] ?? '')
      ? Object.fromEntries(Object.keys(NO_CAPTURES).map((digit) => [digit, undefined]))
      : {};
    const request = withValues(state.request, unknownCaptures);
    const forked = this.fork(request, condition);
    const answered = this.answers.length;
    const inside = forked ? enter(forked) : [];
    // A request that the `if` would refuse has been kept out, as by any other barrier.
    const refuses =
      forked && inside.length === 0 && this.answers.slice(answered).every(({ status }) => isRefusal(status));
    const barriers = refuses
      ? [{ setting: block, barrier: `if (${condition})`, admits: [`any but ${condition}`] }]
      : [];
    return [...inside, { ...state, request: { ...request, barriers: [...request.barriers, ...barriers] } }];
  }

  private runRewrite(directive: Setting, state: Rewritten): Rewritten[] {
    const [pattern, replacement = '', flag] = directive.args;
    const regex = rewriteRegexOf(directive);
    if (!regex?.isExact) this.unknowns.add(`the regex of \`rewrite ${pattern}\``);
    const captures = regex && capturesOf(regex, state.request.uri);
    if (!captures) return [{ ...state, request: withValues(state.request, NO_CAPTURES) }];
    const request = through(withValues(state.request, captures), directive);
    const isRedirect = flag === 'redirect' || flag === 'permanent' || REDIRECT.test(replacement);
    const { text, isKnown } = fillIn(
      isRedirect ? replacement.replace(/\?$/, '') : replacement.replace(/\?.*/s, ''),
      request,
    );
    if (isRedirect) this.answer(request, flag === 'permanent' ? 301 : 302, text, isKnown);
    else if (!isKnown) this.answer(request, undefined, `rewrite to ${text}`, false);
    else if (text === '') this.answer(request, 500, '');
    else
      return [
        {
          ...state,
          request: {
            ...request,
            uri: text,
            isInternal: true,
            hasLostPrefix: request.hasLostPrefix || flag === 'break',
          },
          searchesAgain: flag !== 'break',
          isStopped: flag !== undefined,
        },
      ];
    return [];
  }

  /** An `error_page` for the status may answer otherwise. */
  private refuse(request: Request, by: Setting, status: number): void {
    const pages = (request.locations.at(-1) ?? this.server).inForce('error_page');
    const page = pages.find(({ args }) => args.slice(0, -1).includes(String(status)));
    const barriers = [...request.barriers, refusalBy(by)];
    this.answer({ ...request, barriers }, status, page ? `error_page ${page.args.slice(-2).join(' ')}` : '', !page);
  }

  private checkAccess(block: Setting, arrived: Request): void {
    const barriers = accessBarriersOf(block);
    const shut = barriers.find(({ admits }) => admits.length === 0);
    if (shut) {
      this.refuse(arrived, shut.setting, 403);
      return;
    }
    const request = { ...arrived, barriers: [...arrived.barriers, ...barriers] };
    const [tries] = block.all('try_files');
    if (tries) this.tryFiles(tries.args, block, request);
    else this.handle(block, request);
  }

  private tryFiles(args: string[], block: Setting, request: Request): void {
    for (const file of args.slice(0, -1)) {
      const { text: uri, isKnown } = fillIn(file, request);
      // An index file is asked for again once it has been found.
      if (isKnown && request.conditions.includes(`${uri} exists`)) {
        this.handle(block, { ...request, uri });
        return;
      }
      const forked = this.fork(request, `${uri} exists`);
      if (forked && isKnown) this.handle(block, { ...forked, uri });
      else if (forked) this.answer(forked, undefined, uri, false);
    }
    const last = args[args.length - 1] ?? '';
    if (last.startsWith('=')) this.answer(request, Number(last.slice(1)), '');
    else this.redirectInternally(last, request);
  }

  private redirectInternally(target: string, from: Request): void {
    const { text: uri, isKnown } = fillIn(target.replace(/(?:\?|\$\{?is_args\b).*/s, ''), from);
    const request = { ...from, isInternal: true };
    const named = namedIn(this.server, uri);
    if (!isKnown) this.answer(request, undefined, `redirect to ${uri}`, false);
    else if (request.locations.length > MOST_CYCLES) this.answer(request, 500, '');
    else if (named) this.enterLocation(named, { ...request, locations: [...request.locations, named] });
    else if (uri.startsWith('@')) this.answer(request, 500, '', this.unknowns.size === 0);
    else this.enterServer({ ...request, uri, hasLostPrefix: false });
  }

  private handle(block: Setting, request: Request): void {
    const location = block.name === 'if' ? (block.up as Setting) : block;
    const handler = handlerOf(block) ?? handlerOf(location);
    const { text, isKnown } = handler ? passedTo(handler, location, request) : fileOf(block, request);
    if (handler || !request.uri.endsWith('/')) {
      this.answer(request, undefined, text, isKnown);
      return;
    }
    const indexes = block.inForce('index').flatMap(({ args }) => args);
    for (const index of indexes.length > 0 ? indexes : ['index.html']) {
      const uri = index.startsWith('/') ? index : request.uri + index;
      const forked = this.fork(request, `${uri} exists`);
      if (forked) this.redirectInternally(uri, forked);
    }
    this.answer(request, undefined, text, isKnown);
  }
}
