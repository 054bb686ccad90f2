import fs from 'node:fs';
import { createRequire } from 'node:module';
import Ajv from 'ajv';
import addFormats from 'ajv-formats';

const file = createRequire(import.meta.url).resolve('@octokit/openapi/generated/api.github.com.json');
const description = JSON.parse(fs.readFileSync(file, 'utf8'));

const bodies = addFormats(new Ajv({ strict: false, formats: { 'repo.nwo': true } }));
// Everything in a URL is a string.
const parameters = addFormats(new Ajv({ strict: false, coerceTypes: true }));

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

const operations = Object.entries(description.paths)
  .filter(([template]) => template.startsWith('/repos/{owner}/{repo}'))
  .flatMap(([template, methods]) => {
    const pattern = new RegExp(
      `^${template.replace(/\{([^}]+)\}/g, (_, name) => `(?<${name.replace(/\W/g, '_')}>[^/]+)`)}$`,
    );
    return Object.entries(methods).map(([method, operation]) => ({ method: method.toUpperCase(), pattern, operation }));
  });

function compile(operation) {
  const declared = dereferenced(operation.parameters);
  const body = operation.requestBody?.content['application/json'].schema;
  return {
    parameters: parameters.compile({
      type: 'object',
      properties: Object.fromEntries(declared.map(({ name, schema }) => [name, schema])),
      required: declared.filter(({ required }) => required).map(({ name }) => name),
      additionalProperties: false,
    }),
    body: bodies.compile(body ? dereferenced(body) : { type: 'null' }),
  };
}

/** Names a request by its operation in GitHub's own description of the API. Throws if that does not allow it. */
export function identify(method, path, query, body) {
  const route = operations.find((candidate) => candidate.method === method && candidate.pattern.test(path));
  if (!route) throw new Error(`${method} ${path} is not in GitHub's API`);
  route.validate ??= compile(route.operation);
  const inPath = Object.entries(route.pattern.exec(path).groups).map(([name, text]) => [
    name,
    decodeURIComponent(text),
  ]);
  const params = Object.fromEntries([...query, ...inPath]);
  const id = route.operation.operationId;
  if (!route.validate.parameters(params)) throw new Error(`${id}: ${JSON.stringify(route.validate.parameters.errors)}`);
  if (!route.validate.body(body)) throw new Error(`${id}: ${JSON.stringify(route.validate.body.errors)}`);
  return { id, params, body };
}
