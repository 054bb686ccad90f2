import { addTo } from '../../collections.js';
import { memoize } from '../../memoize.js';
import { Flag, type Node } from '../../syntax/node.js';
import type { Doc, DocPlace, Evidence, PlanView, ScopeView } from '../dialect.js';
import { around, codeIn, HARMLESS, refusal, unproven } from '../evidence.js';
import { deniesInText, isDenial, narrows } from './access.js';
import { pathsRead } from './keys.js';
import { moduleIn, placeOf } from './module.js';
import { addressOf, childOf, localSourceOf, settingOf } from './roles.js';
import { type Step, split, type Traversal, traversalsOf } from './traversals.js';

// Follows a collection that loses an element to all that read it, through locals, outputs and the inputs of modules.

/** What is left of a collection once these have had it has no positions. */
const UNORDERS = /^(?:toset|set\w+|contains|alltrue|anytrue|sum)$/;
const TO_TEXT = /^(?:join|(?:json|yaml)encode)$/;
const TO_LIST = /^(?:keys|values|tolist|sort)$/;
const KEEPS =
  /^(?:concat|merge|tomap|flatten|compact|distinct|reverse|(?:non)?sensitive|formatlist|lookup|try|can|coalesce(?:list)?)$/;
/** A change to one of these replaces its resource. */
const REPLACES =
  /\.(?:triggers|triggers_replace|keepers|user_data(?:_base64)?|custom_data|name|name_prefix|bucket|identifier|ssh_keys)$|^aws_instance\.security_groups$/;

/** A value that has the collection in it. */
interface Value {
  /** The keys that lead to the collection. `*` stands for any. */
  path: string[];
  shape: 'list' | 'map' | 'instances' | 'set' | 'text';
  /** The first position of a list that has another element now. */
  index: number;
}

export function topOf({ node }: Pick<DocPlace, 'node'>): Node {
  return node.parent?.parent ? topOf({ node: node.parent }) : node;
}

