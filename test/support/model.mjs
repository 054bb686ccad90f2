// Repositories in memory, for the tests that ask the model and the comparison directly.
import { compare } from '../../src/compare/compare.ts';
import { FileTree } from '../../src/repository/file-tree.ts';
import { Repository } from '../../src/repository/repository.ts';
import { memorySource } from '../../src/repository/source.ts';

export const repositoryOf = (files) => Repository.of(new FileTree(memorySource(files)));

/** Where a request goes in a config that is one file. */
export function routerFor(text) {
  const repository = repositoryOf({ 'nginx.conf': text });
  const [scope] = repository.scopesOf(repository.configsWith('nginx.conf')[0]);
  const [{ deployment }] = scope.dialect.semantics.routes(scope);
  return (url) => scope.dialect.semantics.route(scope, deployment, new URL(url));
}

/** The comparison of a person's edit. A file that is undefined in `changes` is deleted. */
export function compareByHand(files, changes, renames) {
  const [before, after] = [files, { ...files, ...changes }].map((own) => ({ repository: repositoryOf(own) }));
  return compare(before, after, { paths: new Set(Object.keys(changes)), renames });
}

const lineOf = ({ visit: { doc }, offset }) => `${doc.path}:${doc.lineAt(offset)}`;

const SUBJECTS = {
  file: ({ cause, paths }) => `${cause} ${paths}`,
  definition: ({ before, after }) => (before ?? after).label,
  reference: ({ lost, after }) => `${lost[0].label}${after ? ` at ${lineOf(after.reference)}` : ''}`,
  invariant: ({ before: { topic, place } }) => `${topic} of ${place.node.words.join(' ')}`,
  endpoint: ({ before, after }) => (before ?? after).id,
  route: ({ before }) => before.id,
  request: ({ url, protections }) => [url.host + url.pathname, ...protections.map(({ barrier }) => barrier)].join(' '),
  resource: ({ before, after, protections = [] }) =>
    [(before ?? after).id, ...protections.map(({ barrier }) => barrier)].join(' '),
};

/** Each change in a few words. */
export const described = (changes) =>
  changes.map((change) => `${change.kind} ${change.of} ${SUBJECTS[change.of](change)}`).sort();
