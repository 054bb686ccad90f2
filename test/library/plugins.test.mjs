import { unified } from 'unified';
import { visit } from 'unist-util-visit';
import { reporter } from 'vfile-reporter';
import { describe, expect, it } from 'vitest';
import { braceLint, braceParse, braceStringify, loadConfig, select } from '../../dist/index.mjs';
import { folder } from '../support/machine.mjs';

const parse = (path, value) => unified().use(braceParse).parse({ path, value });
const edited = (path, value, edit) =>
  String(
    unified()
      .use(braceParse)
      .use(() => edit)
      .use(braceStringify)
      .processSync({ path, value }),
  );
const statement = (name, ...args) => ({ type: 'statement', name, args });

async function linter(files, options) {
  const here = folder(files);
  const config = await loadConfig(here.at('.bracelint.yml'));
  const processor = unified()
    .use(braceParse)
    .use(braceLint, { config, ...options })
    .use(braceStringify);
  return (path, value) => processor.process({ cwd: here.directory, path, value });
}

describe('braceLint', () => {
  const rules =
    'rules:\n  a: { forbid: http > a, fix: remove, url: "https://example.com/a" }\n  b: { forbid: b, severity: warning }';

  it('gives findings as messages, with includes read from the repository', async () => {
    const process = await linter({ '.bracelint.yml': rules, 'nginx.conf': 'http { include site.nginx; }' });
    const file = await process('site.nginx', 'a;\nb;');
    expect(file.messages).toMatchObject([
      {
        ruleId: 'a',
        source: 'bracelint',
        fatal: true,
        url: 'https://example.com/a',
        place: { start: { line: 1, column: 1 }, end: { line: 1, column: 3 } },
      },
      { ruleId: 'b', fatal: false, line: 2 },
    ]);
    expect(reporter(file, { color: false })).toMatch(/1:1-1:3 +error +Unexpected `a`. +a +bracelint/);
    expect(String(file)).toBe('a;\nb;');
  });

  it("can fix, and reads files in the config's dialects", async () => {
    const process = await linter({ '.bracelint.yml': `dialects: { hcl: '*.x' }\n${rules}` }, { fix: true });
    expect(String(await process('a.x', 'http {\n  a = [\n  ]\n}\n'))).toBe('http {\n}\n');
  });

  it('gives the reason why a fix is held back, with its code', async () => {
    const process = await linter(
      { '.bracelint.yml': 'rules: { old: { forbid: upstream, fix: remove } }' },
      { fix: true },
    );
    const { messages } = await process('a.nginx', 'upstream a { server b; }\nlocation / { proxy_pass http://a; }\n');
    expect(messages).toMatchObject([{ note: expect.stringContaining('is still used'), heldBackCode: 'still-used' }]);
  });

  it('reports a syntax error, which the parser alone throws', async () => {
    const file = await (await linter({ '.bracelint.yml': rules }))('nginx.conf', 'a {');
    expect([String(file), file.messages]).toMatchObject(['a {', [{ ruleId: 'syntax', fatal: true }]]);
    expect(() => parse('nginx.conf', 'a {')).toThrow(/missing its `}`/);
  });
});

it('loadConfig rejects a bad config with its place', async () => {
  await expect(loadConfig(folder({ 'a.yml': 'rule: {}' }).at('a.yml'))).rejects.toThrow(/a.yml:1: Unknown key/);
});

describe('select', () => {
  it("gives the tree's own nodes in source order, as they are now", () => {
    const tree = parse('nginx.conf', 'server { listen 1; a { listen 2; } listen 3; }');
    const [server] = tree.children;
    expect(select(tree, 'server > listen')[1]).toBe(server.children[2]);
    server.children.push(statement('listen', '4'));
    expect(select(server, 'listen').map(({ args }) => args[0])).toEqual(['1', '2', '3', '4']);
    expect(() => select(tree, 'a {')).toThrow(/never closed/);
  });
});

