import type { Captures } from './truth.js';

const FIELD = /<([A-Za-z_$][\w$]*(?:-[A-Za-z]\w*)*)(?:([+-])(\d+))?>/g;

/** The fields that every template has. They are worked out only if it uses them. */
export type BuiltIns = Record<'match' | 'args' | 'file' | 'line', () => string>;

export interface Rendered {
  text: string;
  /** Why a field could not be filled in. It then stays as written. */
  fault?: string;
}

/** How a value is written between the template's text `before` and `after` it; undefined if it cannot be. */
export type Quote = (name: string, value: string, before: string, after: string) => string | undefined;

/** Fills in `<name>`, `<name+1>` and `<name-1>`. What is filled in is never read as a template again. */
export function render(template: string, captures: Captures, builtIns: BuiltIns, quote?: Quote): Rendered {
  if (!template.includes('<')) return { text: template };
  let fault: string | undefined;
  const text = template.replace(FIELD, (field, name: string, sign: string | undefined, amount: string, at: number) => {
    if (!Object.hasOwn(captures, name) && !Object.hasOwn(builtIns, name)) return field;
    const value = Object.hasOwn(captures, name) ? captures[name] : builtIns[name as keyof BuiltIns]();
    if (!sign) {
      const written = quote ? quote(name, value, template.slice(0, at), template.slice(at + field.length)) : value;
      if (written === undefined)
        fault = `${field} is "${value}", which needs quotes that cannot go in the middle of a word.`;
      return written ?? field;
    }
    if (/^[+-]?\d+$/.test(value)) {
      const written = quote?.(name, value, template.slice(0, at), template.slice(at + field.length)) ?? value;
      return written.replace(value, String(BigInt(value) + BigInt(`${sign}${amount}`)));
    }
    fault = `${field} needs an integer, and found "${value}".`;
    return field;
  });
  return { text, fault };
}
