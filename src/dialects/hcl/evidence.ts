import { Flag } from '../../syntax/node.js';
import type { DocPlace, Evidence, PlanView, Removal, Use } from '../dialect.js';
import { around, codeIn, HARMLESS, refusal, unproven } from '../evidence.js';
import { authenticates, denialsIn, deniesInText, isDenial, isFilter, WATCHES } from './access.js';
import { Readers, topOf } from './readers.js';
import { settingOf } from './roles.js';

// Why a block or an element may go with something that it names. No provider's schema is at hand, so a type's name tells.

/** The last word of a type that only joins, routes to, permits or watches other things. */
const LINK =
  /(?:^|[_/-])(?:attach(?:ment)?|assoc(?:iation)?|binding|member(?:ship)?|mapping|permission|access_key|credential|grant|assignment|link|records?(?:_?set)?|dns|route|rule|policy|alarm|alert|subscription|target|listener|validation|accepter|alias|integration|notification|schedule|connection|profile|eip)s?(?:_v\d)?$/;
/** An object is not there for what it names in one of these. */
const INCIDENTAL =
  /^(?:count|provider|name|name_prefix|description|ttl|tags|labels|lifecycle|depends_on|\w+_actions|notification\w*|health_check\w*|\w*(?:kms|certificate|ssl|logging)\w*)$/;
/** The objects of a service that name one of these are inside it. */
const CONTAINER = /_(?:api|account|zone|project|namespace|repository|pool|vault|registry|bucket)$/;
/** What runs or holds something is more than its name says. */
const WORKLOAD =
  /(?:instance|machine|server|cluster|service|function|app|deployment|database|db|bucket|table|queue|(?<!log_)group|distribution|lb|balancer|vpc|network|key|role|user)(?:_v\d)?$/;
const COMMON_NAME = /^(?:this|main|default|example|primary|test|current)$/;
/** The arguments whose JSON has a schema of its own. */
const DOCUMENT = /policy|definition|pattern/;
/** The arguments of a statement that say what, or whom, it is about. */
const SUBJECT = /^(?:resources?|principals?|identifiers|aws)$/i;

const isManaged = ({ node, up }: DocPlace): boolean => !up?.up && /^(?:resource|module)$/.test(node.name);
/** These only work a value out, and what reads that is weighed in turn. */
const passesOn = ({ place }: Removal): boolean =>
  /^(?:locals|output|data|ephemeral|dependency)$/.test(topOf(place).name);

/** It takes a part of its node. An item that is an object is a node of its own. */
const isInNode = ({ isItem, start, end, place: { node } }: Removal): boolean =>
  isItem && (start > node.start || end < node.end);

function typeOf({ node }: DocPlace): string {
  return (
    (node.name === 'module'
      ? settingOf(node, 'source')?.replace(/\?.*|\/(?:aws|google|azurerm)?$/, '')
      : node.words[1]) ?? ''
  );
}

/** The removals behind a use, back to the first that is more than a value on its way. */
function chainOf({ definition }: Use, plan: PlanView): Removal[] {
  const chain: Removal[] = [];
  for (let at = plan.removalOf(definition); at; at = passesOn(at) ? at.cause : undefined) chain.push(at);
  return chain;
}

/** The resource or module that a use comes down to. */
function originOf(use: Use, plan: PlanView): DocPlace | undefined {
  const origin = chainOf(use, plan).at(-1)?.place;
  return origin && isManaged(origin) ? origin : undefined;
}

/** `aws_s3_bucket_policy` is a part of the `aws_s3_bucket` that it names by an argument of its own. */
function isPartOf(block: DocPlace, use: Use, plan: PlanView): boolean {
  const origin = originOf(use, plan);
  const isOwnArgument = use.place.up?.node === block.node && use.definition.node === origin?.node;
  if (!origin || !isOwnArgument || origin.node.name !== 'resource') return false;
  const [provider, ...words] = typeOf(origin).split('_');
  const { name } = use.place.node;
  if (typeOf(block).startsWith(`${typeOf(origin)}_`))
    return /^(?:id|arn|name)$/.test(name) || words.some((word) => name.includes(word));
  const isInside = CONTAINER.test(typeOf(origin)) && name.includes(words[words.length - 1]);
  return isInside && typeOf(block).startsWith(`${provider}_${words[0]}_`) && !WORKLOAD.test(typeOf(block));
}

