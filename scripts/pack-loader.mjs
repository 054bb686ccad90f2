import { parse } from 'yaml';

/** A rule pack as a module. It exports JSON text, so that a run pays only for the packs that it uses. */
export function packModule(yamlText) {
  return `export default ${JSON.stringify(JSON.stringify(parse(yamlText)))};`;
}
