import type { RouteChange } from '../compare/change.js';
import type { DocPlace, Routing } from '../dialects/dialect.js';
import { containerOf } from '../embedded/paths.js';
import type { LineOf } from '../refactor/describe.js';
import type { PlanRemark } from '../refactor/plan.js';
import type { Step } from '../refactor/steps.js';
import type { AppliedFixes } from './applied-fixes.js';
import { shortList } from './problem.js';

// Tells where the requests go that a plan takes a route from.

/** The first location of each branch. One that the server answers by itself counts only if there is no other. */
function placesReached({ branches, server }: Routing): DocPlace[] {
  const places = [...new Set(branches.flatMap(({ locations }) => locations.slice(0, 1)))];
  return places.length > 0 ? places.reverse() : [server];
}

function remarkOn({ before, after }: RouteChange, applied: AppliedFixes, lineOf: LineOf): PlanRemark | [] {
  // In a file that has only locations, it is not known what else the server has.
  const places = after ? placesReached(after).filter(({ up }) => up) : [];
  if (!after || !before.prefix || places.length === 0) return [];
  const names = places.map((place) =>
    place === after.server ? "the server's own settings" : `\`${place.node.words.join(' ')}\``,
  );
  const doubt = after.unknowns.length > 0 ? `, but that also depends on ${shortList(after.unknowns, 2)}` : '';
  const { path, offset } = applied.oldPoint(places[0].doc.path, places[0].node.start);
  const message = `Requests for ${before.prefix} will reach ${names.join(' or ')}${doubt}`;
  return { message, file: containerOf(path), line: lineOf(path, offset) };
}

/** Only the routes that are steps themselves count: those of a server that goes need no word each. */
export function remarksOnRoutes(steps: readonly Step[], applied: AppliedFixes, lineOf: LineOf): PlanRemark[] {
  const order = new Map(steps.map(({ place }, index) => [place.node, index]));
  const changes = applied.comparison.routes();
  const remarks = changes
    .flatMap((change) => (change.of === 'route' && order.has(change.before.place.node) ? change : []))
    .sort((a, b) => Number(order.get(a.before.place.node)) - Number(order.get(b.before.place.node)))
    .flatMap((change) => remarkOn(change, applied, lineOf));
  const isCutShort = changes.some(({ kind }) => kind === 'unknown');
  return isCutShort ? [...remarks, { message: 'Where the requests will go took too long to work out' }] : remarks;
}
