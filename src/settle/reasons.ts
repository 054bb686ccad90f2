import type { Defined, Spot } from '../graph/symbols.js';
import { directoryOf } from '../repository/file-tree.js';
import type { Snapshot } from '../repository/repository.js';
import type { Touched } from './touched.js';

function listPlaces(spots: Iterable<Spot>, { workspace }: Snapshot): string {
  const places = [...spots].map(({ visit: { doc }, offset }) => ({ path: doc.path, line: doc.lines.lineOf(offset) }));
  places.sort((a, b) => (a.path === b.path ? a.line - b.line : a.path < b.path ? -1 : 1));
  return [...new Set(places.map(({ path, line }) => `${workspace.display(path)}:${line}`))].join(', ');
}

export function stillUsed(labels: Iterable<string>, uses: Iterable<Spot>, snapshot: Snapshot): string {
  const names = [...labels].map((label) => `\`${label}\``).join(', ');
  return `${names} is still used at ${listPlaces(uses, snapshot)}. Remove that first, or set \`dangling: ignore\` (\`--force\`).`;
}

export function lastUse(defined: Defined, snapshot: Snapshot): string {
  const where = listPlaces([defined], snapshot);
  return `It holds the last use of \`${defined.definition.label}\` (${where}), which is rejected once unused. Remove both together.`;
}

/** Why it cannot be known whether a definition is used, if it cannot. */
export function blindSpot({ scope, defined }: Touched<unknown>, { workspace }: Snapshot): string | undefined {
  const { label } = defined.definition;
  const { doc } = defined.visit;
  const mentions = (path: string): boolean =>
    workspace.text(path)?.includes(label.split(/[ .$/]/).at(-1) ?? '') ?? true;
  const because = (path: string, fault: string): string =>
    `${workspace.display(path)} ${fault}, so it cannot be known whether \`${label}\` is still used there.`;
  // An ignored file is often a deliberately faulty sample, so it counts only if it has the name in it.
  const broken = scope.members().broken.find(({ path }) => !workspace.config.ignores(path) || mentions(path));
  if (broken) return because(broken.path, broken.error ? 'does not parse' : 'could not be read');
  const pattern = doc.dialect.references?.unparsed;
  const unparsed =
    pattern &&
    doc.remember(pattern, () => workspace.tree.filesIn(directoryOf(doc.path)).filter((path) => pattern.test(path)));
  const other = unparsed?.find(mentions);
  return other && because(other, 'has the name in it but is not searched for references');
}
