import { nodeAround } from '../../syntax/node.js';
import type { Reporter } from '../dialect.js';
import { type Module, placeOf } from './module.js';
import { joined } from './roles.js';

// `templatefile` fails if its template reads a name that the object of variables lacks.

const CALL = /\btemplatefile\(\s*"(?:\$\{path\.(?:module|root)\}\/)?([^"$]{1,500})"\s*,\s*\{/g;
const HOLE = /(?<![$%])[$%]\{((?:[^{}]|\{[^{}]*\}){0,2000})\}/g;
const NAME = /(?<![\w.-])[A-Za-z_][\w-]*(?![\w-]|\s*(?:\(|=(?![=>])))/g;
const KEYWORD = /^(?:if|else|endif|for|in|endfor|true|false|null)$/;

function namesIn(template: string): Set<string> {
  const code = [...template.matchAll(HOLE)].map(([, inside]) => inside.replace(/"[^"]*"/g, ' ')).join(';');
  const iterators = new Set([...code.matchAll(/\bfor\s+([\w-]+)(?:\s*,\s*([\w-]+))?/g)].flat());
  return new Set(code.match(NAME)?.filter((name) => !KEYWORD.test(name) && !iterators.has(name)));
}

export function templateVariables({ roots, scope }: Module, report: Reporter): void {
  for (const root of roots.filter(({ doc }) => doc.text.includes('templatefile('))) {
    const { doc } = root;
    for (const { 0: call, 1: file, index } of doc.view('code').matchAll(CALL)) {
      const template = scope.files.text(joined(scope.directory, file));
      const statement = nodeAround(doc.root, index, index + 1);
      const entries = statement.children.filter((entry) => doc.holderOf(entry)?.open === index + call.length - 1);
      const given = new Set(entries.map(({ name }) => name));
      for (const name of namesIn(template ?? ''))
        if (!given.has(name))
          report(
            placeOf(statement, root),
            { subject: `The template ${file}`, name: `the variable \`${name}\`` },
            false,
          );
    }
  }
}
