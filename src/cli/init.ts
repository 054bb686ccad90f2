import fs from 'node:fs';
import { groupBy } from '../collections.js';
import { BASELINE_NAME, CONFIG_NAMES } from '../config/load.js';
import { causeOf, UserError } from '../errors.js';
import { locate, relativePath } from '../files/locate.js';
import { WorkingTree } from '../files/working-tree.js';
import { counted } from '../report/printable.js';
import { FileTree, isBelow } from '../repository/file-tree.js';
import { Files } from '../repository/files.js';
import type { Flags } from './arguments.js';
import { stdout } from './output.js';
import { currentDirectory, pointOutMisnamed } from './project.js';
import { Exit } from './run.js';
import { uninterrupted } from './signals.js';

/** For each dialect that has a pack: its name, and a block that one might want to retire. */
const STARTERS: Record<string, { pack: string; selector: string }> = {
  nginx: { pack: 'nginx', selector: 'upstream old_service' },
  hcl: { pack: 'terraform', selector: 'module old_service' },
  logstash: { pack: 'logstash', selector: 'output >> elasticsearch { hosts ... *old-cluster* }' },
  bigip: { pack: 'bigip', selector: 'ltm pool /Common/old_service' },
  bind: { pack: 'bind', selector: 'zone old.example.com' },
};

const SCHEMA = 'node_modules/bracelint/dist/schema.json';

const BASELINE = `If it finds more than you can mend now, run \`bracelint check --update-baseline\` and commit ${BASELINE_NAME}.
Only new findings are then reported.
`;

const SNIPPETS = `Below, OWNER/bracelint is where your copy of bracelint is hosted, and REF a tag or commit of it.

To check pull requests, save this as .github/workflows/bracelint.yml:

  name: bracelint
  on: pull_request
  permissions:
    contents: read
  jobs:
    lint:
      runs-on: ubuntu-latest
      steps:
        - uses: actions/checkout@v7
        - uses: OWNER/bracelint@REF

To check commits, add this to .pre-commit-config.yaml:

  repos:
    - repo: https://github.com/OWNER/bracelint
      rev: REF
      hooks:
        - id: bracelint # or bracelint-fix
`;

function starterConfig(dialects: string[], withSchema: boolean): string {
  const starters = dialects.flatMap((name) => STARTERS[name] ?? []);
  return [
    ...(withSchema ? [`# yaml-language-server: $schema=${SCHEMA}`] : []),
    '# `bracelint rules` lists what is on, and `bracelint rules ID` explains one rule.',
    'extends:',
    '  - bracelint:recommended # only what is nearly always a mistake',
    ...starters.map(({ pack }) => `  # - bracelint:${pack} # stricter`),
    '  # - bracelint:suppressions # bracelint-disable comments that are no longer needed',
    '',
    'rules:',
    '  # To retire a block everywhere, say which it is and run `bracelint check --fix`.',
    '  # old-service:',
    `  #   forbid: ${starters[0]?.selector ?? 'service old'}`,
    '  #   message: The old service is shut down.',
    '  #   fix: remove',
    '',
  ].join('\n');
}

export async function init(operands: string[], flags: Flags): Promise<number> {
  if (operands.length > 0)
    throw new UserError('usage', '`init` takes no paths. Run it in the directory that is to hold the config.');
  const cwd = currentDirectory();
  const file = flags.config ?? CONFIG_NAMES[0];
  const existing = (flags.config ? [file] : CONFIG_NAMES).find((name) => fs.lstatSync(name, { throwIfNoEntry: false }));
  if (existing) throw new UserError('usage', `${existing} is there already, and was left as it is.`);
  const location = locate(cwd);
  if (!flags.config)
    pointOutMisnamed(location.root, cwd, {
      files: location.config ? [relativePath(location.root, location.config)] : [],
    });
  const files = new Files(new FileTree(new WorkingTree(location)), {});
  const here = relativePath(location.root, cwd);
  const found = files.paths
    .filter((path) => isBelow(path, here) && files.isFile(path))
    .flatMap((path) => [...new Set([files.identify(path), ...files.embeddedIn(path).map(({ info }) => info.dialect)])])
    .filter((dialect) => dialect !== undefined);
  const counts = [
    ...groupBy(
      found.filter(({ detection }) => !detection.optIn),
      ({ name }) => name,
    ),
  ].sort(([, a], [, b]) => b.length - a.length);
  const text = starterConfig(
    counts.map(([name]) => name),
    fs.existsSync(SCHEMA),
  );
  try {
    await uninterrupted(
      () => fs.writeFileSync(file, text, { flag: 'wx' }),
      () => `Wrote ${file}.`,
    );
  } catch (error) {
    throw new UserError('file', `Cannot write ${file}: ${causeOf(error)}.`);
  }
  const holdings =
    counts.map(([name, files]) => counted(files.length, `${name} file`)).join(', ') || 'no config files yet';
  stdout.write(`Found ${holdings}. Wrote ${file}. Next, run \`bracelint check\`.\n\n${BASELINE}\n${SNIPPETS}`);
  return Exit.Clean;
}
