#!/usr/bin/env node
"use strict";

// whole:node:fs
var whole = require("node:fs");
var node_fs_default = whole;
var { posix } = whole;

// whole:node:path
var whole2 = require("node:path");
var node_path_default = whole2;
var { posix: posix2 } = whole2;

// src/cli/launch.ts
var import_node_vm = require("node:vm");
var REFRESH_ONE_IN = 16;
function cacheDirectory() {
  const { NODE_DISABLE_COMPILE_CACHE, TMPDIR, TEMP } = process.env;
  if (NODE_DISABLE_COMPILE_CACHE) return void 0;
  const uid = process.getuid?.();
  const parent = uid === void 0 ? TEMP : TMPDIR ?? "/tmp";
  if (!parent) return void 0;
  const directory2 = node_path_default.join(parent, `bracelint-cache-${uid ?? "user"}`);
  if (!node_fs_default.existsSync(directory2)) node_fs_default.mkdirSync(directory2, { mode: 448 });
  const stats = node_fs_default.lstatSync(directory2);
  return stats.isDirectory() && (uid === void 0 || stats.uid === uid && (stats.mode & 63) === 0) ? directory2 : void 0;
}
function quietly(step) {
  try {
    return step();
  } catch {
    return void 0;
  }
}
function save(file, script2) {
  const temporary = `${file}.${process.pid}`;
  quietly(() => {
    node_fs_default.writeFileSync(temporary, script2.createCachedData(), { flush: true });
    node_fs_default.renameSync(temporary, file);
  });
  quietly(() => node_fs_default.rmSync(temporary, { force: true }));
}
var filename = node_path_default.join(__dirname, "command.js");
var directory = quietly(cacheDirectory);
var codeFile = directory && node_path_default.join(directory, `${"27d70d870537f6ea"}-${process.version}-${process.arch}`);
var cachedData = codeFile ? quietly(() => node_fs_default.readFileSync(codeFile)) : void 0;
var script = new import_node_vm.Script(node_fs_default.readFileSync(filename, "latin1"), { filename, cachedData });
var didWork = !process.argv.some((argument) => /^(?:-[hv]|--help|--version)$/.test(argument));
var isDue = !cachedData || script.cachedDataRejected || process.pid % REFRESH_ONE_IN === 0;
if (codeFile && isDue && didWork) process.once("exit", () => save(codeFile, script));
var cache = directory ? { directory, build: "27d70d870537f6ea" } : void 0;
script.runInThisContext()(require, { cache });
