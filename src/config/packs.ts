import bigip from '../../rules/bigip.yml';
import bind from '../../rules/bind.yml';
import logstash from '../../rules/logstash.yml';
import nginx from '../../rules/nginx.yml';
import recommended from '../../rules/recommended.yml';
import terraform from '../../rules/terraform.yml';
import { cached } from '../collections.js';
import type { ConfigDefinition } from './schema.js';

const PACKS: Record<string, string> = { recommended, nginx, terraform, logstash, bigip, bind };
const parsed = new Map<string, ConfigDefinition>();

export const PACK_PREFIX = 'bracelint:';
export const packNames: readonly string[] = Object.keys(PACKS);

export function packNamed(name: string): ConfigDefinition | undefined {
  return Object.hasOwn(PACKS, name) ? cached(parsed, name, () => JSON.parse(PACKS[name])) : undefined;
}
