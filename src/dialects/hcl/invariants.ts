import { memoize } from '../../memoize.js';
import type { Node } from '../../syntax/node.js';
import type { DocPlace, FindInvariants, Invariant } from '../dialect.js';
import { childrenNamed, spares } from './facts.js';
import { configures, isOn, type Module, moduleIn } from './module.js';
import { addressOf, childOf, settingOf } from './roles.js';

// What Terraform accepts and then does harm with.

type AddInvariant = (invariant: Invariant) => void;

const TWO_STEPS = 'Go in two steps: remove what it manages and apply, then remove the provider configuration.';

/** What speaks against destroying a resource by deleting its block. */
interface Objection {
  topic: 'prevent_destroy' | 'destroy-time provisioner';
  resource: string;
  see: DocPlace;
}

const runsOnDestroy = ({ node }: DocPlace): boolean => settingOf(node, 'when') === 'destroy';

function objectionsTo(place: DocPlace, module: Module): Objection[] {
  const resource = addressOf(place.node) ?? '';
  const own = childrenNamed(place, 'lifecycle').flatMap((lifecycle) => childrenNamed(lifecycle, 'prevent_destroy'))[0];
  const flag = childOf(module.setting(place.node, 'lifecycle'), 'prevent_destroy') ?? own?.node;
  const [provisioner] = childrenNamed(place, 'provisioner').filter(runsOnDestroy);
  const found: Objection[] = [];
  // OpenTofu takes an expression, which may well be true.
  if (flag && flag.words[1] !== 'false') found.push({ topic: 'prevent_destroy', resource, see: own ?? place });
  if (provisioner) found.push({ topic: 'destroy-time provisioner', resource, see: provisioner });
  return found;
}

const objectionsIn = memoize((module: Module): Objection[] =>
  module.named('resource').flatMap((place) => objectionsTo(place, module)),
);

function whyNot({ topic, resource }: Objection, call: string | undefined): string {
  const subject = call ? `${resource} in ${call}` : resource;
  return topic === 'prevent_destroy'
    ? `${subject} has \`prevent_destroy\`, which goes with its block, so the next apply would destroy it. Remove that setting first, or let Terraform forget it with a \`removed\` block.`
    : `${subject} has a destroy-time provisioner, which never runs once its block is gone. Destroy it first with \`count = 0\`, or move the provisioner to a \`removed\` block.`;
}

function destruction(module: Module, addInvariant: AddInvariant): void {
  const excused = new Set<string>();
  for (const place of module.named('removed', 'moved')) {
    const from = settingOf(place.node, 'from');
    const keeps = spares(place.node);
    const topics = [
      keeps && 'prevent_destroy',
      (keeps || childrenNamed(place, 'provisioner').some(runsOnDestroy)) && 'destroy-time provisioner',
    ];
    for (const topic of topics.filter(Boolean).map((name) => `${name} ${from}`)) {
      excused.add(topic);
      const successor = module.find(settingOf(place.node, 'to') ?? '');
      for (const one of successor ? [place, successor] : [place])
        addInvariant({ place: one, topic, target: undefined, why: '', harmless: true });
    }
  }
  for (const place of module.named('resource', 'module')) {
    const address = addressOf(place.node);
    const isCall = place.node.name === 'module';
    const objections = isCall
      ? (module.callee(place.node)?.family.flatMap(objectionsIn) ?? [])
      : objectionsTo(place, module);
    for (const objection of objections) {
      const topic = `${objection.topic} ${address}`;
      if (excused.has(topic) || objections.find((other) => other.topic === objection.topic) !== objection) continue;
      addInvariant({
        place,
        topic,
        target: place,
        why: whyNot(objection, isCall ? address : undefined),
        see: objection.see,
        outlives: true,
      });
    }
  }
}

/** `prevent_destroy` may be removed by name, but not along with the rest of its block. */
function protection(module: Module, addInvariant: AddInvariant): void {
  for (const place of module.named('resource')) {
    const lifecycle = childOf(place.node, 'lifecycle');
    const hasMore = lifecycle?.children.some(({ name, hasWords }) => hasWords && name !== 'prevent_destroy');
    const target = hasMore && isOn(lifecycle, 'prevent_destroy') ? 'protected' : undefined;
    const why = `${addressOf(place.node)} would lose its \`prevent_destroy\`. If that is meant, remove it by name first.`;
    addInvariant({ place, topic: 'lifecycle', target, why, harmless: lifecycle !== undefined });
  }
}

/** Terraform destroys what a `removed` block names unless it is told otherwise, and OpenTofu forgets it. */
function forgetting(module: Module, addInvariant: AddInvariant): void {
  for (const place of module.named('removed')) {
    const target = settingOf(childOf(place.node, 'lifecycle'), 'destroy');
    const why = `Without \`destroy\` in its \`lifecycle\`, Terraform would destroy ${settingOf(place.node, 'from')} and OpenTofu would forget it.`;
    addInvariant({ place, topic: 'destroy', target, why, harmless: target !== undefined });
  }
}

