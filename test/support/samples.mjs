import fs from 'node:fs';

/** Each sample, its dialect, a selector for its one retired block, and the lines that removing that block takes. */
const SAMPLES = [
  ['nginx.conf', 'nginx', 'location /old', 20, 26],
  ['openresty.nginx', 'nginx', 'location /old', 9, 11],
  ['logstash.conf', 'logstash', 'old', 9, 13],
  ['bigip.conf', 'bigip', 'ltm pool /Common/old', 8, 10],
  ['main.tf', 'hcl', 'variable old', 16, 20],
  ['named.conf', 'bind', 'zone old', 11, 14],
  ['dhcpd.conf', 'dhcpd', 'host old', 11, 13],
  ['juniper.conf', 'junos', 'user old', 5, 10],
  ['default.vcl', 'vcl', 'backend old', 3, 5],
  ['Caddyfile', 'caddy', 'handle /old', 10, 12],
  ['application.conf', 'hocon', 'app > old', 5, 8],
  ['keepalived.conf', 'keepalived', 'vrrp_script old', 7, 10],
  ['dovecot.conf', 'dovecot', 'service old', 3, 9],
  ['logrotate.d/apps', 'logrotate', '/var/log/old*', 5, 12],
  ['icinga2.conf', 'icinga', 'object Host old', 2, 5],
  ['chip.stil', 'stil', 'Timing old', 13, 15],
  ['radiusd.conf', 'freeradius', 'client old', 24, 27],
  ['nftables.conf', 'nftables', 'chain old', 14, 17],
  ['Jenkinsfile', 'groovy', 'stage old', 5, 7],
  ['site.pp', 'puppet', 'old', 12, 12],
  ['io.c', 'c', 'void old', 15, 19],
  ['View.swift', 'swift', 'func old', 5, 7],
  ['services.json', 'json', 'old', 5, 5],
  ['parts.lib', 'generic', 'old', 5, 8],
  ['templates/site.conf.j2', 'nginx', 'location /old', 13, 17],
  ['templates/pipeline.conf.erb', 'logstash', 'old', 6, 6],
  ['templates/nginx.conf.tmpl', 'nginx', 'upstream old', 9, 11],
];

export const samples = SAMPLES.map(([path, dialect, selector, first, last]) => {
  const text = fs.readFileSync(new URL(`../samples/${path}`, import.meta.url), 'utf8');
  const without = text
    .split('\n')
    .toSpliced(first - 1, last - first + 1)
    .join('\n');
  // The member before the last loses its comma.
  const fixed = dialect === 'json' ? without.replace('2],', '2]') : without;
  return { path, dialect, text, fixed, rule: { files: '*', dialect, forbid: selector, fix: 'remove' } };
});

export const sample = (path) => samples.find((found) => found.path === path);
