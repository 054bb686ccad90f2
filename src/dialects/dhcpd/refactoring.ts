import type { Refactoring } from '../dialect.js';

// `deny members of` is left for a person: without it, a pool would serve the clients that it shut out.
export const refactoring: Refactoring = {
  mentions: ['subclass', 'pool > failover peer', 'option !space !code'],
  members: ['pool > allow members of'],
  objects: ['pool { allow members of; not deny members of }', 'zone * {}'],
  harmless: ['subclass', 'pool > failover peer', 'option', 'allow members of'],
  inert: ['key * {}', 'failover peer * {}'],
  notable: ['class * {}'],
};
