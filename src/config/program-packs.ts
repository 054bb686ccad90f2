// What is known of each program, a file a dialect: what it refuses, and what no fix may bring about although it is no fault.
import guardBigip from '../../rules/guard/bigip.yml';
import guardBind from '../../rules/guard/bind.yml';
import guardCaddy from '../../rules/guard/caddy.yml';
import guardCode from '../../rules/guard/code.yml';
import guardDhcpd from '../../rules/guard/dhcpd.yml';
import guardDovecot from '../../rules/guard/dovecot.yml';
import guardFreeradius from '../../rules/guard/freeradius.yml';
import guardHcl from '../../rules/guard/hcl.yml';
import guardHocon from '../../rules/guard/hocon.yml';
import guardIcinga from '../../rules/guard/icinga.yml';
import guardJunos from '../../rules/guard/junos.yml';
import guardKeepalived from '../../rules/guard/keepalived.yml';
import guardLogrotate from '../../rules/guard/logrotate.yml';
import guardLogstash from '../../rules/guard/logstash.yml';
import guardNftables from '../../rules/guard/nftables.yml';
import guardNginx from '../../rules/guard/nginx.yml';
import guardStil from '../../rules/guard/stil.yml';
import guardVcl from '../../rules/guard/vcl.yml';
import validBigip from '../../rules/valid/bigip.yml';
import validBind from '../../rules/valid/bind.yml';
import validCaddy from '../../rules/valid/caddy.yml';
import validDhcpd from '../../rules/valid/dhcpd.yml';
import validDovecot from '../../rules/valid/dovecot.yml';
import validFreeradius from '../../rules/valid/freeradius.yml';
import validHcl from '../../rules/valid/hcl.yml';
import validHocon from '../../rules/valid/hocon.yml';
import validIcinga from '../../rules/valid/icinga.yml';
import validJunos from '../../rules/valid/junos.yml';
import validKeepalived from '../../rules/valid/keepalived.yml';
import validLogrotate from '../../rules/valid/logrotate.yml';
import validLogstash from '../../rules/valid/logstash.yml';
import validNftables from '../../rules/valid/nftables.yml';
import validNginx from '../../rules/valid/nginx.yml';
import validStil from '../../rules/valid/stil.yml';
import validVcl from '../../rules/valid/vcl.yml';

export const VALID_PARTS = [
  validBigip,
  validBind,
  validCaddy,
  validDhcpd,
  validDovecot,
  validFreeradius,
  validHcl,
  validHocon,
  validIcinga,
  validJunos,
  validKeepalived,
  validLogrotate,
  validLogstash,
  validNftables,
  validNginx,
  validStil,
  validVcl,
];
export const GUARD_PARTS = [
  guardBigip,
  guardBind,
  guardCaddy,
  guardCode,
  guardDhcpd,
  guardDovecot,
  guardFreeradius,
  guardHcl,
  guardHocon,
  guardIcinga,
  guardJunos,
  guardKeepalived,
  guardLogrotate,
  guardLogstash,
  guardNftables,
  guardNginx,
  guardStil,
  guardVcl,
];
