import fs from 'node:fs';
import { expect } from 'vitest';
import { cli, folder, itWith, root } from '../support/machine.mjs';
import { NO_LISTING, SHOP } from './editor.mjs';

const SESSION = `
local seen = {}
local function await(what, test) assert(vim.wait(30000, test, 10), 'no ' .. what) end
local function go(words) assert(vim.fn.search(words, 'cw') > 0, words) end
local function choose(title)
  local done
  vim.ui.select = function(items, options, pick)
    for _, item in ipairs(items) do
      if vim.startswith(options.format_item(item), title) then pick(item) end
    end
    done = true
  end
  vim.lsp.buf.code_action()
  await(title, function() return done end)
end
local ok, fault = pcall(function()
  vim.cmd('edit nginx/sites/shop.conf')
  await('server', function() return vim.lsp.buf.server_ready() end)
  vim.api.nvim_buf_set_lines(0, 1, 2, true, { '  listen 80; add_header A "😀"; autoindex on;' })
  await('diagnostic', function() return #vim.diagnostic.get(0) > 0 end)
  local found = vim.diagnostic.get(0)[1]
  seen.marked = vim.fn.getline(found.lnum + 1):sub(found.col + 1, found.end_col)
  go('autoindex')
  choose('Fix no-listing')
  await('clean file', function() return #vim.diagnostic.get(0) == 0 end)
  go('billing')
  vim.lsp.buf.definition()
  await('jump', function() return vim.fn.expand('%:t') == 'upstreams.conf' end)
  seen.definition = vim.fn.getline('.')
  choose('Retire')
  vim.cmd('silent wall')
end)
io.stdout:write(vim.json.encode(ok and seen or { fault = fault }))
vim.cmd('qall!')
`;

itWith('nvim', 'serves Neovim, set up as the manual says', () => {
  const [, setUp] = /^```lua\n(.*?)^```/ms.exec(fs.readFileSync(`${root}docs/editor.md`, 'utf8'));
  const home = folder({ 'init.lua': setUp, 'session.lua': SESSION }, { git: false });
  fs.symlinkSync(cli, home.at('bracelint'));
  const here = folder({
    ...Object.fromEntries(Object.entries(SHOP).map(([name, text]) => [`nginx/${name}`, text])),
    'nginx/sites/pay.conf': 'server {\n  server_name pay;\n  location / { proxy_pass http://billing; }\n}\n',
    '.bracelint.yml': NO_LISTING,
  });
  const homes = ['CONFIG', 'CACHE', 'DATA', 'STATE'].map((kind) => [`XDG_${kind}_HOME`, home.directory]);
  const args = ['--headless', '-n', '-i', 'NONE', '-u', home.at('init.lua'), '-S', home.at('session.lua')];
  const env = { ...Object.fromEntries(homes), PATH: `${home.directory}:${process.env.PATH}` };
  const { stdout, stderr } = here.exec('nvim', args, { env, timeout: 50_000 });
  expect(JSON.parse(stdout), stderr).toEqual({ marked: 'autoindex on;', definition: 'upstream billing {' });
  expect(here.read('nginx/sites/shop.conf')).toBe(
    'server {\n  listen 80; add_header A "😀";\n  location / {\n    proxy_pass http://shop;\n  }\n}\n',
  );
  expect(here.read('nginx/upstreams.conf')).toBe('upstream shop {\n  server 10.0.0.2;\n}\n');
  expect(fs.readdirSync(here.at('nginx/sites'))).toEqual(['shop.conf']);
});
