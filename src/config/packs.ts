import bigip from '../../rules/bigip.yml';
import bind from '../../rules/bind.yml';
import logstash from '../../rules/logstash.yml';
import nginx from '../../rules/nginx.yml';
import recommended from '../../rules/recommended.yml';
import suppressions from '../../rules/suppressions.yml';
import terraform from '../../rules/terraform.yml';
import valid from '../../rules/valid.yml';
import { cached } from '../collections.js';
import type { Explanation, RuleDefinition } from '../rules/definition.js';
import { GUARD_PARTS, VALID_PARTS } from './program-packs.js';
import { asList, type ConfigDefinition } from './schema.js';

type Part = typeof valid;

const PACKS: Record<string, Part[]> = {
  recommended: [recommended],
  valid: [valid, ...VALID_PARTS],
  nginx: [nginx],
  terraform: [terraform],
  logstash: [logstash],
  bigip: [bigip],
  bind: [bind],
  suppressions: [suppressions],
};
const explained = new Map<Part, Record<string, Explanation>>();
const parsed = new Map<string, ConfigDefinition>();

export const PACK_PREFIX = 'bracelint:';
export const packNames: readonly string[] = Object.keys(PACKS);

function read(part: Part): ConfigDefinition {
  const pack: ConfigDefinition = JSON.parse(part.rules());
  const explanations = (): Record<string, Explanation> =>
    cached(explained, part, () => JSON.parse(part.explanations()));
  for (const [id, rule] of Object.entries(pack.rules ?? {})) {
    if (typeof rule === 'object') rule.explain = () => explanations()[id];
  }
  return pack;
}

function joined(texts: Part[]): ConfigDefinition {
  const parts = texts.map(read);
  return {
    extends: parts.flatMap((part) => asList(part.extends)),
    rules: Object.assign({}, ...parts.map(({ rules }) => rules)),
  };
}

export function guardRules(): Record<string, RuleDefinition> {
  return joined(GUARD_PARTS).rules as Record<string, RuleDefinition>;
}

export function packNamed(name: string): ConfigDefinition | undefined {
  return Object.hasOwn(PACKS, name) ? cached(parsed, name, () => joined(PACKS[name])) : undefined;
}

export function packRuleIds(): string[] {
  return packNames.flatMap((name) => Object.keys(packNamed(name)?.rules ?? {}));
}
