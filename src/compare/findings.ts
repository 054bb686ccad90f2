import type { FindingChange, FindingKey } from './change.js';
import { pairUp } from './pair-up.js';

type KeyOf = (finding: FindingKey) => string;

/** The findings of one state that the other lacks. Where it has more alike, the last are the ones. */
export function findingsBeyond<Finding>(
  kind: FindingChange<Finding>['kind'],
  own: readonly FindingKey<Finding>[],
  ownKey: KeyOf,
  others: readonly FindingKey[],
  otherKey: KeyOf,
): FindingChange<Finding>[] {
  const excuses = others.flatMap((one) =>
    [...new Set([one.certain, false])].map((certain) => `${otherKey(one)}\0${certain}`),
  );
  const changes = own.map(
    (one): FindingChange<Finding> => ({
      of: 'finding',
      kind,
      finding: one.finding,
      key: `${ownKey(one)}\0${one.certain}`,
    }),
  );
  return pairUp(
    excuses,
    changes,
    (key) => key,
    ({ key }) => key,
  ).added;
}