describe('braceStringify', () => {
  it.each([['\ufeffa;\r\n'], [Buffer.from('\ufeffa é;', 'utf16le')], [Buffer.from('a é;', 'latin1')]])(
    'gives back %j exactly',
    (value) => {
      expect(unified().use(braceParse).use(braceStringify).processSync({ path: 'nginx.conf', value }).value).toEqual(
        value,
      );
    },
  );

  const text = "a  'b'  c ; # d\n\ne {\n\tf\t1;\n\tg 2;\n}\n";
  it.each([
    [
      'a changed word',
      (tree) => void tree.children[0].args.splice(0, 2, "it's", 'x y'),
      "a  'it\\'s'  \"x y\" ; # d\n\ne {\n\tf\t1;\n\tg 2;\n}\n",
    ],
    ['an added word', (tree) => void tree.children[0].args.push('z'), text.replace('c ;', 'c z ;')],
    [
      'a renamed block',
      (tree) => visit(tree, 'block', (node) => void Object.assign(node, { name: 'z' })),
      text.replace('e {', 'z {'),
    ],
    ['a removed node', (tree) => void tree.children[2].children.shift(), text.replace('\tf\t1;\n', '')],
    ['a node removed from before its comment', (tree) => void tree.children.shift(), text.slice(12)],
    ['a removed comment', (tree) => void tree.children.splice(1, 1), text.replace(' # d', '')],
    [
      'a new first child',
      (tree) => void tree.children[2].children.unshift({ type: 'comment', value: 'new' }),
      text.replace('\tf', '\t# new\n\tf'),
    ],
    [
      'a new block',
      (tree) =>
        void tree.children[2].children.push({ type: 'block', name: 'h', args: [], children: [statement('i', '3')] }),
      text.replace('2;\n', '2;\n\th {\n\t\ti 3;\n\t}\n'),
    ],
    [
      'reordered nodes',
      (tree) => void tree.children[2].children.reverse(),
      text.replace('f\t1;\n\tg 2;', 'g 2;\n\tf\t1;'),
    ],
    [
      'a copied tree',
      (tree) => ({ ...structuredClone(tree), children: structuredClone(tree.children.slice(0, 2)) }),
      "a  'b'  c ; # d\n",
    ],
  ])('keeps all but %s as it was written', (_edit, edit, expected) => {
    expect(edited('nginx.conf', text, edit)).toBe(expected);
  });

  it('writes new nodes as their dialect does', () => {
    const add = (tree) => void tree.children[0].children.push(statement('b', 'x'), statement('c', '1', 'y'));
    expect(edited('a.tf', 'z {\n  a   = 1\n}\n', add)).toBe('z {\n  a   = 1\n  b = "x"\n  c = [1, "y"]\n}\n');
    expect(edited('a.json', '{\n  "a": 1\n}', add)).toBe('{\n  "a": 1,\n  "b": "x",\n  "c": [1, "y"]\n}');
  });

  it.each([
    ['a.tf', 'a = [b.c, "80"]', ['b.c', '80', 'x'], 'a = [b.c, "80", "x"]'],
    ['a.tf', 'a = [b.c, "d"]', ['b.c'], 'a = [b.c]'],
    ['a.tf', 'a = ["b", "c"]', ['c'], 'a = ["c"]'],
    ['a.tf', 'a = ["b", "c"]', [], 'a = []'],
    ['a.tf', 'a = []', ['b'], 'a = ["b"]'],
    ['a.tf', 'a = "b"', ['b', 'c'], 'a = ["b", "c"]'],
    ['a.tf', 'a = [\n  "b", # one\n  "c", # two\n]', ['c', 'd'], 'a = [\n  "c", # two\n  "d",\n]'],
    ['a.tf', 'a = 1', ['t3.micro'], 'a = "t3.micro"'],
    ['a.tf', 'a = var.b', ['var.c'], 'a = var.c'],
    ['a.tf', 'a = var.b', ['c d'], 'a = "c d"'],
    ['dhcpd.conf', 'option a 1, 2;', ['a', '1', '2', '3'], 'option a 1, 2, 3;'],
    ['named.conf', 'inet a allow { x; } keys { k; };', ['b', 'allow', 'keys'], 'inet b allow { x; } keys { k; };'],
  ])('in %s, gives %j the arguments %j', (path, value, args, expected) => {
    expect(edited(path, value, (tree) => void Object.assign(tree.children[0], { args }))).toBe(expected);
  });

  const block = (name, ...args) => ({ type: 'block', name, args, children: [] });
  it.each([
    [
      'nginx.conf',
      'z {\n  a; # b\n  c;\n}',
      1,
      block('if', '$a', '=', 'b'),
      'z {\n  a; # b\n  if ($a = b) {\n  }\n  c;\n}',
    ],
    ['logstash.conf', 'z {\n}', 0, block('codec', 'json'), 'z {\n  codec => json {\n  }\n}'],
    ['logstash.conf', 'z {\n}', 0, block('if', '[t]', '==', 'x'), 'z {\n  if [t] == "x" {\n  }\n}'],
    ['a.tf', 'z { a = 1 }', 0, statement('b', '2'), 'z {\n  b = 2\n  a = 1\n}'],
    ['a.vcl', 'backend z {\n}', 0, statement('.port', '80'), 'backend z {\n  .port = "80";\n}'],
    ['named.conf', 'inet allow { x; } keys { k; };', 1, statement('y'), 'inet allow { x; y; } keys { k; };'],
    ['named.conf', 'zone z { };', 0, statement('file', '/a'), 'zone z { file "/a"; };'],
  ])('in %s, adds a child to %j', (path, value, index, child, expected) => {
    expect(edited(path, value, (tree) => void tree.children[0].children.splice(index, 0, child))).toBe(expected);
  });

  it('indents a node that was moved', () => {
    const wrap = (tree) => void tree.children.push({ ...block('z'), children: tree.children.splice(0) });
    expect(edited('nginx.conf', 'a {\n  b;\n}\n', wrap)).toBe('z {\n  a {\n    b;\n  }\n}\n');
  });

  it('refuses a copied tree without its file', () => {
    expect(() =>
      unified()
        .use(braceStringify)
        .stringify(structuredClone(parse('a.tf', 'a = b.c'))),
    ).toThrow(/needs the file/);
  });

  it('refuses a tree that would read back as another', () => {
    expect(() => edited('nginx.conf', 'a;', (tree) => void tree.children.push({ type: 'raw', value: '}' }))).toThrow(
      /read back differently/,
    );
  });
});

