// Retires things at random from generated modules, and asks Terraform what it would then do.
import fc from 'fast-check';
import { expect } from 'vitest';
import { run } from '../support/engine.mjs';
import { folder, itWith } from '../support/machine.mjs';

const NAMES = ['red', 'green', 'blue'];
const oneOf = (...values) => fc.constantFrom(...values);

/** Each gives a list another name, by way of a local or of a module's input and output. */
const RELAYS = [
  (list) => ['', list],
  (list, id) => [`locals { relay${id} = concat(${list}, ["last"]) }`, `local.relay${id}`],
  (list, id) => [`locals { relay${id} = { inner = ${list}, other = 1 } }`, `local.relay${id}.inner`],
  (list, id) => [`module "relay${id}" {\n  source = "../relay"\n  list   = ${list}\n}`, `module.relay${id}.list`],
];
const READERS = [
  (list) => `input = ${list}`,
  (list) => `input = join(",", ${list})`,
  (list) => `for_each = toset(${list})`,
  (list) => `for_each = { for name in ${list} : name => upper(name) }\n  triggers_replace = each.value`,
  (list) => `for_each = toset(${list})\n  lifecycle { prevent_destroy = true }`,
  (list) => `for_each = { for index, name in ${list} : index => name }\n  triggers_replace = each.value`,
  (list) => `count = length(${list})\n  triggers_replace = ${list}[count.index]`,
  (list) => `count = length(${list}) > 0 ? 1 : 0`,
  (list) => `triggers_replace = ${list}`,
  (list) => `triggers_replace = ${list}[0]`,
  (list) => `triggers_replace = element(${list}, 1)`,
  (list) => `input = format("%s %s %s", slice(${list}, 0, 3)...)`,
];
const example = fc.record({
  readers: fc.array(fc.tuple(oneOf(...RELAYS), oneOf(...READERS, ...READERS.slice(0, 4))), {
    minLength: 1,
    maxLength: 2,
  }),
  retired: oneOf(...NAMES),
});

function moduleOf(readers) {
  const blocks = readers.map(([relay, reader], id) => {
    const [declaration, list] = relay('local.names', id);
    return `${declaration}\nresource "terraform_data" "reader${id}" {\n  ${reader(list)}\n}`;
  });
  const sources = NAMES.map((name) => `resource "terraform_data" "${name}" { input = "${name}" }`);
  const names = NAMES.map((name) => `terraform_data.${name}.input`).join(', ');
  return `${[...sources, `locals { names = [${names}] }`, ...blocks].join('\n')}\n`;
}

itWith('terraform', 'the plan after a retirement destroys only what was announced, and replaces nothing', () => {
  const examples = fc.sample(example, { seed: Number(process.env.FUZZ_SEED ?? 1), numRuns: 60 });
  const relay = { 'relay/main.tf': 'variable "list" {}\noutput "list" { value = var.list }\n' };
  const made = examples.flatMap(({ readers, retired }) => {
    const before = moduleOf(readers);
    const rule = { forbid: `resource terraform_data ${retired}`, fix: 'retire', also: '*' };
    const { changes, after, notes } = run(rule, { ...relay, 'own/main.tf': before }, { fix: true });
    // The key of an instance is announced as it is written.
    const announced = notes
      .flatMap(({ subjects = [] }) => subjects)
      .map((address) => address.replace(`[terraform_data.${retired}.input]`, `["${retired}"]`));
    return changes.length > 0 ? { before, after: after['own/main.tf'], announced } : [];
  });
  // Each example is a module of one configuration, so that Terraform runs only three times.
  const versions = (key) => Object.fromEntries(made.map((one, index) => [`m${index}/main.tf`, Buffer.from(one[key])]));
  const calls = made.map((_, index) => `module "m${index}" { source = "./m${index}" }\n`).join('');
  const here = folder({ ...relay, ...versions('before'), 'main.tf': calls }, { git: false });
  const terraform = (...args) => {
    const { status, stdout, stderr } = here.exec('terraform', args);
    expect(status, stdout + stderr).toBe(0);
    return stdout;
  };
  terraform('init');
  terraform('apply', '-auto-approve');
  here.write(versions('after'));
  const planned = terraform('plan', '-json')
    .trim()
    .split('\n')
    .flatMap((line) => JSON.parse(line).change ?? [])
    .filter(({ action }) => action !== 'update')
    .map(({ action, resource }) => `${action} ${resource.addr}`);
  const announced = made.flatMap((one, index) => one.announced.map((address) => `delete module.m${index}.${address}`));
  expect(planned.sort()).toEqual(announced.sort());
  expect(announced.filter((line) => line.includes('[')).length).toBeGreaterThan(5);
  expect(made.length).toBeLessThan(examples.length);
});
