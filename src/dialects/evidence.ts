import type { DocPlace, Evidence, PlanView, Use } from './dialect.js';

// What the dialects share in weighing the steps of a retirement.

export const HARMLESS: Evidence = { kind: 'harmless' };

/** The names of headers that tell a backend who its client is, or what that may do. */
export const IDENTITY_HEADER =
  /user|login|auth|role|mail|group|ident|token|jwt|client|cert|ssl|tls|real.?ip|forward|remote|tenant|account|admin|session|cookie|key|secret|trust|internal|allow|access|perm|scope|verif|\bu?id\b/i;

export function refusal(why: string, see?: DocPlace): Evidence {
  return { kind: 'refusal', why, see };
}

export function unproven(why: string, see?: DocPlace): Evidence {
  return { kind: 'unproven', why, see };
}

/** A node's text, with its comments blanked. */
export function codeIn({ doc, node }: DocPlace): string {
  return doc.view('code').slice(node.start, node.end);
}

/** A place, and the blocks around it. */
export function around(place: DocPlace): DocPlace[] {
  return place.up ? [place, ...around(place.up)] : [];
}

/** The first node that passes a test, of a place and all that is in it. */
export function findIn(place: DocPlace, test: (place: DocPlace) => boolean): DocPlace | undefined {
  let found = test(place) ? place : undefined;
  place.walk((inner) => {
    found ??= test(inner) ? inner : undefined;
  });
  return found;
}

/** The uses that stay of what a node defines, and in turn of each definition that `passesOn` finds around a use. */
export function usesReached(place: DocPlace, plan: PlanView, passesOn: (use: DocPlace) => DocPlace | undefined): Use[] {
  const definitions = new Map([[place.node, place]]);
  const uses: Use[] = [];
  for (const definition of definitions.values()) {
    for (const use of plan.remainingUsesOf(definition)) {
      const next = passesOn(use.place);
      if (next && !definitions.has(next.node)) definitions.set(next.node, next);
      uses.push(use);
    }
  }
  return uses;
}
