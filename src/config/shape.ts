import { didYouMean } from './nearest.js';

/** Where a value stands in a YAML document. */
export type KeyPath = (string | number)[];

export class ShapeError extends Error {
  readonly path: KeyPath;

  constructor(path: KeyPath, message: string) {
    super(message);
    this.path = path;
  }
}

/** What a value must look like. The same shapes validate a config and give its JSON Schema. */
export type Shape = { description?: string } & (
  | { type: 'string'; pattern?: RegExp; expected?: string; mayBeEmpty?: boolean }
  | { type: 'boolean' }
  | { type: 'enum'; values: readonly string[] }
  | { type: 'array'; items: Shape; min?: number; max?: number }
  | { type: 'record'; values: Shape }
  | ObjectShape
  | { type: 'either'; options: Shape[] }
  | { type: 'variants'; variants: Record<string, ObjectShape>; noun: string }
);

export interface ObjectShape {
  type: 'object';
  keys: Record<string, Shape>;
  required?: string[];
}

function isMap(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function listed(words: readonly string[]): string {
  return words.length > 1 ? `${words.slice(0, -1).join(', ')} or ${words[words.length - 1]}` : words[0];
}

const quoted = (values: readonly string[]): string[] => values.map((value) => `"${value}"`);

function expectation(shape: Shape): string {
  switch (shape.type) {
    case 'string':
      return shape.expected ?? 'text';
    case 'boolean':
      return 'true or false';
    case 'enum':
      return listed(quoted(shape.values));
    case 'array':
      return shape.max ? `a list of ${shape.max}` : `a list${shape.min ? ' that is not empty' : ''}`;
    case 'either':
      return listed(
        shape.options.flatMap((option) => (option.type === 'enum' ? quoted(option.values) : expectation(option))),
      );
    case 'object':
      return shape.required ? `{ ${shape.required.map((key) => `${key}: …`).join(', ')} }` : 'a map';
    default:
      return 'a map';
  }
}

/** Whether the value is of the right sort for a shape, whatever is inside it. */
function fitsSort(shape: Shape, value: unknown): boolean {
  if (shape.type === 'either') return shape.options.some((option) => fitsSort(option, value));
  if (shape.type === 'string' || shape.type === 'enum') return typeof value === 'string';
  if (shape.type === 'boolean') return typeof value === 'boolean';
  return shape.type === 'array' ? Array.isArray(value) : isMap(value);
}

function mismatch(shape: Shape, value: unknown, path: KeyPath): ShapeError {
  const key = path.findLast((part) => typeof part === 'string');
  const found = value === null || value === '' ? 'is empty' : `is ${JSON.stringify(value).slice(0, 60)}`;
  const quoting =
    typeof value !== 'string' && value !== null && fitsSort(shape, '') ? ' If that is meant as text, quote it.' : '';
  const near = shape.type === 'enum' && typeof value === 'string' ? didYouMean(value, shape.values) : '';
  return new ShapeError(
    path,
    `${key ? `"${key}"` : 'The config'} must be ${expectation(shape)}, but ${found}.${quoting}${near}`,
  );
}

function checkKeys(value: Record<string, unknown>, known: string[], path: KeyPath): void {
  const unknown = Object.keys(value).find((key) => !known.includes(key));
  if (unknown !== undefined)
    throw new ShapeError([...path, unknown], `Unknown key "${unknown}".${didYouMean(unknown, known)}`);
}

function validateVariant(shape: Shape & { type: 'variants' }, value: Record<string, unknown>, path: KeyPath): void {
  const names = Object.keys(shape.variants);
  const allKeys = names.flatMap((name) => Object.keys(shape.variants[name].keys));
  checkKeys(value, allKeys, path);
  const [name, other] = Object.keys(value).filter((key) => names.includes(key));
  if (!name || other) {
    throw new ShapeError(other ? [...path, other] : path, `A ${shape.noun} needs exactly one of ${listed(names)}.`);
  }
  const stray = Object.keys(value).find((key) => !(key in shape.variants[name].keys));
  if (stray) {
    const owners = listed(names.filter((owner) => stray in shape.variants[owner].keys));
    throw new ShapeError([...path, stray], `"${stray}" goes with ${owners}, and not with ${name}.`);
  }
  validate(shape.variants[name], value, path);
}

function validateEither(shape: Shape & { type: 'either' }, value: unknown, path: KeyPath): void {
  const options = shape.options.filter((option) => fitsSort(option, value));
  const named = options.find(
    (option) => option.type === 'object' && option.required?.[0] && option.required[0] in (value as object),
  );
  if (!named && isMap(value) && shape.options.some(({ type }) => type === 'enum') && options[0].type === 'object')
    throw mismatch(shape, value, path);
  if (!named && options.length > 1 && isMap(value)) {
    checkKeys(
      value,
      options.flatMap((option) => (option.type === 'object' ? Object.keys(option.keys) : [])),
      path,
    );
  }
  const chosen = named ?? options[0];
  if (chosen.type === 'enum' && !chosen.values.includes(value as string)) throw mismatch(shape, value, path);
  validate(chosen, value, path);
}

/** Throws `ShapeError` at the first fault. */
export function validate(shape: Shape, value: unknown, path: KeyPath = []): void {
  if (!fitsSort(shape, value)) throw mismatch(shape, value, path);
  if (shape.type === 'either') validateEither(shape, value, path);
  else if (typeof value === 'string') {
    const valid =
      shape.type === 'enum'
        ? shape.values.includes(value)
        : value !== '' || ('mayBeEmpty' in shape && shape.mayBeEmpty);
    if (!valid || (shape.type === 'string' && shape.pattern?.test(value) === false)) throw mismatch(shape, value, path);
  } else if (shape.type === 'array' && Array.isArray(value)) {
    if (value.length < (shape.min ?? 0) || value.length > (shape.max ?? value.length))
      throw mismatch(shape, value, path);
    for (const [index, item] of value.entries()) validate(shape.items, item, [...path, index]);
  } else if (isMap(value)) {
    if (shape.type === 'variants') validateVariant(shape, value, path);
    if (shape.type === 'record')
      for (const [key, item] of Object.entries(value)) validate(shape.values, item, [...path, key]);
    if (shape.type !== 'object') return;
    checkKeys(value, Object.keys(shape.keys), path);
    const missing = shape.required?.find((key) => !(key in value));
    if (missing) throw new ShapeError(path, `"${missing}" is missing here.`);
    for (const [key, item] of Object.entries(value)) validate(shape.keys[key], item, [...path, key]);
  }
}

function schemaBody(shape: Shape): object {
  switch (shape.type) {
    case 'string':
      return { type: 'string', minLength: shape.mayBeEmpty ? undefined : 1, pattern: shape.pattern?.source };
    case 'boolean':
      return { type: 'boolean' };
    case 'enum':
      return { enum: shape.values };
    case 'array':
      return { type: 'array', items: toSchema(shape.items), minItems: shape.min, maxItems: shape.max };
    case 'record':
      return { type: 'object', additionalProperties: toSchema(shape.values) };
    case 'either':
      return { anyOf: shape.options.map(toSchema) };
    case 'variants':
      return { anyOf: Object.values(shape.variants).map(toSchema) };
    case 'object': {
      const properties = Object.fromEntries(Object.entries(shape.keys).map(([key, item]) => [key, toSchema(item)]));
      return { type: 'object', properties, required: shape.required, additionalProperties: false };
    }
  }
}

export function toSchema(shape: Shape): object {
  return { description: shape.description, ...schemaBody(shape) };
}
