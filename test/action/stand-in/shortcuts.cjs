// Loaded before the Action. It saves time and changes nothing else.
const fs = require('node:fs');
const Module = require('node:module');
const { Script } = require('node:vm');

// Waits between retries are written down instead of sat through.
require('node:timers/promises').setTimeout = async (milliseconds) => {
  fs.appendFileSync(process.env.WAITS_FILE, `${milliseconds / 1000}\n`);
};

// V8 would spend longer optimising the HTTP parser than the whole run takes. Compiled JavaScript is valid only with
// the flags that it was stored with, so they are put back.
const FLAGS = ['wasm-lazy-compilation', 'wasm-dynamic-tiering', 'wasm-tier-up'];
WebAssembly.compile = async (bytes) => {
  const { setFlagsFromString } = require('node:v8');
  for (const flag of FLAGS) setFlagsFromString(`--no-${flag}`);
  const compiled = new WebAssembly.Module(bytes);
  for (const flag of FLAGS) setFlagsFromString(`--${flag}`);
  return compiled;
};

// The bundle is compiled once for all tests.
const cache = process.env.COMPILED_FILE;
Module.prototype._compile = function (code, filename) {
  const cachedData = fs.existsSync(cache) ? fs.readFileSync(cache) : undefined;
  const script = new Script(Module.wrap(code), { filename, cachedData });
  script.runInThisContext()(this.exports, Module.createRequire(filename), this, filename, this.path);
  if (cachedData) return;
  process.on('exit', () => {
    fs.writeFileSync(`${cache}.${process.pid}`, script.createCachedData());
    fs.renameSync(`${cache}.${process.pid}`, cache);
  });
};
