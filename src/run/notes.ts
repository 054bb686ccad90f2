import { addTo, groupBy } from '../collections.js';
import type { Destroyed, Loss } from '../fix/losses.js';
import type { Outcome } from '../fix/outcome.js';
import { shortList } from '../fix/problem.js';
import { isName, NameFinder } from '../model/mentions.js';
import { directoryOf } from '../repository/file-tree.js';
import type { Files } from '../repository/files.js';
import { textAtHand } from '../repository/source.js';
import { matchEnd } from '../syntax/chars.js';
import { Lines } from '../syntax/lines.js';
import type { Note } from './result.js';

// What there is to tell of fixes that were made.

const HEAD_END = /"? ?\{/y;
const MOST_NAMES = 20;
const MOST_ADDRESSES = 200;

/** A name that stands in more files than this is an everyday word there. */
function mostFilesFor(name: string): number {
  return /^[A-Z]?[a-z]+$/.test(name) ? 5 : 50;
}

interface Surroundings {
  files: Files;
  /** The config's own files name what they retire. */
  skipped: readonly string[];
  display(path: string): string;
  mentions?: boolean;
}

/** Where the names of what was removed still stand, beyond the scopes that they were removed from. */
function mentions(losses: Loss[], texts: Map<string, string>, { files, skipped, display }: Surroundings): Note[] {
  const lossesByName = new Map<string, Loss[]>();
  for (const loss of losses) {
    for (const name of loss.names) if (name.length > 3 && isName(name)) addTo(lossesByName, name, loss);
  }
  if (lossesByName.size === 0) return [];
  const scopes = [...new Set(losses.map(({ searched }) => searched))];
  const others = files.paths.filter((path) => !skipped.includes(path) && !scopes.every((paths) => paths.has(path)));
  if (others.length === 0) return [];
  const finder = new NameFinder(lossesByName.keys());
  const places = new Map<string, { directory: string; lines: string[] }[]>();
  const namesakes = new Set<string>();
  for (const path of others) {
    const text = texts.get(path) ?? textAtHand(files.tree.source, path) ?? '';
    const lines = new Lines(text);
    for (const [name, found] of groupBy(finder.find(text), (one) => one.name)) {
      if (lossesByName.get(name)?.some(({ searched }) => searched.has(path))) continue;
      const directory = directoryOf(path);
      if (files.declared(path) && found.some(({ offset }) => matchEnd(HEAD_END, text, offset + name.length) >= 0))
        namesakes.add(`${directory}\0${name}`);
      addTo(places, name, { directory, lines: found.map(({ offset }) => `${display(path)}:${lines.lineOf(offset)}`) });
    }
  }
  // A directory of config that has a block of the same name means its own.
  const told = [...places]
    .map(([name, own]) => [name, own.filter(({ directory }) => !namesakes.has(`${directory}\0${name}`))] as const)
    .filter(([name, { length }]) => length > 0 && length <= mostFilesFor(name));
  const messages = told
    .slice(0, MOST_NAMES)
    .map(([name, own]) => `\`${name}\` is still mentioned at ${shortList(own.flatMap(({ lines }) => lines))}.`);
  if (told.length > MOST_NAMES) messages.push(`${told.length - MOST_NAMES} more removed names are still mentioned.`);
  return messages.map((message) => ({ kind: 'mention', message }));
}

function effects(destroyed: Destroyed[], { display }: Surroundings): Note[] {
  return [...groupBy(destroyed, ({ path }) => directoryOf(path)).values()].map((own) => {
    const subjects = [...new Set(own.map(({ address }) => address))];
    const addresses = shortList(
      subjects.map((address) => `\`${address}\``),
      MOST_ADDRESSES,
    );
    const directory = directoryOf(display(own[0].path));
    return {
      kind: 'effect',
      message: `The next apply will destroy ${addresses}${directory && ` in ${directory}`}.`,
      subjects,
      directory,
    };
  });
}

export function notesOn(outcomes: Outcome[], surroundings: Surroundings): Note[] {
  const losses = outcomes.flatMap((outcome) => outcome.losses);
  // A script may name a file that is deleted.
  const files = outcomes
    .flatMap(({ changes }) => changes.filter(({ deleted }) => deleted === 'file'))
    .map(
      ({ path }): Loss => ({
        path,
        names: [path.split('/').slice(-2).join('/')],
        searched: new Set([path]),
      }),
    );
  const texts = new Map(outcomes.flatMap(({ changes }) => changes).map(({ path, newText }) => [path, newText]));
  return [
    ...outcomes
      .flatMap(({ overridden }) => overridden)
      .map((text): Note => ({ kind: 'overridden', message: `Forced: ${text}` })),
    ...(surroundings.mentions === false ? [] : mentions([...losses, ...files], texts, surroundings)),
    ...effects(
      outcomes.flatMap(({ destroyed }) => destroyed),
      surroundings,
    ),
  ];
}
