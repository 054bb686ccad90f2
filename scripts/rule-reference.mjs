// Writes docs/packs.md from rules/*.yml. With `--check` it writes nothing, and fails if the page is stale.
import fs from 'node:fs';
import { parse } from 'yaml';

const root = new URL('../', import.meta.url);
const page = new URL('docs/packs.md', root);

const INTRODUCTION = `<!-- Made from rules/*.yml by \`node scripts/rule-reference.mjs\`. Edit the packs, not this page. -->

# Rule packs

With no config, \`bracelint:recommended\` applies: the rules that are nearly always a real mistake. With a config, only
what it names applies. Take whole packs or single rules, and adjust them by id:

\`\`\`yaml
extends:
  - bracelint:recommended
  - bracelint:nginx
  - bracelint:terraform/module-version
rules:
  nginx/directory-listing: off
  nginx/version-disclosure: error
\`\`\`

Each rule below shows its first examples; \`bracelint rules ID\` prints them all, with its definition. Packs are plain
YAML in the same language as your own rules, so to change one, copy it from [rules/](../rules) into your config.
`;

const GUARDS = `These are no pack, and never report. Like the rules of \`bracelint:valid\`, they [hold back a fix](safety.md) that
would give them something new to find.`;

const readYaml = (file) => parse(fs.readFileSync(new URL(`rules/${file}`, root), 'utf8'));

/** A pack is its own file, if it has one, and those in a folder of its name. */
function readPack(name) {
  const files = fs.readdirSync(new URL('rules/', root), { recursive: true }).sort();
  const parts = files.filter((file) => file === `${name}.yml` || file.startsWith(`${name}/`)).map(readYaml);
  return {
    extends: parts.flatMap((part) => part.extends ?? []),
    rules: Object.assign({}, ...parts.map(({ rules }) => rules)),
  };
}

/** What a pack leaves to others: the comment at the head of its file, if that is a sentence and then a list. */
function omissionsOf(name) {
  const text = fs.readFileSync(new URL(`rules/${name}.yml`, root), 'utf8').replaceAll('\r\n', '\n');
  const [, lead, list] = /^# (.+:)\n((?:# [- ] .+\n)+)/.exec(text) ?? [];
  return lead ? [lead, list.replace(/^# /gm, '').trimEnd()] : [];
}

/** The ids of all the rules that a pack brings. */
function idsIn(name) {
  if (name.includes('/')) return [name];
  const pack = readPack(name);
  return [...pack.extends.flatMap((other) => idsIn(other.replace('bracelint:', ''))), ...Object.keys(pack.rules)];
}

const anchor = (heading) => heading.replace(/[^\w-]/g, '');
const firstSentence = (text) => text.split(/(?<=\.)\s/)[0];
const yesIf = (condition) => (condition ? 'yes' : '');

/** The columns are padded as the formatter would pad them. */
function table(head, rows) {
  const lines = [head, ...rows].map((cells) => cells.map((cell) => String(cell).replaceAll('|', '\\|')));
  const widths = head.map((_, column) => Math.max(3, ...lines.map((cells) => cells[column].length)));
  return lines
    .toSpliced(
      1,
      0,
      widths.map((width) => '-'.repeat(width)),
    )
    .map((cells) => `| ${cells.map((cell, column) => cell.padEnd(widths[column])).join(' | ')} |`)
    .join('\n');
}

function ruleSection([id, { description, url, files, dialect, tests }]) {
  const shown = (label, code) => (code ? [`${label}:`, `\`\`\`${dialect ?? 'text'}\n${code.trimEnd()}\n\`\`\``] : []);
  const [invalid] = tests.invalid;
  const scope =
    files &&
    `Only in ${[files]
      .flat()
      .map((glob) => `\`${glob}\``)
      .join(' and ')} files.`;
  return [
    `### ${id}`,
    [description, scope, url && `[Reference](${url})`].filter(Boolean).join(' '),
    ...shown('Reported', invalid.code ?? invalid),
    ...shown('Fixed', invalid.output),
    ...shown('Accepted', invalid.output === undefined && tests.valid[0]),
  ];
}

function render() {
  const recommended = new Set(idsIn('recommended'));
  const packs = fs
    .readdirSync(new URL('rules/', root))
    .filter((file) => file.endsWith('.yml') && file !== 'recommended.yml')
    .map((file) => file.replace('.yml', ''))
    .sort()
    .map((name) => ({ name, title: `bracelint:${name}`, rules: Object.entries(readPack(name).rules) }));

  const overview = table(
    ['Pack', 'Rules', 'Recommended'],
    packs.map(({ title, rules }) => [
      `[${title}](#${anchor(title)})`,
      rules.length,
      rules.filter(([id]) => recommended.has(id)).length,
    ]),
  );
  const sections = packs.flatMap(({ name, title, rules }) => [
    `## ${title}`,
    table(
      ['Rule', 'Severity', 'Recommended', 'Fix', 'Why'],
      rules.map(([id, { severity = 'error', fix, description }]) => [
        `[${id}](#${anchor(id)})`,
        severity,
        yesIf(recommended.has(id)),
        yesIf(fix),
        firstSentence(description),
      ]),
    ),
    ...omissionsOf(name),
    ...rules.flatMap(ruleSection),
  ]);
  const guards = table(
    ['Guard', 'Why'],
    Object.entries(readPack('guard').rules).map(([id, { description }]) => [`\`${id}\``, description]),
  );
  return `${[INTRODUCTION.trimEnd(), overview, ...sections, '## Guards', GUARDS, guards].join('\n\n')}\n`;
}

if (!process.argv.includes('--check')) fs.writeFileSync(page, render());
else if (!fs.existsSync(page) || fs.readFileSync(page, 'utf8').replaceAll('\r\n', '\n') !== render()) {
  console.error('docs/packs.md is stale. Run `node scripts/rule-reference.mjs`.');
  process.exitCode = 1;
}
