/** What lies behind a request's route, in terms that are the same for every route that leads there. */
import { groupBy } from '../../collections.js';
import { memoize } from '../../memoize.js';
import type { Content } from '../contract/semantics.js';
import type { ScopeView } from '../dialect.js';
import { isRefusal } from './barriers.js';
import { passOf } from './locations.js';
import type { Answer } from './route.js';
import { settingsOf } from './setting.js';
import { fileOf, passedTo } from './targets.js';

const PASSED = /^(?:(\w+):\/\/|\w+ (?:\w+:\/\/)?)(unix:[^:]*|[^/]*)/;

const upstreamsIn = memoize(({ roots }: ScopeView) =>
  groupBy(
    roots.flatMap((root) => settingsOf(root).filter(({ name, isBlock }) => name === 'upstream' && isBlock)),
    ({ args }) => args[0]?.toLowerCase(),
  ),
);

function addressOf(written: string, port: number): string {
  const address = written.toLowerCase().replace(/^(?:localhost|\[::1\])(?=:|$)/, '127.0.0.1');
  return /^unix:|:\d+$/.test(address) ? address : `${address}:${port}`;
}

export function contentOf({ request, status, target, isKnown }: Answer, scope: ScopeView): Content {
  const block = request.locations.at(-1);
  if (status !== undefined && !(block && isRefusal(status))) return { kind: 'none' };
  const pass = block && passOf(block);
  const behind =
    !block || status === undefined
      ? { text: target, isKnown }
      : pass
        ? passedTo(pass, block, request)
        : fileOf(block, request);
  const [, scheme, host] = PASSED.exec(behind.text) ?? [];
  if (host === undefined) return { kind: 'file', names: behind.isKnown ? [behind.text] : undefined };
  if (host.includes('$')) return { kind: 'backend' };
  const upstreams = upstreamsIn(scope).get(host.toLowerCase());
  const members = upstreams?.flatMap((upstream) =>
    upstream.all('server').map(({ args }) => addressOf(args[0] ?? '', 80)),
  );
  return { kind: 'backend', names: members ? [host, ...members] : [addressOf(host, scheme === 'https' ? 443 : 80)] };
}
