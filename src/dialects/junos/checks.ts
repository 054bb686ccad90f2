import type { BuiltIn, DocPlace, Reporter } from '../dialect.js';
import { type Configured, configured, has, idOf } from './objects.js';
import { isWhole } from './references.js';

/** What a commit wants in each of some objects: a setting's path, or a pattern and its name. */
type Mandatory = [head: RegExp, what: string, settings: (string | [RegExp, string])[]];

const MANDATORY: Mandatory[] = [
  [/^system login user \*/, 'user', ['class']],
  [/^policy-options community \*/, 'community', ['members']],
  [
    /^security policies (?:from-zone \* to-zone \*|global) policy \*/,
    'policy',
    [
      'match source-address',
      'match destination-address',
      [/^match (?:dynamic-)?application/, 'match application'],
      [/^then (?:permit|deny|reject)/, 'then'],
    ],
  ],
  [/^security policies from-zone \* to-zone \*/, 'pair of zones', ['policy']],
  [/^security ike gateway \*/, 'gateway', ['ike-policy', 'external-interface', [/^(?:address|dynamic)/, 'address']]],
];

const BGP = String.raw`^(?:routing-instances \* )?protocols bgp`;

/** An external neighbor takes its peer's AS from itself, its group or BGP as a whole. */
function peersWithoutAs(root: DocPlace): Configured[] {
  const byId = (head: string): Map<string, Configured> =>
    new Map(configured(root, new RegExp(head)).map((object) => [idOf(object.at), object]));
  const [processes, groups] = [byId(BGP), byId(`${BGP} group \\*`)];
  return configured(root, new RegExp(`${BGP} group \\* neighbor \\*`)).filter((peer) => {
    const { path, names } = peer.at;
    const above = (levels: number): string =>
      idOf({
        ...peer.at,
        path: path
          .split(' ')
          .slice(0, -2 * levels)
          .join(' '),
        names: names.slice(0, -levels),
      });
    const levels = [peer, groups.get(above(1)), processes.get(above(2))].filter((level) => level !== undefined);
    return levels.some((level) => has(level, /^type external/)) && !levels.some((level) => has(level, /^peer-as/));
  });
}

/** A group may supply any of it, a fragment is merged into the rest, and flat lines can be undone by later ones. */
function missing(root: DocPlace, report: Reporter): void {
  const isCertain = isWhole(root) && !root.doc.template && !root.doc.text.includes('apply-groups');
  const tell = ({ at, places }: Configured, what: string, setting: string, certain = isCertain): void => {
    // With flat lines the first may go, so the report is for the file, and names the object.
    const place = places[0].node.name === 'set' ? root : places[0];
    if (at.group === undefined) report(place, { what: [what, ...at.names.slice(-1)].join(' '), setting }, certain);
  };
  for (const [head, what, settings] of MANDATORY) {
    for (const object of configured(root, head)) {
      for (const one of settings) {
        const [path, name] = typeof one === 'string' ? [new RegExp(`^${one}(?: |$)`), one] : one;
        if (!has(object, path)) tell(object, what, name);
      }
    }
  }
  for (const peer of peersWithoutAs(root)) tell(peer, 'neighbor', 'peer-as');
  // Archives leave passwords out, and some platforms have none.
  for (const system of configured(root, /^system(?= |$)/))
    if (!has(system, /^root-authentication ./)) tell(system, 'system', 'root-authentication', false);
}

export const junosChecks: Record<string, BuiltIn> = { 'junos-mandatory': { config: missing } };
