// Runs each page's examples in order, in a copy of examples/. A fence with `file=NAME` writes that file, a `console`
// fence must print what it shows, and any other `yaml` fence must be a config whose own tests pass.
import fs from 'node:fs';
import path from 'node:path';
import { expect, it } from 'vitest';
import { builtInDialects } from '../src/dialects/registry.ts';
import { folder, root } from './support/machine.mjs';

const FENCE = /^```(\w+)(.*)\n([\s\S]*?)^```$/gm;
const pages = ['README.md', ...fs.readdirSync(`${root}docs`).map((name) => `docs/${name}`)];
const read = (page) => fs.readFileSync(root + page, 'utf8');

function examplesCopy() {
  const here = folder({ '.gitignore': 'node_modules\n', 'node_modules/.keep': '' });
  fs.cpSync(`${root}examples`, here.directory, { recursive: true });
  fs.symlinkSync(root, here.at('node_modules/bracelint'));
  for (const name of ['unified', 'vfile-reporter'])
    fs.symlinkSync(`${root}node_modules/${name}`, here.at(`node_modules/${name}`));
  return here;
}

function transcript(here, text) {
  const commands = text.match(/^\$ .*/gm);
  return commands
    .map((line) => `${line}\n${here.shell(`{ ${line.slice(2)}; } 2>&1`).stdout.replace(/ +$/gm, '')}`)
    .join('');
}

// The Action's own tests run its workflows, and the packs' tests their examples.
it.each(pages.filter((page) => !/action|packs/.test(page) && /```(?:console|yaml)/.test(read(page))))(
  '%s shows what really happens',
  (page) => {
    const here = examplesCopy();
    const actual = read(page).replace(FENCE, (fence, language, info, text) => {
      const file = /file=(\S+)/.exec(info)?.[1];
      if (file) here.write({ [file]: text });
      else if (language === 'yaml' && !info) {
        here.write({ 'example.yml': text });
        expect(here.bracelint('test', '--config', 'example.yml').status, text).toBe(0);
      }
      return language === 'console' ? `\`\`\`console\n${transcript(here, text)}\`\`\`` : fence;
    });
    if (process.env.UPDATE_DOCS) fs.writeFileSync(root + page, actual);
    expect(actual).toBe(read(page));
  },
);

it("the README's first command shows a fix for each example, and changes nothing", () => {
  const [command] = /^node dist\/cli.js check examples.*/m.exec(read('README.md'));
  const { status, stdout } = folder().shell(`cd "${root}" && ${command}`);
  expect(stdout.match(/^diff --git/gm)).toHaveLength(5);
  expect(status).toBe(0);
  expect(read('examples/nginx/nginx.conf')).toContain('billing_v1 ');
});

it.each(pages)('%s links only to what is there', (page) => {
  const broken = [...read(page).matchAll(/\]\((?!https?:)([^)#\s]*)(?:#([^)]+))?\)/g)].filter(([, target, anchor]) => {
    const file = target ? path.join(path.dirname(page), target) : page;
    if (!fs.existsSync(root + file)) return true;
    const anchors =
      anchor &&
      read(file)
        .match(/^#+ .*/gm)
        .map((title) =>
          title
            .toLowerCase()
            .replace(/^#+ |[^\w -]/g, '')
            .replaceAll(' ', '-'),
        );
    return anchor && !anchors.includes(anchor);
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});

it('the table of dialects has every one', () => {
  const listed = [...read('docs/dialects.md').matchAll(/^\| `(\w+)` \|/gm)].map(([, name]) => name);
  expect(listed.sort()).toEqual([...builtInDialects.keys()].sort());
});
