import fs from 'node:fs';
import { parse } from 'yaml';

/**
 * A rule pack as a module. It exports JSON text, so that a run pays only for the packs that it uses. Inside a function,
 * a text stays out of the compiled code that each run loads. Descriptions and examples, half of a pack, have their own.
 */
function packModule(yamlText) {
  const pack = parse(yamlText);
  const explanations = {};
  for (const [id, rule] of Object.entries(pack.rules ?? {})) {
    if (typeof rule !== 'object') continue;
    const { description, tests, ...rest } = rule;
    [pack.rules[id], explanations[id]] = [rest, { description, tests }];
  }
  const literal = (value) => JSON.stringify(JSON.stringify(value));
  return `export default { rules: () => ${literal(pack)}, explanations: () => ${literal(explanations)} };`;
}

/** The plugin for esbuild. */
export const packs = {
  name: 'rule-packs',
  setup: (bundler) =>
    bundler.onLoad({ filter: /\.yml$/ }, (file) => ({ contents: packModule(fs.readFileSync(file.path, 'utf8')) })),
};
