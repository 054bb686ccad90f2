import { bigip } from './bigip/index.js';
import { bind } from './bind/index.js';
import { c } from './c.js';
import { caddy } from './caddy/index.js';
import { dhcpd } from './dhcpd/index.js';
import type { Dialect } from './dialect.js';
import { dovecot } from './dovecot/index.js';
import { freeradius } from './freeradius/index.js';
import { generic, text } from './generic.js';
import { groovy } from './groovy.js';
import { hcl } from './hcl/index.js';
import { hocon } from './hocon/index.js';
import { icinga } from './icinga/index.js';
import { json } from './json.js';
import { junos } from './junos/index.js';
import { keepalived } from './keepalived/index.js';
import { logrotate } from './logrotate/index.js';
import { logstash } from './logstash/index.js';
import { nftables } from './nftables/index.js';
import { nginx } from './nginx/index.js';
import { puppet } from './puppet.js';
import { stil } from './stil/index.js';
import { swift } from './swift.js';
import { vcl } from './vcl/index.js';

/** Where two dialects have equal claim to a file, the earlier one gets it. */
const ALL = [
  ...[hcl, logstash, vcl, icinga, keepalived, dhcpd, junos, bind, nginx, bigip, caddy, dovecot, logrotate, hocon],
  ...[stil, freeradius, nftables],
  ...[generic, c, swift, groovy, puppet, json, text],
];

export const builtInDialects: ReadonlyMap<string, Dialect> = new Map(ALL.map((dialect) => [dialect.name, dialect]));
