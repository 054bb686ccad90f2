import type { Node } from '../../syntax/node.js';
import { keeper } from '../conditions.js';
import type { BuiltIn, DocPlace, FindInvariants, Invariant } from '../dialect.js';
import { onlyOnce } from '../only-once.js';
import { definedFirst } from '../reading-order.js';
import { codeOf, collect, DECLARATION, defaultBackend, isWhole } from './references.js';

/** The attributes that exclude each other. */
const RIVALS = new Map([
  ['.url', '.url` or `.request'],
  ['.request', '.url` or `.request'],
  ['.host', '.host` or `.path'],
  ['.path', '.host` or `.path'],
]);

function identityOf({ node, up, doc }: DocPlace): string | undefined {
  const { name, words } = node;
  if (name.startsWith('.')) return RIVALS.get(name) ?? name;
  const isOnce = !up?.up && DECLARATION.test(name) && name !== 'import' && words.length > 1;
  return isOnce && !words[1].startsWith('vcl_') && !doc.isUnknown(node, 1) ? `${name} ${words[1]}` : undefined;
}

export const builtIns: Record<string, BuiltIn> = {
  'vcl-once': onlyOnce(identityOf),
  'vcl-defined-first': definedFirst(collect, ({ kind }) => {
    if (kind === 'import' || kind === 'new') return 'always';
    return kind === 'probe' ? 'sometimes' : 'never';
  }),
};

const CHOOSES_BACKEND = /^set (?:be)?req\.backend(?:_hint)?\b/;
const CONDITION = /^(?:if|els(?:e|e?if)|elif)$/;

/** Whether every request is given a backend: the sub that receives it does so outside any condition. */
function choosesBackend(subs: DocPlace[]): boolean {
  const sets = ({ words }: Node): boolean => CHOOSES_BACKEND.test(words.join(' '));
  const setters = new Set(subs.filter((sub) => sub.someChild(sets)).map(({ node }) => node.words[1]));
  const chooses = (node: Node): boolean => sets(node) || (node.name === 'call' && setters.has(node.words[1]));
  return subs.some((sub) => /^vcl_(?:recv|backend_fetch)$/.test(sub.node.words[1]) && sub.someChild(chooses));
}

/** The status of a made-up answer, if it is only a signal to `vcl_synth` or `vcl_error`. */
function signalOf({ words }: Node): string | undefined {
  return /^(?:return (?:synth|error)|error) ([6-9]\d\d)\b/.exec(words.join(' '))?.[1];
}

function invariantsOf(root: DocPlace, addInvariant: (invariant: Invariant) => void): void {
  const keeps = keeper(addInvariant);
  const top = root.children();
  const subs = top.filter(({ node }) => node.name === 'sub');
  const acls = new Set(top.flatMap(({ node }) => (node.name === 'acl' ? node.words[1] : [])));
  // In a fragment, the first backend need not be the config's first.
  if (isWhole(root) || subs.some(({ node }) => node.words[1] === 'vcl_recv')) {
    const why = 'The requests that name no backend would go to another one.';
    addInvariant({ place: root, topic: 'default', target: defaultBackend(root), why, harmless: choosesBackend(subs) });
  }
  const hasDefaultProbe = top.some(({ node }) => node.name === 'probe' && node.words[1] === 'default');
  for (const backend of top.filter(({ node }) => node.name === 'backend' && node.type === 'block')) {
    if (!backend.someChild(({ name }) => name === '.probe'))
      keeps(
        backend,
        'probe',
        hasDefaultProbe,
        'This backend relies on the default probe, and would always count as healthy.',
      );
  }
  const [handled, filled] = [new Set<string>(), new Set<string>()];
  const waiting: [place: DocPlace, word: string, among: Set<string>, why: string][] = [];
  root.walk((place) => {
    const { node, doc } = place;
    const signal = signalOf(node);
    if (signal) waiting.push([place, signal, handled, `Nothing would turn the status ${signal} into a real answer.`]);
    if (node.name.endsWith('.add_backend')) filled.add(node.name.split('.')[0]);
    if (node.name === 'new') waiting.push([place, node.words[1], filled, 'The director would have no backend.']);
    if (!CONDITION.test(node.name)) return;
    const code = codeOf(doc, node);
    if (/\b(?:resp|obj)\.status\b/.test(code)) for (const [status] of code.matchAll(/\d{3}/g)) handled.add(status);
    if (![...code.matchAll(/~\s*([\w-]+)/g)].some(([, name]) => acls.has(name))) return;
    const refuses = place.someChild(({ words }) => /^(?:return (?:synth|error|fail)|error)\b/.test(words.join(' ')));
    const why = 'The test of an ACL would stay, and turn nobody away.';
    keeps(place, 'refusal', refuses, why);
  });
  for (const [place, word, among, why] of waiting) keeps(place, 'served', among.has(word), why);
}

export const invariants: FindInvariants = ({ roots }, addInvariant) => {
  for (const root of roots) invariantsOf(root, addInvariant);
};
