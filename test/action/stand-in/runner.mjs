import { execFile } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { inject } from 'vitest';
import { parse } from 'yaml';
import { gitEnvironment } from './git.mjs';

const project = fileURLToPath(new URL('../../..', import.meta.url));
const shortcuts = fileURLToPath(new URL('shortcuts.cjs', import.meta.url));

export const manifest = parse(fs.readFileSync(path.join(project, 'action.yml'), 'utf8'));

/** Runs the bundle as the runner does: away from any node_modules, with the defaults of action.yml. */
export async function runAction(directory, { inputs, payload, env }) {
  const file = (name) => path.join(directory, name);
  fs.mkdirSync(directory, { recursive: true });
  for (const name of ['output', 'summary', 'waits']) fs.writeFileSync(file(name), '');
  fs.writeFileSync(file('event.json'), typeof payload === 'string' ? payload : JSON.stringify(payload));

  const unknown = Object.keys(inputs).find((name) => !(name in manifest.inputs));
  if (unknown) throw new Error(`action.yml has no input ${unknown}`);
  const variables = Object.entries(manifest.inputs).map(([name, input]) => [
    `INPUT_${name.toUpperCase()}`,
    inputs[name] ?? input.default ?? '',
  ]);
  const options = {
    cwd: env.GITHUB_WORKSPACE,
    maxBuffer: 2 ** 28,
    env: {
      ...gitEnvironment,
      ...Object.fromEntries(variables),
      GITHUB_ACTIONS: 'true',
      GITHUB_EVENT_PATH: file('event.json'),
      GITHUB_OUTPUT: file('output'),
      GITHUB_STEP_SUMMARY: file('summary'),
      WAITS_FILE: file('waits'),
      COMPILED_FILE: path.join(inject('shared'), 'action.compiled'),
      ...env,
    },
  };
  const args = ['--require', shortcuts, path.join(inject('shared'), manifest.runs.main)];
  const { status, log } = await new Promise((resolve) => {
    execFile(process.execPath, args, options, (error, stdout, stderr) =>
      resolve({ status: error ? error.code : 0, log: stdout + stderr }),
    );
  });

  const read = (name) => fs.readFileSync(file(name), 'utf8');
  const commands = log.split(/\r\n|\r|\n/).flatMap(commandIn);
  const outputs = [...read('output').matchAll(/^(.+)<<(.+)\n(.*)\n\2$/gm)].map(([, name, , value]) => [name, value]);
  const unplaced = (level) =>
    commands.filter(({ name, file }) => name === level && !file).map(({ message }) => message);
  return {
    status,
    log,
    commands,
    /** Each annotation as `file:line`. */
    places: commands.filter(({ file }) => file).map(({ file, line }) => `${file}:${line}`),
    notes: unplaced('warning').join('\n'),
    failure: unplaced('error').join('\n'),
    outputs: Object.fromEntries(outputs),
    summary: read('summary'),
    waits: read('waits').split('\n').filter(Boolean).map(Number),
  };
}

/** What the runner makes of a line: `::` counts at its start, and failing that `##[` counts anywhere. */
function commandIn(line) {
  const unescaped = (text) => text.replace(/%(25|0D|0A|3A|2C)/g, decodeURIComponent);
  const [, name, properties = '', message] = /^\s*::([\w-]+)(?: (.*?))?::(.*)$/s.exec(line) ?? [];
  if (!name) return line.includes('##[') ? [{ name: 'legacy', message: line }] : [];
  const pairs = [...properties.matchAll(/(\w+)=([^,]*)/g)].map(([, key, value]) => [key, unescaped(value)]);
  return [{ ...Object.fromEntries(pairs), name, message: unescaped(message) }];
}
