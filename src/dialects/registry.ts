import { bigip } from './bigip.js';
import { bind } from './bind.js';
import { c } from './c.js';
import { caddy } from './caddy.js';
import { dhcpd } from './dhcpd.js';
import type { Dialect } from './dialect.js';
import { dovecot } from './dovecot.js';
import { generic, text } from './generic.js';
import { groovy } from './groovy.js';
import { hcl } from './hcl.js';
import { hocon } from './hocon.js';
import { icinga } from './icinga.js';
import { json } from './json.js';
import { junos } from './junos.js';
import { keepalived } from './keepalived.js';
import { logrotate } from './logrotate.js';
import { logstash } from './logstash.js';
import { nginx } from './nginx.js';
import { puppet } from './puppet.js';
import { swift } from './swift.js';
import { vcl } from './vcl.js';

/** Where two dialects have equal claim to a file, the earlier one gets it. */
const ALL = [
  ...[hcl, logstash, vcl, icinga, keepalived, dhcpd, junos, bind, nginx, bigip, caddy, dovecot, logrotate, hocon],
  ...[generic, c, swift, groovy, puppet, json, text],
];

export const builtInDialects: ReadonlyMap<string, Dialect> = new Map(ALL.map((dialect) => [dialect.name, dialect]));
