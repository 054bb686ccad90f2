import type { Captures } from './truth.js';

const FIELD = /<([A-Za-z_$][\w$]*)(?:([+-])(\d+))?>/g;

/** The fields that every template has. They are worked out only if it uses them. */
export type BuiltIns = Record<'match' | 'args' | 'file' | 'line', () => string>;

export interface Rendered {
  text: string;
  /** Why a field could not be filled in. It then stays as written. */
  fault?: string;
}

/** Fills in `<name>`, `<name+1>` and `<name-1>`. What is filled in is never read as a template again. */
export function render(template: string, captures: Captures, builtIns: BuiltIns): Rendered {
  if (!template.includes('<')) return { text: template };
  let fault: string | undefined;
  const text = template.replace(FIELD, (field, name: string, sign?: string, amount?: string) => {
    if (!Object.hasOwn(captures, name) && !Object.hasOwn(builtIns, name)) return field;
    const value = Object.hasOwn(captures, name) ? captures[name] : builtIns[name as keyof BuiltIns]();
    if (!sign) return value;
    if (/^[+-]?\d+$/.test(value)) return String(BigInt(value) + BigInt(`${sign}${amount}`));
    fault = `${field} needs an integer, and found "${value}".`;
    return field;
  });
  return { text, fault };
}