function namesResourceThatStays(uses: Use[], plan: PlanView): boolean {
  return uses.some(({ definition }) => isManaged(definition) && !plan.takes(definition));
}

/** A policy in a heredoc or a template cannot be trimmed, and may be about other things too. */
function grantsMore(policy: DocPlace, plan: PlanView): boolean {
  const uses = plan.usesIn(policy);
  const going = new Set(uses.filter(({ definition }) => plan.takes(definition)).map(({ offset }) => offset));
  const statements = codeIn(policy).split('"Effect"').length - 1;
  return statements > going.size || namesResourceThatStays(uses, plan);
}

function existsFor(block: DocPlace, use: Use, plan: PlanView): boolean {
  const origin = originOf(use, plan);
  const [argument] = around(use.place).slice(-2);
  if (isPartOf(block, use, plan) && !/listener$/.test(typeOf(use.definition))) return true;
  const isKey = argument.node.name === 'for_each' && use.definition.node === origin?.node;
  const isLink = typeOf(block)
    .split('/')
    .some((part) => LINK.test(part));
  // What is made for each element of a variable is there for that variable.
  if (!origin) return isLink && argument.node.name === 'for_each';
  if (argument.node.name === 'policy' && grantsMore(argument, plan)) return false;
  if (INCIDENTAL.test(argument.node.name) && !isKey) return false;
  // A listener that goes with its default target may still have rules for others.
  const isShared = /listener$/.test(typeOf(origin)) && plan.removalOf(origin)?.role !== 'root';
  if (isShared && namesResourceThatStays(plan.usesIn(block), plan)) return false;
  if (isLink) return true;
  const [name, own] = [origin, block].map(({ node }) => node.words[node.words.length - 1]);
  const isNamedAfter =
    !COMMON_NAME.test(name) && `_${own}_`.replaceAll('-', '_').includes(`_${name.replaceAll('-', '_')}_`);
  return isNamedAfter && block.node.name === 'resource' && !WORKLOAD.test(typeOf(block));
}

/** Whether all that a Deny statement is about is destroyed. */
function guardsNothing(denial: DocPlace, plan: PlanView): boolean {
  const isDestroyed = (use: Use): boolean => originOf(use, plan) !== undefined;
  const subjects = denial.children().filter(({ node }) => /^resources?$/i.test(node.name));
  const isGone = (subject: DocPlace): boolean =>
    subject.node.words
      .slice(1)
      .every((_, index) => plan.usesIn(subject, subject.word(index + 1).range).some(isDestroyed));
  return !plan.forgets && subjects.length > 0 && subjects.every(isGone);
}

/** What a block has that keeps someone out of something that stays. */
function refusalIn(place: DocPlace, plan: PlanView): DocPlace | undefined {
  const denials = denialsIn(place);
  if (denials.length === 0) return deniesInText(place) || isFilter(place) ? place : undefined;
  return denials.find((denial) => !guardsNothing(denial, plan));
}