/** What names no configuration gets the default one, which is often another region or account. */
function choices(module: Module, addInvariant: AddInvariant): void {
  const aliased = [...module.declared.keys()].flatMap((address) => /^provider\.(.+\..+)/.exec(address)?.[1] ?? []);
  const names = new Set([...aliased, ...module.aliases].map((alias) => alias.replace(/\..*/, '')));
  for (const place of names.size > 0 ? module.named('resource', 'data', 'ephemeral', 'module') : []) {
    const { node } = place;
    const choose = (name: string, chosen: string | undefined): void => {
      const why = `${addressOf(node)} would fall back on the default \`${name}\` configuration. If that is meant, name it.`;
      addInvariant({ place, topic: `choice ${name}`, target: chosen ?? name, why, harmless: chosen !== undefined });
    };
    if (node.name !== 'module')
      choose(module.providerOf(node).replace(/\..*/, ''), module.setting(node, 'provider')?.words[1]);
    else for (const name of names) choose(name, settingOf(module.setting(node, 'providers'), name));
  }
}

function passedTo(call: Node, module: Module): string[] | undefined {
  return module.setting(call, 'providers')?.children.flatMap(({ words }) => words[1] ?? []);
}

/** The caller's configurations that a module call works with. */
function configurationsFor(call: Node, module: Module): string[] {
  const passed = passedTo(call, module);
  if (passed) return passed;
  const family = module.callee(call)?.family;
  // A registry address ends with the module's main provider.
  const main = (block: Node): string[] =>
    /^(?:[\w.:-]+\/)?[\w-]+\/[\w-]+\/([a-z\d]+)(?:\/\/|$)/.exec(settingOf(block, 'source') ?? '')?.slice(1) ?? [];
  if (!family) return main(call);
  return family.flatMap((callee) => {
    const names = [
      ...callee.named('resource').map(({ node }) => callee.providerOf(node)),
      ...callee.named('module').flatMap(({ node }) => (callee.callee(node) ? [] : main(node))),
    ];
    return names.filter((name) => !name.includes('.') && !callee.declared.has(`provider.${name}`));
  });
}

function configurations(module: Module, addInvariant: AddInvariant): void {
  for (const place of module.named('resource', 'data', 'ephemeral', 'module')) {
    const { node } = place;
    const address = addressOf(node);
    const names = node.name === 'module' ? configurationsFor(node, module) : [module.providerOf(node)];
    for (const name of new Set(names)) {
      const provider = module.find(`provider.${name}`);
      const target = provider && (name.includes('.') || configures(provider.node)) ? provider : undefined;
      const why = `${address} would lose the provider configuration \`${name}\`. ${TWO_STEPS}`;
      // Only its going is a danger, so a provider block may be rewritten.
      addInvariant({ place, topic: `provider ${name}`, target, why, harmless: target !== undefined });
      if (!target || !/^(?:resource|module)$/.test(node.name)) continue;
      const late = `Terraform needs the provider configuration \`${name}\` to destroy what it manages. ${TWO_STEPS}`;
      addInvariant({ place, topic: `destroyed by ${name}`, target, why: late, outlives: true });
    }
    const family = node.name === 'module' ? (module.callee(node)?.family ?? []) : [];
    const [own] = family.flatMap((callee) => callee.named('provider').filter((provider) => configures(provider.node)));
    if (own && family.some((callee) => callee.named('resource', 'module').length > 0)) {
      const why = `${address} has a provider block of its own, which Terraform needs to destroy its resources. Go in two steps: pass it the provider from here, or empty it, and apply; then remove it.`;
      addInvariant({ place, topic: 'own provider', target: place, why, see: own, outlives: true });
    }
  }
}

/** With no `source`, Terraform looks for a provider among HashiCorp's own. */
function sources(module: Module, addInvariant: AddInvariant): void {
  const { requirements } = module;
  const namesIn = (block: Node): string[] => {
    if (block.name === 'provider') return block.words.slice(1);
    return block.name === 'module' ? (passedTo(block, module) ?? []) : [module.providerOf(block)];
  };
  const users = module.named('resource', 'data', 'ephemeral', 'provider', 'module');
  for (const [place, configuration] of users.flatMap((user) =>
    namesIn(user.node).map((name) => [user, name] as const),
  )) {
    const { node } = place;
    const name = configuration.replace(/\..*/, '');
    const entry = requirements.get(name);
    const source = settingOf(entry?.node, 'source')?.toLowerCase();
    const assumed =
      name === 'terraform' && node.name !== 'module' ? 'terraform.io/builtin/terraform' : `hashicorp/${name}`;
    const target =
      source?.replace(/^registry\.(?:terraform\.io|opentofu\.org)\//, '').replace(/^[\w-]+$/, 'hashicorp/$&') ??
      assumed;
    const why = `With no \`source\` in \`required_providers\`, Terraform would take \`${assumed}\` for ${addressOf(node) ?? `the provider ${name}`}.`;
    addInvariant({ place, topic: `source ${name}`, target, why, harmless: source !== undefined });
  }
}

export const invariants: FindInvariants = (scope, addInvariant) => {
  const module = moduleIn(scope);
  for (const find of [destruction, protection, forgetting, configurations, choices, sources])
    find(module, addInvariant);
};