/** The calls around an offset of a statement, innermost first. */
export function callsAround(doc: Doc, node: Node, offset: number): string[] {
  let statement = node;
  for (let at: Node | undefined = node; at; at = at.parent) if (at.type === 'statement') statement = at;
  const code = doc.expressions();
  const open: string[] = [];
  for (const [mark, name = ''] of code.slice(statement.start, offset).matchAll(/\b([\w:]+)\(|[()]/g)) {
    if (mark === ')') open.pop();
    else open.push(name);
  }
  return open.filter(Boolean).reverse();
}

interface Reading {
  root: DocPlace;
  traversal: Traversal;
  path: string[];
}

/** The readings of each local and variable of a module, also those by way of an iterator. */
const readingsIn = memoize(({ roots }: ScopeView): Map<string, Reading[]> => {
  const readings = new Map<string, Reading[]>();
  for (const root of roots) {
    for (const traversal of traversalsOf(root.doc))
      for (const [address, ...path] of pathsRead(root.doc, traversal))
        addTo(readings, address, { root, traversal, path });
  }
  return readings;
});

function shifted(see: DocPlace, how: string): Evidence {
  return { kind: 'alters', why: `\`${nameOf(see)}\` ${how}.`, see };
}

function nameOf(place: DocPlace): string {
  const top = topOf(place);
  const [setting] = around(place).slice(-2);
  return top.name === 'locals' ? `local.${setting.node.name}` : (addressOf(top) ?? top.words.join('.'));
}

export class Readers {
  private readonly destroys: { address: string; place: DocPlace }[] = [];
  private readonly seen = new Set<string>();
  private readonly doubts: Evidence[] = [];
  private readonly plan: PlanView;
  /** How the lost element is written, as the key of an instance. */
  private readonly key: string;

  private readonly holder: DocPlace;

  private constructor(plan: PlanView, holder: DocPlace, key: string) {
    this.plan = plan;
    this.holder = holder;
    this.key = key;
  }

  /** `holder` has the collection at `offset`. A map's element has no `index`. */
  static weigh(holder: DocPlace, offset: number, element: { key: string; index?: number }, plan: PlanView): Evidence {
    const readers = new Readers(plan, holder, element.key);
    const { index } = element;
    readers.follow(holder, offset, { path: [], shape: index === undefined ? 'map' : 'list', index: index ?? 0 }, true);
    const { doubts, destroys } = readers;
    return doubts.find(({ kind }) => kind !== 'unproven') ?? doubts[0] ?? { ...HARMLESS, destroys };
  }

  /** The value stands at an offset of a node. The element's own place has been weighed for access already. */
  private follow(place: DocPlace, offset: number, given: Value, isOrigin = false): void {
    const id = `${place.doc.path}:${offset} ${given.shape} ${given.path}`;
    if (this.seen.has(id) || given.path.length > 8 || (!isOrigin && this.plan.takesAt(place.doc.path, offset))) return;
    this.seen.add(id);
    const value = given.path.length > 0 ? given : this.throughExpression(place, offset, given);
    const [top, setting, ...inner] = around(place).reverse();
    if (!value || !setting) return;
    if (
      !isOrigin &&
      value.path.length === 0 &&
      (narrows(place) || around(place).some(isDenial) || deniesInText(place)) &&
      !isCheck(place)
    )
      this.doubts.push(refusal(`It is also in a condition or refusal of \`${nameOf(place)}\`.`, place));
    const keys = inner.map(({ node }) => (node.has(Flag.Assigned) ? node.name : '*'));
    this.intoSetting(top, setting, { ...value, path: [...keys, ...value.path] });
  }

  /** What the functions and loops around a collection make of it. Undefined if nothing more can come of it. */
  private throughExpression(place: DocPlace, offset: number, given: Value): Value | undefined {
    const { doc, node } = place;
    let { shape, index } = given;
    const loop = /([[{])\s*for\s+([\w-]+)\s*(,\s*[\w-]+\s+)?in\s+(?:\w+\(\s*)*\[?[^:]*$/.exec(
      doc.expressions().slice(Math.max(node.start, offset - 300), offset),
    );
    for (const call of callsAround(doc, node, offset)) {
      if (shape === 'text' || call === 'contains') return { ...given, shape: 'text' };
      if (call === 'templatefile')
        return this.stop(unproven(`\`${nameOf(place)}\` passes it to a template, which may count on it.`, place));
      if (call === 'length' && asksIfEmpty(doc, offset)) return undefined;
      if (UNORDERS.test(call)) shape = 'set';
      else if (TO_TEXT.test(call)) shape = 'text';
      else if (TO_LIST.test(call)) shape = 'list';
      else if (!KEEPS.test(call))
        return this.stop(shifted(place, `passes it to \`${call}\`, so its length or order matters`));
      index = 0;
    }
    if (shape === 'list' && isPickedAfterCall(doc, node, offset))
      return this.stop(shifted(place, 'picks by position from a list that it is in, and would get another element'));
    if (!loop || shape === 'text') return { path: [], shape, index };
    if (shape === 'list' && loop[3] && loop[2] !== '_')
      return this.stop(shifted(place, 'numbers the elements of a list that it is in, so the later ones would change'));
    const isSet = callsAround(doc, node, offset - loop[0].length).some((call) => UNORDERS.test(call));
    return { path: [], shape: loop[1] === '{' ? 'map' : isSet ? 'set' : 'list', index: 0 };
  }

  /** Whether a key is one of the collection's other elements, written out. */
  private staysWritten(key: string): boolean {
    return this.key !== `"${key}"` && codeIn(this.holder).includes(`"${key}"`);
  }

  private stop(doubt: Evidence): undefined {
    this.doubts.push(doubt);
  }

  private intoSetting(top: DocPlace, setting: DocPlace, value: Value): void {
    const [kind, name] = [top.node.name, setting.node.name];
    const scopes = this.plan.scopesOf(top.doc);
    if (kind === 'locals') for (const scope of scopes) this.intoReaders(scope, `local.${name}`, value);
    else if (kind === 'output')
      this.intoUsers(top, value, ({ rest }) =>
        rest.slice(rest.findIndex(({ text }) => text === top.node.words[1]) + 1),
      );
    else if (name === 'count')
      this.stop(shifted(setting, 'counts its instances by it, so the later ones would be replaced'));
    else if (name === 'for_each') {
      if (value.path.length === 0) this.loseInstance(top, scopes);
    } else if (name === 'depends_on' || name === 'lifecycle') return;
    else if (kind === 'module' || kind === 'inputs') this.intoModule(top, setting, value, scopes);
    else if (kind === 'resource') this.intoResource(top, setting, value);
  }

  private intoResource(top: DocPlace, setting: DocPlace, value: Value): void {
    const { name } = setting.node;
    if (REPLACES.test(`${top.node.words[1]}.${name}`))
      this.stop(shifted(setting, `would be replaced, since its \`${name}\` would change`));
    const uses = this.plan.remainingUsesOf(top);
    const denial =
      /_(?:set|list|group)$/.test(top.node.words[1]) && uses.find(({ place }) => around(place).some(isDenial));
    if (denial)
      this.stop(refusal(`\`${nameOf(denial.place)}\` refuses by this list, and would let more through.`, denial.place));
    const trigger = uses.find(({ place }) => place.node.name === 'replace_triggered_by');
    if (trigger) this.stop(shifted(trigger.place, `would be replaced, since \`${nameOf(top)}\` would change`));
    if (top.node.words[1] === 'terraform_data' && name === 'input')
      this.intoUsers(top, value, ({ rest }) => (/^(?:in|out)put$/.test(rest[0]?.text) ? rest.slice(1) : undefined));
  }

  private intoModule(call: DocPlace, setting: DocPlace, value: Value, scopes: ScopeView[]): void {
    const source = call.node.name === 'module' ? localSourceOf(call.node) : undefined;
    const callees =
      source === undefined ? [] : scopes.map((scope) => scope.at(source)).filter(({ roots }) => roots.length > 0);
    for (const callee of callees) this.intoReaders(callee, `var.${setting.node.name}`, value);
    if (callees.length === 0 && value.shape === 'list')
      this.stop(unproven(`It is in a list for a module that is not here, which may count on the positions.`, setting));
  }

  private intoReaders(scope: ScopeView, address: string, value: Value): void {
    for (const { root, traversal, path } of readingsIn(scope).get(address) ?? []) {
      const isApart = path.some(
        (key, at) => at < value.path.length && ![key, value.path[at]].includes('*') && key !== value.path[at],
      );
      // An iterator over the collection itself has only the elements that stay.
      const own = traversal.steps.slice(traversal.root === 'each' || traversal.iterator?.element === 'value' ? 1 : 0);
      const beyond = path.length - value.path.length;
      if (isApart || (beyond > own.length && (traversal.iterator || traversal.root === 'each'))) continue;
      const steps = beyond > 0 ? traversal.steps.slice(-beyond) : [];
      this.read(placeOf(traversal.holder, root), traversal, steps, { ...value, path: value.path.slice(path.length) });
    }
  }

  /** `stepsOf` gives the steps of a use that go into the value, or undefined if it reads something else. */
  private intoUsers(definition: DocPlace, value: Value, stepsOf: (read: { rest: Step[] }) => Step[] | undefined): void {
    for (const { place, offset } of this.plan.remainingUsesOf(definition)) {
      const traversal = traversalsOf(place.doc).findLast(({ start, end }) => start <= offset && offset < end);
      const read = traversal && split(traversal);
      const steps = read && stepsOf(read);
      if (traversal && steps)
        this.read(place, traversal, steps.slice(value.path.length), { ...value, path: value.path.slice(steps.length) });
    }
  }

  /** `steps` go into the collection. */
  private read(place: DocPlace, { start, end }: Traversal, [step]: Step[], value: Value): void {
    if (this.plan.takesAt(place.doc.path, start)) return;
    const isList = value.shape === 'list' && value.path.length === 0;
    if (!step || step.by === 'splat') {
      if (
        isList &&
        place.doc.text.startsWith('...', end) &&
        !/^(?:concat|merge|setunion)$/.test(callsAround(place.doc, place.node, start)[0])
      )
        this.stop(shifted(place, 'spreads a list that it is in over the arguments of a function'));
      else this.follow(place, start, value);
    } else if (
      value.shape === 'instances' &&
      step.by === 'key' &&
      (!this.key.startsWith('"') || this.key === `"${step.text}"`)
    )
      this.stop(shifted(place, `names the instance \`${step.text}\`, which may be the one that goes`));
    else if (isList && !(step.by === 'key' && Number(step.text) < value.index))
      this.stop(shifted(place, 'picks by position from a list that it is in, and would get another element'));
    else if (
      step.by === 'expression' &&
      !/^\[\s*(?:each\.key|\w+)\s*\]/.test(place.doc.text.slice(step.start, step.start + 60))
    )
      this.stop(unproven(`\`${nameOf(place)}\` looks up a key that is not written out, which may be this one.`, place));
  }

  private loseInstance(block: DocPlace, scopes: ScopeView[]): void {
    const address = addressOf(block.node);
    if (/^(?:resource|module)$/.test(block.node.name)) {
      const instance = `${address}[${this.key}]`;
      const family = scopes.flatMap(
        (scope) => (block.node.name === 'module' && moduleIn(scope).callee(block.node)?.family) || [],
      );
      const isGuarded = ({ node }: DocPlace): boolean =>
        (settingOf(childOf(node, 'lifecycle'), 'prevent_destroy') ?? 'false') !== 'false';
      const guarded = [block, ...family.flatMap((module) => module.named('resource'))].some(isGuarded);
      const why = `The next apply would destroy \`${instance}\`, ${guarded ? 'which has `prevent_destroy`' : 'and a `removed` block cannot name one instance'}.`;
      if (guarded || this.plan.forgets) this.stop({ kind: 'alters', why, see: block });
      this.destroys.push({ address: instance, place: block });
    }
    // The block's instances are a map that has lost the same key.
    const isConcerned = ([step]: Step[]): boolean => !step || (step.by === 'key' && !this.staysWritten(step.text));
    this.intoUsers(block, { path: [], shape: 'instances', index: 0 }, ({ rest }) =>
      isConcerned(rest) ? rest : undefined,
    );
  }
}

/** A check passes or fails, and hands nothing on. */
function isCheck(place: DocPlace): boolean {
  return around(place).some(({ node }) => /^(?:validation|(?:pre|post)condition|assert)$/.test(node.name));
}

/** A collection that loses an element keeps at least one. */
function asksIfEmpty(doc: Doc, offset: number): boolean {
  return /^[^()]*\)+\s*(?:(?:[=!]=|>)\s*0|(?:>=|<)\s*1)\b/.test(doc.expressions().slice(offset, offset + 300));
}

/** As in `concat(a, b)[2]`. */
function isPickedAfterCall(doc: Doc, node: Node, offset: number): boolean {
  const code = doc.expressions();
  for (let at = offset, depth = 0; at < node.end; at++) {
    if (code[at] === '(') depth++;
    else if (code[at] === ')' && depth > 0) depth--;
    else if (code[at] === ')' && /^(?:\[(?!\*)|\.\.\.)/.test(code.slice(at + 1, at + 4))) return true;
  }
  return false;
}