function ofAccess(removal: Removal, uses: Use[], plan: PlanView): Evidence | undefined {
  const { place, role } = removal;
  const isItem = isInNode(removal);
  const denial = around(place)
    .slice(isItem ? 0 : 1)
    .find(isDenial);
  const isSubject = SUBJECT.test(place.node.name) && !plan.forgets && uses.every((use) => originOf(use, plan));
  if (denial && role === 'trim' && !isSubject)
    return refusal('It is part of a refusal, which would then let more through.');
  if (role === 'trim' && !isItem && !place.node.has(Flag.Assigned) && authenticates(place))
    return refusal('It may ask clients who they are.');
  // A part goes with its whole, unless it is what applies that whole to something else.
  const applies = (use: Use): boolean =>
    LINK.test(typeOf(place).replace(/_rule$/, '')) && refusalIn(use.definition, plan) !== undefined;
  if (isManaged(place) && uses.some((use) => isPartOf(place, use, plan) && !applies(use))) return undefined;
  // What reads a value is weighed in turn.
  if (role !== 'trim' && passesOn(removal)) return undefined;
  // With `--forget` a resource stays as it is, and so does all that it refuses.
  if (plan.forgets && isManaged(place)) return undefined;
  const behind = uses.flatMap((use) => chainOf(use, plan)).map((one) => one.place);
  const refusing = [...(isItem ? [] : [place]), ...behind].map((one) => refusalIn(one, plan)).find(Boolean);
  if (!refusing || !(role === 'trim' || isManaged(place)) || (behind.includes(refusing) && isWatcher(place)))
    return undefined;
  // A set of rules guards nothing by itself, and what applies it is weighed in turn.
  const isOfWhatStays = ({ definition }: Use): boolean =>
    !plan.takes(definition) && typeOf(place).startsWith(`${typeOf(definition)}_`);
  if (role === 'dependent' && !LINK.test(typeOf(place)) && !plan.usesIn(place).some(isOfWhatStays))
    return unproven('It stands by itself, and has a part in keeping someone out.');
  return refusal('What stays would no longer be guarded by it.', refusing);
}

/** These name a filter without applying it. */
function isWatcher(place: DocPlace): boolean {
  return place.node.name === 'depends_on' || (isManaged(place) && WATCHES.test(typeOf(place)));
}

function ofCheck(check: DocPlace, uses: Use[], plan: PlanView): Evidence {
  const other = plan
    .usesIn(check)
    .find(({ place, definition }) => place.node.name === 'condition' && !plan.takes(definition));
  const isAboutWhatGoes = !other && uses.every((use) => originOf(use, plan));
  return isAboutWhatGoes ? HARMLESS : unproven('It also checks something that stays.');
}

/** A block or record that also lists something else is not there for this alone. */
function ofMember({ place }: Removal, uses: Use[], plan: PlanView): Evidence | undefined {
  const listsMore = ({ place: { node } }: Use): boolean =>
    node !== place.node &&
    node.type === 'statement' &&
    node.words.length - 1 > uses.filter((use) => use.place.node === node).length;
  const { node, up } = place;
  if (node.has(Flag.Assigned) && up?.node.type === 'statement' && DOCUMENT.test(up.node.name))
    return unproven('It is a field of a document, which may need it.');
  // A variable is often only one ingredient of a value.
  const isIngredient =
    !uses.some((use) => originOf(use, plan)) && plan.usesIn(place).some(({ definition }) => !plan.takes(definition));
  return isIngredient || uses.some(listsMore) ? unproven('It also has something that stays.') : undefined;
}

function ofElement(removal: Removal, plan: PlanView): Evidence {
  const { place, index, start } = removal;
  const { doc, node, up } = place;
  if (isInNode(removal)) return Readers.weigh(place, start, { key: doc.slice(removal), index: index ?? 0 }, plan);
  if (!up?.up) return HARMLESS;
  if (removal.isItem) return Readers.weigh(up, start, { key: '…', index: index ?? 0 }, plan);
  if (node.has(Flag.Assigned) && up.up.up) return Readers.weigh(up, start, { key: JSON.stringify(node.name) }, plan);
  return node.name === ''
    ? Readers.weigh(up, start, { key: '…', index: up.node.children.indexOf(node) }, plan)
    : HARMLESS;
}

export function evidence(removal: Removal, uses: Use[], plan: PlanView): Evidence | undefined {
  const { place, role } = removal;
  if (role === 'root') return place.up?.up ? ofElement(removal, plan) : undefined;
  const access = ofAccess(removal, uses, plan);
  if (access) return access;
  if (/^(?:validation|(?:pre|post)condition|assert|check)$/.test(place.node.name)) return ofCheck(place, uses, plan);
  if (role === 'trim') {
    const element = ofElement(removal, plan);
    return (element.kind === 'harmless' && !isInNode(removal) && ofMember(removal, uses, plan)) || element;
  }
  if (!isManaged(place)) return HARMLESS;
  return uses.some((use) => existsFor(place, use, plan)) ? HARMLESS : undefined;
}
