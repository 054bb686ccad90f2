import type { Node } from '../../syntax/node.js';
import type { Reporter } from '../dialect.js';
import { type Module, moduleIn } from './module.js';
import { childOf, directoryOf, ownerOf, pathBetween, roleOf } from './roles.js';
import { unitsOf } from './terragrunt.js';
import { traversalsOf } from './traversals.js';

// The variables that a `.tfvars` file or a Terragrunt unit leaves without a value. One may still come from the command
// line or the environment, so this is never certain.

/** The variables that have no default, and that the module reads. */
function required(module: Module): string[] {
  const read = new Set(
    module.roots.flatMap(({ doc }) =>
      traversalsOf(doc).flatMap(({ root, steps }) => (root === 'var' ? steps[0].text : [])),
    ),
  );
  const names = module.named('variable').flatMap(({ node }) => (module.setting(node, 'default') ? [] : node.words[1]));
  return names.filter((name) => read.has(name));
}

export function unsetVariables({ scope }: Module, report: Reporter): void {
  const { directory, files } = scope;
  const moduleAt = (path: string): Module => moduleIn(scope.at(pathBetween(directory, path)));
  for (const root of scope.roots) {
    const { doc } = root;
    const check = (module: Module, setters: (Node | undefined)[]): void => {
      const automatic = module.scope.roots.filter((other) =>
        /(?:(?:^|\/)terraform|\.auto)\.tfvars$/.test(other.doc.path),
      );
      const set = new Set(
        [...setters, ...automatic.map(({ node }) => node)].flatMap((node) => node?.children.map(({ name }) => name)),
      );
      for (const name of required(module))
        if (!set.has(name)) report(root, { subject: 'This file', name: `a value for the variable \`${name}\`` }, false);
    };
    if (roleOf(doc.path) === 'values') check(moduleAt(ownerOf(doc.path, files)), [doc.root]);
    for (const unit of unitsOf(doc, files)) {
      // A unit's files are as they were first read, and the scopes have them as they are now.
      const roots = unit.docs.map(({ path }) =>
        moduleAt(directoryOf(path)).scope.roots.find((other) => other.doc.path === path),
      );
      for (const path of unit.modules)
        check(
          moduleAt(path),
          roots.map((other) => childOf(other?.node, 'inputs')),
        );
    }
  }
}
