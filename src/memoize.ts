/**
 * Makes a function compute its result once for each first argument, or for each key that `keyOf` gives. The result is
 * kept for as long as the key lives, so other arguments count only in the call that computes it.
 */
export function memoize<Args extends unknown[], Value>(
  compute: (...args: Args) => Value,
  keyOf?: (...args: Args) => object,
): (...args: Args) => Value {
  const results = new WeakMap<object, Value>();
  return (...args) => {
    const key = keyOf ? keyOf(...args) : (args[0] as object);
    const known = results.get(key);
    if (known !== undefined || results.has(key)) return known as Value;
    const value = compute(...args);
    results.set(key, value);
    return value;
  };
}
