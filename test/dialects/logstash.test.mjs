import { describe, it } from 'vitest';
import { expectRemoval } from '../support/removals.mjs';

describe('pipeline addresses', () => {
  const listens = (id) => `input { pipeline { id => ${id} address => web } }`;
  const sends = (to) => `output { pipeline { send_to => ${to} } }`;

  it.each(['["db", "web"]', 'web', '["${TARGET:web}"]'])('`send_to => %s` needs one in another directory', (to) => {
    const files = { 'a/logstash.conf': sends(to), 'b/logstash.conf': listens('b') };
    expectRemoval('input > pipeline', files, /still used at a\/logstash.conf:1/);
  });

  it("does not let another environment's address stand in", () => {
    const files = {
      'live/in/logstash.conf': sends('web'),
      'live/web/logstash.conf': listens('live'),
      'test/web/logstash.conf': listens('test'),
    };
    expectRemoval('pipeline { id live }', files, /still used/);
    expectRemoval('pipeline { id test }', files);
  });
});

describe('what stays keeps its meaning', () => {
  const chain = (last) => `filter { if [t] == "a" { } else if [t] == "b" { drop { } } ${last} }`;
  const beats = 'input { beats { port => 1 ssl_enabled => true ssl_certificate => "a" ssl_key => "b" } }';

  it.each([
    ['else if [t] == b', chain('else { kv { } }'), /take its events/],
    ['else if [t] == b', chain('else if [u] { kv { } }'), /take its events/],
    ['else if [t] == b', chain('else if [t] in ["c", "d"] { kv { } }')],
    ['else if [t] == b', chain('else if [t] == "c" { kv { } } else { kv { } }'), /take its events/],
    ['else if [t] == b', chain('')],
    ['else', chain('else { kv { } }')],
    ['drop', chain('else { kv { } }')],
    ['percentage', 'filter { drop { percentage => 10 } }', /every event/],
    ['ssl_enabled', beats, /plain text/],
    ['ssl_key', beats, /its key/],
    ['ssl_*', beats],
    ['port', beats, /needs `port`/],
    ['file { path /a.log }', 'input { file { path => ["/a.log", "/b.log"] } }', /b\.log/],
    ['file', 'input { file { path => ["/a.log", "/b.log"] } }'],
  ])('%s, from %s', (selector, text, reason) => expectRemoval(selector, { 'logstash.conf': text }, reason));
});
