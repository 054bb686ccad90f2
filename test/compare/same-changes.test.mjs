// The gate pairs the two states by its edits, and a person's change is paired by meaning. Both must see the same.
import { describe, expect, it } from 'vitest';
import { planRemoval } from '../../src/edit/plan.ts';
import { rewrite } from '../../src/edit/rewrite.ts';
import { AppliedFixes } from '../../src/fix/applied-fixes.ts';
import { eachNode } from '../../src/syntax/node.ts';
import { compareByHand, described, repositoryOf } from '../support/model.mjs';
import { configsOf, PROGRAMS, pick } from '../support/programs.mjs';

const REMOVALS_A_FILE = Number(process.env.REMOVALS ?? 40);

function* removalsFrom(files, path) {
  const repository = repositoryOf(files);
  const doc = repository.documentAt(path);
  const nodes = [];
  eachNode(doc.root, (node) => node.hasWords && nodes.push(node));
  for (const node of pick(nodes, REMOVALS_A_FILE)) {
    const result = rewrite(doc, [planRemoval(doc, node, false)]);
    if (typeof result === 'string') continue;
    const byFix = described(AppliedFixes.of(repository, [result]).comparison.all());
    const byHand = described(compareByHand(files, { [path]: result.after.text }).all());
    yield { where: `${path}:${doc.lineAt(node.start)} ${node.words.join(' ')}`, byFix, byHand };
  }
}

describe('a removal gives the same changes whether a person or bracelint makes it', () => {
  it.each(['nginx', 'hcl', 'bind', 'caddy', 'vcl', 'dhcpd'])('in %s', (dialect) => {
    const [, path] = PROGRAMS[dialect];
    const sorts = new Set();
    for (const text of configsOf(dialect)) {
      for (const { where, byFix, byHand } of removalsFrom({ [path]: text }, path)) {
        expect(byHand, where).toEqual(byFix);
        for (const change of byFix) sorts.add(change.split(' ')[1]);
      }
    }
    expect([...sorts]).toEqual(expect.arrayContaining(['definition', 'reference', 'invariant']));
  });

  it('across includes', () => {
    const files = {
      'nginx.conf': 'events {}\nhttp {\ninclude pools.conf;\nadd_header A 1;\ninclude sites/*.conf;\n}\n',
      'pools.conf': 'upstream app {\nserver 127.0.0.1;\n}\n',
      'staff.conf': 'auth_basic staff;\nauth_basic_user_file users;\n',
      'sites/a.conf':
        'server {\nlisten 80;\nserver_name a.test;\nlocation / {\nproxy_pass http://app;\n}\nlocation /admin/ {\ninclude staff.conf;\nadd_header B 1;\nproxy_pass http://app;\n}\n}\n',
    };
    const removals = Object.keys(files).flatMap((path) => [...removalsFrom(files, path)]);
    for (const { where, byFix, byHand } of removals) expect(byHand, where).toEqual(byFix);
    expect(removals.find(({ where }) => where.endsWith('include staff.conf')).byHand).toContain(
      'opened request a.test/admin/x auth_basic',
    );
  });
});
