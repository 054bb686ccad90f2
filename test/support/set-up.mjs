// Runs once, and leaves in a folder what the Action's tests would each take a second to make.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import os from 'node:os';
import path from 'node:path';

/** What may be sent to a repository's operations, from GitHub's own description of its API. */
function operationsOf(description) {
  function dereferenced(node) {
    if (Array.isArray(node)) return node.map(dereferenced);
    if (typeof node !== 'object' || node === null) return node;
    if (node.$ref) {
      const [, , kind, name] = node.$ref.split('/');
      return dereferenced(description.components[kind][name]);
    }
    const copy = Object.fromEntries(Object.entries(node).map(([key, value]) => [key, dereferenced(value)]));
    // GitHub ignores a property that it does not know, which would hide a misspelt one.
    return copy.type === 'object' && copy.properties ? { additionalProperties: false, ...copy } : copy;
  }

  const paths = Object.entries(description.paths).filter(([template]) => template.startsWith('/repos/{owner}/{repo}'));
  return paths.flatMap(([template, methods]) =>
    Object.entries(methods).map(([method, { operationId, parameters, requestBody }]) => ({
      template,
      method: method.toUpperCase(),
      id: operationId,
      parameters: dereferenced(parameters),
      body: dereferenced(requestBody?.content['application/json']?.schema),
    })),
  );
}

export default function setUp(project) {
  const shared = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'bracelint-tests-')));
  const file = createRequire(import.meta.url).resolve('@octokit/openapi/generated/api.github.com.json');
  const operations = operationsOf(JSON.parse(fs.readFileSync(file, 'utf8')));
  fs.writeFileSync(path.join(shared, 'operations.json'), JSON.stringify(operations));
  // The runner has the Action away from any node_modules.
  for (const name of ['dist/action.js', 'package.json'])
    fs.cpSync(path.join(project.config.root, name), path.join(shared, name));
  project.provide('shared', shared);
  return () => fs.rmSync(shared, { recursive: true, force: true });
}
