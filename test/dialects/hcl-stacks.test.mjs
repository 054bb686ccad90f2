import { describe, expect, it } from 'vitest';
import { run } from '../support/engine.mjs';
import { expectRemoval } from '../support/removals.mjs';

const block = (head, ...lines) => `${head} {\n${lines.map((line) => `  ${line}\n`).join('')}}\n`;
const reads = (value) => block('output "o"', `value = ${value}`);
const component = (...lines) => block('component "db"', 'source = "./db"', ...lines);

describe("Terraform's stacks", () => {
  it.each([
    ['variable size', 'a.tfstack.hcl', block('variable "size"'), 'b.tfcomponent.hcl', reads('var.size')],
    ['component db', 'a.tfcomponent.hcl', component(), 'b.tfcomponent.hcl', reads('component.db.id')],
    [
      'provider aws eu',
      'a.tfcomponent.hcl',
      block('provider "aws" "eu"'),
      'b.tfcomponent.hcl',
      component('providers = { aws = provider.aws.eu }'),
    ],
    [
      'required_providers > aws',
      'a.tfcomponent.hcl',
      block('required_providers', 'aws = {}'),
      'b.tfcomponent.hcl',
      block('provider "aws" "eu"'),
    ],
    ['variable size', 'db/a.tf', block('variable "size"'), 'b.tfcomponent.hcl', component('inputs = { size = 1 }')],
    [
      'output id',
      'db/a.tf',
      block('output "id"', 'value = 1'),
      'b.tfcomponent.hcl',
      component('for_each = var.all') + reads('component.db["eu"].id'),
    ],
    [
      'output id',
      'db/a.tf',
      block('output "id"', 'value = 1'),
      'b.tfcomponent.hcl',
      component() + reads('component.db'),
    ],
    [
      'output id',
      'net/a.tfcomponent.hcl',
      block('output "id"', 'value = 1'),
      'b.tfcomponent.hcl',
      block('stack "net"', 'source = "./net"') + reads('stack.net.id'),
    ],
    [
      'variable size',
      'a.tfcomponent.hcl',
      block('variable "size"'),
      'b.tfdeploy.hcl',
      block('deployment "eu"', 'inputs = { size = 1 }'),
    ],
    [
      'output id',
      'a.tfcomponent.hcl',
      block('output "id"', 'value = 1'),
      'b.tfdeploy.hcl',
      block('publish_output "p"', 'value = deployment.eu.id'),
    ],
    [
      'store varset keys',
      'a.tfdeploy.hcl',
      block('store "varset" "keys"'),
      'b.tfdeploy.hcl',
      block('locals', 'k = store.varset.keys.k'),
    ],
    [
      'identity_token aws',
      'a.tfdeploy.hcl',
      block('identity_token "aws"'),
      'b.tfdeploy.hcl',
      block('locals', 'k = identity_token.aws.jwt'),
    ],
  ])('%s in %s is needed', (selector, definer, definition, user, use) => {
    expectRemoval(selector, { [definer]: definition, [user]: use }, new RegExp(`used at ${user}:`));
  });

  it.each(['b.tfdeploy.hcl', 'b.tf'])("keep a component file's local apart from %s", (other) => {
    const files = { 'a.tfcomponent.hcl': block('locals', 'tag = 1'), [other]: block('locals', 'x = local.tag') };
    expectRemoval('locals > tag', files);
  });
});

describe("Terragrunt's stacks", () => {
  const copy = (head, size) =>
    block(head, 'source = "../catalog//db"', 'values = {', `  disk = { size = ${size} }`, '  note = 0', '}');
  const files = (value, reader = 'terragrunt.hcl', kind = 'unit') => ({
    'live/terragrunt.stack.hcl': copy(`${kind} "a"`, 1) + copy(`${kind} "b"`, 2),
    [`catalog/db/${reader}`]: block('locals', `n = ${value}`),
  });

  it('needs a value in each block that copies its reader', () => {
    expectRemoval('size 1', files('values.disk.size'), /catalog\/db\/terragrunt.hcl:2/);
    expectRemoval('size 2', files('values.disk.size', 'terragrunt.stack.hcl', 'stack'), /db\/terragrunt.stack.hcl:2/);
  });

  it('lets a value go that is not read, or only tried', () => {
    expectRemoval('note', files('values.disk.size'));
    expectRemoval('size', files('try(values.disk.size, 0)'));
  });

  it.each(['remove', 'retire'])('can %s a whole unit block, and leaves what it copied', (fix) => {
    const { changes } = run({ forbid: 'unit a', fix }, files('values.disk.size'), { fix: true });
    expect(changes.map(({ path }) => path)).toEqual(['live/terragrunt.stack.hcl']);
  });

  it('needs the locals that a stack file reads from another file', () => {
    const reader = block('locals', 'id = read_terragrunt_config(find_in_parent_folders("account.hcl")).locals.number');
    expectRemoval(
      'number',
      { 'account.hcl': block('locals', 'number = 1'), 'live/terragrunt.stack.hcl': reader },
      /stack.hcl:2/,
    );
  });
});
