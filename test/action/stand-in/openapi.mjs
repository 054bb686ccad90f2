import fs from 'node:fs';
import Ajv from 'ajv';
import addFormats from 'ajv-formats';
import { inject } from 'vitest';

const bodies = addFormats(new Ajv({ strict: false, formats: { 'repo.nwo': true } }));
// Everything in a URL is a string.
const parameters = addFormats(new Ajv({ strict: false, coerceTypes: true }));

const operations = JSON.parse(fs.readFileSync(`${inject('shared')}/operations.json`, 'utf8')).map((operation) => {
  const source = operation.template.replace(/\{([^}]+)\}/g, (_, name) => `(?<${name.replace(/\W/g, '_')}>[^/]+)`);
  return { ...operation, pattern: new RegExp(`^${source}$`) };
});

function compile({ parameters: declared, body }) {
  return {
    parameters: parameters.compile({
      type: 'object',
      properties: Object.fromEntries(declared.map(({ name, schema }) => [name, schema])),
      required: declared.filter(({ required }) => required).map(({ name }) => name),
      additionalProperties: false,
    }),
    body: bodies.compile(body ?? { type: 'null' }),
  };
}

/** Names a request by its operation in GitHub's own description of the API. Throws if that does not allow it. */
export function identify(method, path, query, body) {
  const route = operations.find((candidate) => candidate.method === method && candidate.pattern.test(path));
  if (!route) throw new Error(`${method} ${path} is not in GitHub's API`);
  route.validate ??= compile(route);
  const inPath = Object.entries(route.pattern.exec(path).groups).map(([name, text]) => [
    name,
    decodeURIComponent(text),
  ]);
  const params = Object.fromEntries([...query, ...inPath]);
  const { id } = route;
  if (!route.validate.parameters(params)) throw new Error(`${id}: ${JSON.stringify(route.validate.parameters.errors)}`);
  if (!route.validate.body(body)) throw new Error(`${id}: ${JSON.stringify(route.validate.body.errors)}`);
  return { id, params, body };
}