describe('objects inside an expression', () => {
  const text = 'tags = merge(var.a, { # own\n  A = 1\n  Legacy = 2\n})\nrules = concat([\n  { a = 1 },\n], var.b)\n';
  const change = (edit) => edited('main.tf', text, (tree) => void edit(...tree.children));

  it('are children of the statement', () => {
    const tree = parse('main.tf', text);
    expect(select(tree, 'tags > Legacy')).toMatchObject([{ args: ['2'], position: { start: { line: 3 } } }]);
    expect(select(tree.children[1], 'a')).toHaveLength(1);
    expect(parse('main.tf', 'a = f(1)').children[0]).not.toHaveProperty('children');
  });

  it('can be edited', () => {
    expect(change((tags) => tags.children.pop())).toBe(text.replace('  Legacy = 2\n', ''));
    expect(change((tags) => Object.assign(tags.children[1], { args: ['x'] }))).toBe(text.replace('A = 1', 'A = "x"'));
    expect(change((tags) => tags.children.push(statement('B', '3')))).toBe(text.replace('2\n', '2\n  B = 3\n'));
    expect(change((tags) => Object.assign(tags, { name: 'all' }))).toBe(text.replace('tags', 'all'));
    const element = { type: 'block', name: '', args: [], children: [statement('a', '2')] };
    expect(change((_, rules) => rules.children.push(element))).toBe(text.replace('},\n', '},\n  {\n    a = 2\n  },\n'));
  });

  it('give way to a new expression, unless both were edited', () => {
    expect(change((_, rules) => Object.assign(rules, { args: ['var.c'] }))).toMatch(/\nrules = var.c\n$/);
    expect(() => change((tags) => Object.assign(tags, { args: ['var.c'] }).children.pop())).toThrow();
  });
});
