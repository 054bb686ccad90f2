import type { RequestChange } from '../compare/change.js';
import { protectionsLost } from '../compare/facts.js';
import { isRefused } from '../compare/requests.js';
import type { Branch, DocPlace, Protection, Routing } from '../dialects/dialect.js';
import { labelOf } from '../model/roles.js';
import type { Planner } from '../refactor/planner.js';
import type { Step } from '../refactor/steps.js';
import { sameWords } from '../syntax/node.js';
import type { AppliedFixes } from './applied-fixes.js';
import type { Objection } from './objections.js';
import { shortList } from './problem.js';

// A plan announces what it takes, and that the requests for that will go elsewhere. It may have no other effect.

class RequestJudge {
  private readonly planner: Planner;
  /** The blocks from which the user has chosen to take a setting. What they do is meant to change. */
  private readonly reconfigured: Set<DocPlace['node']>;

  constructor(planner: Planner, steps: readonly Step[]) {
    this.planner = planner;
    const settings = steps.filter(({ role, place }) => role === 'root' && place.node.type === 'statement');
    this.reconfigured = new Set(settings.flatMap(({ place }) => place.up?.node ?? []));
  }

  objectionTo({ url, before, after }: RequestChange): Objection | undefined {
    // A file that has only locations answers nothing once it has lost the last.
    if (!before || (!after && !before.server.up)) return undefined;
    const request = `\`${url.hostname.endsWith('.invalid') ? '' : url.host}${url.pathname}\``;
    for (const branch of before.branches) {
      const step = [before.server, ...branch.locations, ...branch.directives]
        .map((place) => this.planner.removalOf(place))
        .find(Boolean);
      const objection = step
        ? after && this.ofRetired(branch, before, after, request)
        : this.ofStaying(branch, before, after, request);
      if (objection) return { step, ...objection };
    }
    return undefined;
  }

  private isNamed = ({ place }: Protection): boolean => this.planner.removalOf(place)?.role === 'root';

  private opened(request: string, [{ barrier, place }]: Protection[]): Objection {
    const why = `Requests such as ${request} would reach what \`${barrier}\` guards without having to pass it.`;
    return { code: 'opens-access', why, step: this.planner.removalOf(place), see: place };
  }

  /** A branch that passes through nothing that goes must be as it was. */
  private ofStaying(
    branch: Branch,
    before: Routing,
    after: Routing | undefined,
    request: string,
  ): Objection | undefined {
    const isSame = (other: Branch): boolean =>
      sameWords(other.conditions, branch.conditions) &&
      other.status === branch.status &&
      (isRefused(branch) || other.target === branch.target);
    const same = after?.branches.find(isSame);
    const others = same ? [same] : (after?.branches ?? []);
    const lost = others.flatMap(({ protections }) => protectionsLost(branch.protections, protections));
    const unnamed = lost.filter((one) => !this.isNamed(one));
    if (unnamed.length > 0) return this.opened(request, unnamed);
    const blocks = [before.server, ...branch.locations];
    const isReconfigured = (block: DocPlace): boolean =>
      this.reconfigured.has(block.node) || block.closest((node) => this.reconfigured.has(node)) !== undefined;
    if (same || lost.length > 0 || blocks.some(isReconfigured)) return undefined;
    const see = blocks[blocks.length - 1];
    const why = `Requests such as ${request} would be answered differently, although \`${labelOf(see)}\` stays.`;
    return { code: 'changes-meaning', why, see };
  }

  /** The requests of a route that goes may fall through, but not to what that route guarded. */
  private ofRetired(branch: Branch, before: Routing, after: Routing, request: string): Objection | undefined {
    // Where a condition refuses some requests, the branch of the others has that as a protection.
    if (isRefused(branch) && before.branches.some((other) => !isRefused(other))) return undefined;
    const isNamed = branch.locations.some((place) => this.planner.removalOf(place)?.role === 'root');
    const hidden = isNamed ? [] : before.unknowns.filter((one) => !after.unknowns.includes(one));
    const serverStays = !this.planner.takes(before.server);
    const doubt = (why: string): Objection => ({ code: 'not-judged', why, see: branch.locations.at(-1) });
    for (const next of after.branches.filter((one) => !isRefused(one))) {
      const lost = protectionsLost(branch.protections, next.protections);
      const isSameContent = branch.content.names?.some((one) => next.content.names?.includes(one)) === true;
      if (isSameContent && lost.length > 0) return this.opened(request, lost);
      if (isSameContent && hidden.length > 0)
        return doubt(
          `Requests such as ${request} would reach the same content without ${shortList(hidden, 2)}, which cannot be read here and may guard it.`,
        );
      const [guard] = isRefused(branch) ? [] : lost.filter((one) => !this.isNamed(one));
      if (!guard) continue;
      // A server with no location for a request serves its files, which the route that goes has been covering.
      const isUncovered = next.content.kind === 'file' && next.locations[0] === after.server && serverStays;
      if (isUncovered && !next.target.startsWith('html/'))
        return {
          code: 'opens-access',
          why: `Requests such as ${request} would be served from the server's own root, without \`${guard.barrier}\`.`,
          see: guard.place,
        };
      const [had, has] = [branch.content, next.content];
      const mayBeSame = had.kind === has.kind && had.kind !== 'none' && (!has.names || (!had.names && serverStays));
      const cause = mayBeSame ? 'a variable' : shortList(serverStays ? after.unknowns : [], 2);
      if (cause)
        return doubt(
          `Requests such as ${request} would no longer pass \`${guard.barrier}\`, and whether they reach what it guards depends on ${cause}.`,
        );
    }
    return undefined;
  }
}

/** What the comparison finds that the plan does not announce. */
export function unannouncedEffects(
  planner: Planner,
  steps: readonly Step[],
  { comparison }: AppliedFixes,
): Objection[] {
  const judge = new RequestJudge(planner, steps);
  const ofRequests = comparison.requests().flatMap((change): Objection | [] => {
    if (change.of === 'request') return judge.objectionTo(change) ?? [];
    return { code: 'not-judged', why: 'Where the requests would go took too long to work out.' };
  });
  const ofResources = comparison.resources().flatMap((change): Objection | [] => {
    if (change.kind !== 'opened') return [];
    const [lost] = change.protections.filter(({ place }) => planner.removalOf(place)?.role !== 'root');
    const why = `${change.before.id} would lose its \`${lost?.barrier}\`.`;
    return lost ? { code: 'changes-meaning', why, step: planner.removalOf(lost.place), see: lost.place } : [];
  });
  // Many sample requests show the same thing.
  return [...new Map([...ofRequests, ...ofResources].reverse().map((one) => [one.see?.node, one])).values()].reverse();
}
