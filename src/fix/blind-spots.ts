import { cached } from '../collections.js';
import { isEmbedded } from '../embedded/paths.js';
import { Graph } from '../model/graph.js';
import { NameFinder } from '../model/mentions.js';
import type { Definition } from '../model/symbols.js';
import type { Scope } from '../repository/scopes.js';
import type { AppliedFixes } from './applied-fixes.js';
import type { Problem, Wording } from './problem.js';

/** A file in which uses cannot be looked for. */
export interface BlindSpot {
  path: string;
  fault: string;
}

const bareName = ({ symbol }: Definition): string => symbol.name.replace(/^.*[$/]/, '');

/** Finds, for any of some definitions, a file that could be using it unseen. */
export function blindSpotFinder(
  graph: Graph,
  definitions: readonly Definition[],
  isIgnored: (path: string) => boolean,
): (definition: Definition) => BlindSpot | undefined {
  let finder: NameFinder | undefined;
  const suspects = new Map<Scope, (BlindSpot & { names?: Set<string> })[]>();
  const suspectsIn = ({ broken, unparsed, files }: Scope): (BlindSpot & { names?: Set<string> })[] => {
    const namesIn = (path: string): Set<string> | undefined => {
      const text = files.text(path);
      finder ??= new NameFinder(definitions.map(bareName));
      return text === undefined ? undefined : new Set(finder.find(text).map(({ name }) => name));
    };
    return [
      // An ignored file is often a deliberately faulty sample, and an embedded one may be no config at all,
      // so they count only if they have the name in them.
      ...broken.map(({ path, error }) => ({
        path,
        fault: error ? 'does not parse' : 'could not be read',
        names: isIgnored(path) || isEmbedded(path) ? namesIn(path) : undefined,
      })),
      ...unparsed.map((path) => ({
        path,
        fault: 'has the name in it but is not searched for references',
        names: namesIn(path),
      })),
    ];
  };
  return (definition) =>
    graph
      .scopesReaching(definition)
      .flatMap((scope) => cached(suspects, scope, () => suspectsIn(scope)))
      .find(({ names }) => names?.has(bareName(definition)) ?? true);
}

/** The definitions that go although it cannot be known whether they are used. */
export function unknownUses(
  applied: AppliedFixes,
  isIgnored: (path: string) => boolean,
  display: (path: string) => string,
): Problem[] {
  const lost = applied.comparison.removedDefinitions;
  const blindSpotOf = blindSpotFinder(new Graph(applied.before), lost, isIgnored);
  const wordings = new Map<BlindSpot, Wording>();
  return lost.flatMap((definition) => {
    const spot = blindSpotOf(definition);
    if (!spot) return [];
    const wording = cached(
      wordings,
      spot,
      (): Wording => (names, _places, several) =>
        `${display(spot.path)} ${spot.fault}, so it cannot be known whether ${names} ${several ? 'are' : 'is'} still used there.`,
    );
    return {
      code: 'not-judged',
      wording,
      subject: `\`${definition.label}\``,
      points: [],
      culprits: applied.fixesOf([definition]),
    };
  });
}
