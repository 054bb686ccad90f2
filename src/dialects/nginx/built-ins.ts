import type { BuiltIn } from '../dialect.js';
import { settingsOf } from './setting.js';
import {
  type Check,
  duplicateDirective,
  duplicateListen,
  duplicateLocation,
  duplicateName,
  duplicateUpstream,
  locationNesting,
  wrongArguments,
  wrongContext,
} from './valid-form.js';
import { emptyUpstream, missingCertificate, missingCompanion, upstreamPort, wrongOrder } from './valid-needs.js';
import { bufferSizes, hashSizes, shares } from './valid-sizes.js';

const of = (check: Check): BuiltIn => ({ config: (root, report) => check(settingsOf(root), report) });

export const builtIns: Record<string, BuiltIn> = {
  'nginx-context': of(wrongContext),
  'nginx-arguments': of(wrongArguments),
  'nginx-duplicate-directive': of(duplicateDirective),
  'nginx-duplicate-location': of(duplicateLocation),
  'nginx-duplicate-upstream': of(duplicateUpstream),
  'nginx-duplicate-name': of(duplicateName),
  'nginx-duplicate-listen': of(duplicateListen),
  'nginx-location': of(locationNesting),
  'nginx-empty-upstream': of(emptyUpstream),
  'nginx-certificate': of(missingCertificate),
  'nginx-companion': of(missingCompanion),
  'nginx-order': of(wrongOrder),
  'nginx-upstream-port': of(upstreamPort),
  'nginx-hash-sizes': of(hashSizes),
  'nginx-shares': of(shares),
  'nginx-buffers': of(bufferSizes),
};
