// Makes one change at a time, and asks the real program about the result. `FUZZ_SEED` picks other changes.
import { describe, expect } from 'vitest';
import { run } from '../support/engine.mjs';
import { itWith } from '../support/machine.mjs';
import { checkerOf, configsOf, PROGRAMS, pick, targetsIn } from '../support/programs.mjs';

/** Terraform and Varnish take ten times as long to answer as the others. */
const countFor = (dialect) => (/hcl|vcl/.test(dialect) ? 10 : 30);

describe.each(Object.entries(PROGRAMS))('%s', (dialect, [program, name]) => {
  const fix = (rule, text) => run({ ...rule, dialect }, { [name]: Buffer.from(text) }, { fix: true });
  const targets = () => configsOf(dialect).flatMap((text) => targetsIn(dialect, text));
  const cut = ({ text, node }) => text.slice(0, node.start) + text.slice(node.end);

  itWith(program, 'accepts each fix that is made, and refuses most of what the gate calls invalid', () => {
    const complaintAbout = checkerOf(dialect);
    const totals = { made: 0, needless: 0 };
    for (const [index, target] of pick(targets(), countFor(dialect)).entries()) {
      const { text, selector } = target;
      const { changes, findings } = fix({ forbid: selector, fix: index % 4 === 0 ? 'comment-out' : 'remove' }, text);
      if (changes.length > 0) expect(complaintAbout(changes[0].newText), selector).toBeUndefined();
      else if (/`valid\//.test(findings[0].heldBack) && !complaintAbout(cut(target))) totals.needless++;
      totals.made += changes.length;
    }
    expect(totals.made).toBeGreaterThan(countFor(dialect) / 3);
    expect(totals.needless).toBeLessThanOrEqual(Math.ceil(countFor(dialect) / 20));
  });

  itWith(program, 'accepts a statement that is cut out and put back by `insert`', () => {
    const complaintAbout = checkerOf(dialect);
    const statements = targets().filter(({ node, outer }) => node.type === 'statement' && outer);
    const results = pick(statements, countFor(dialect) / 2).flatMap((target) => {
      const { text, node, outer, step } = target;
      const { changes } = fix(
        { in: outer, require: step, fix: { insert: text.slice(node.start, node.end) } },
        cut(target),
      );
      return changes.map(({ newText }) => [step, complaintAbout(newText)]);
    });
    expect(results.length).toBeGreaterThan(1);
    expect(results.filter(([, complaint]) => complaint)).toEqual([]);
  });
});

const NAMED =
  /^(?:upstream|map|location|log_format|limit_req_zone|resource|variable|acl|key|zone|primaries|backend|probe|class|failover|[(@].*)$/;

describe.each(['nginx', 'hcl', 'bind', 'vcl', 'caddy', 'dhcpd'])('retiring in %s', (dialect) => {
  const [program, name] = PROGRAMS[dialect];
  const loose = {
    rules: {
      idle: { unused: '*', message: '<name>' },
      undefined: { builtin: 'undefined-reference', message: '<name>' },
    },
  };
  const looseEnds = (text) =>
    run(loose, { [name]: Buffer.from(text) }).findings.map(({ rule, message }) => `${rule} ${message}`);

  itWith(
    program,
    'accepts the result, in which nothing is newly unused or undefined, and nothing is left to do',
    () => {
      const complaintAbout = checkerOf(dialect);
      const isNamed = ({ node }) => NAMED.test(node.name);
      const roots = configsOf(dialect).flatMap((text) => targetsIn(dialect, text).filter(isNamed));
      let steps = 0;
      for (const { text, selector } of pick(roots, countFor(dialect))) {
        const rule = { forbid: selector, fix: 'retire', also: '*' };
        const { changes, plans } = run(rule, { [name]: Buffer.from(text) }, { fix: true });
        const after = changes[0]?.newText;
        if (!after) continue;
        steps += plans[0].steps[0].steps.length;
        expect(complaintAbout(after), selector).toBeUndefined();
        expect(looseEnds(text), selector).toEqual(expect.arrayContaining(looseEnds(after)));
        expect(run(rule, { [name]: Buffer.from(after) }, { fix: true }).beforeFixes).toEqual([]);
      }
      expect(steps).toBeGreaterThan(2);
    },
  );
});
