import { expect, it } from 'vitest';
import { Graph } from '../../src/model/graph.ts';
import { FileTree } from '../../src/repository/file-tree.ts';
import { Repository } from '../../src/repository/repository.ts';
import { memorySource } from '../../src/repository/source.ts';

const first = Repository.of(
  new FileTree(
    memorySource({
      'nginx.conf': 'events {}\nhttp { include pools; server { proxy_pass http://a; } }',
      pools: 'upstream a { server b; }',
      'main.tf': 'variable "a" {}',
    }),
  ),
);

function unboundIn(repository) {
  const [scope] = repository.scopesOf(repository.configsWith('nginx.conf')[0]);
  return new Graph(repository).unbound(scope).length;
}

it('answers questions without a config or a run', () => {
  const graph = new Graph(first);
  const [upstream] = graph.definitionsIn(first.configsWith('pools')[0]);
  expect([upstream.label, graph.referencesTo(upstream).map(({ reference }) => reference.visit.doc.path)]).toEqual([
    'upstream a',
    ['nginx.conf'],
  ]);
});

it('gives another for a change, a deletion or a new file, and stays as it was', () => {
  const without = first.with(new Map([['pools', undefined]]));
  const moved = without.with(
    new Map([
      ['nginx.conf', first.files.text('nginx.conf').replace('pools', 'new')],
      ['new', 'upstream a { server c; }'],
    ]),
  );
  expect([first, without, moved, first].map(unboundIn)).toEqual([0, 1, 0, 0]);
  expect(moved.documentAt('new').dialect.name).toBe('nginx');
  expect(moved.documentAt('main.tf')).toBe(first.documentAt('main.tf'));
});
