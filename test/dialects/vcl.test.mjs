import { describe, expect, it } from 'vitest';
import { expectKept, expectRemoved, invalidIn } from '../support/short-configs.mjs';

const vcl = (text) => ({ 'default.vcl': `vcl 4.1;\nbackend a { .host = "a"; }\n${text}` });
const B = 'backend b { .host = "b"; }';

describe('a removal', () => {
  it.each([
    [vcl(`${B} sub vcl_recv { if (c) { set req.backend_hint = b; } }`), 'backend a', /go to another/],
    [vcl('import std as s; sub vcl_recv { return (synth(200, s.toupper("b"))); }'), 'import', /still used/],
    [vcl('probe default { }'), 'probe', /default probe/],
    [vcl('acl b { } sub vcl_recv { if (client.ip !~ b) { return (synth(403)); } }'), 'return', /turn nobody away/],
    [vcl('sub vcl_recv { return (synth(750)); } sub vcl_synth { if (resp.status == 750) { } }'), 'if', /status 750/],
    [
      vcl('import directors; sub vcl_init { new d = directors.random(); d.add_backend(a, 1); }'),
      'd.add_backend',
      /no backend/,
    ],
    [{ 'a.vcl': 'sub a { declare local var.b STRING; set var.b = "c"; }' }, 'declare', /`variable var.b`/],
    [
      {
        ...vcl('acl b { } sub vcl_recv { if (client.ip ~ b) { } }'),
        'other.vcl': `vcl 4.1; ${B} acl b { "c"; } sub vcl_recv { }`,
      },
      'acl { not * }',
      /still used/,
    ],
  ])('from %j of %s is held back', expectKept);

  it.each([
    [vcl(`${B} sub vcl_recv { set req.backend_hint = b; }`), 'backend a'],
    [vcl('acl purge { } sub vcl_recv { return (purge); }'), 'acl'],
    [{ 'backends.vcl': `backend a { .host = "a"; } ${B}` }, 'backend a'],
  ])('from %j of %s is made', expectRemoved);
});

it.each([
  [
    vcl('sub vcl_recv {\ncall b;\nstd.log("c");\n}'),
    ['undefined-reference default.vcl:4', 'undefined-reference default.vcl:5'],
  ],
  [vcl('sub vcl_recv { call vcl_req_cookie; set req.backend_hint = default; set req.url = req.url.lower(); }'), []],
  [{ 'a.vcl': 'backend a { } sub vcl_recv { call b; std.log("c"); }' }, []],
  [{ 'backends.vcl': `vcl 4.1; backend a { .host = "a"; } ${B}` }, []],
])('in %j, finds %j', (files, found) => {
  expect(invalidIn(files)).toEqual(found);
});
