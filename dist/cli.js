#!/usr/bin/env node
"use strict";
var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toESM = (mod, isNodeMode, target) => (target = mod != null ? __create(__getProtoOf(mod)) : {}, __copyProps(
  // If the importer is in node compatibility mode or this is not an ESM
  // file that has been converted to a CommonJS file using a Babel-
  // compatible transform (i.e. "__esModule" has not been set), then set
  // "default" to the CommonJS "module.exports" for node compatibility.
  isNodeMode || !mod || !mod.__esModule ? __defProp(target, "default", { value: mod, enumerable: true }) : target,
  mod
));

// src/cli/launch.ts
var import_node_fs = __toESM(require("node:fs"));
var import_node_path = __toESM(require("node:path"));
var import_node_vm = require("node:vm");
var REFRESH_ONE_IN = 16;
function cacheDirectory() {
  const { NODE_DISABLE_COMPILE_CACHE, TMPDIR, TEMP } = process.env;
  if (NODE_DISABLE_COMPILE_CACHE) return void 0;
  const uid = process.getuid?.();
  const parent = uid === void 0 ? TEMP : TMPDIR ?? "/tmp";
  if (!parent) return void 0;
  const directory2 = import_node_path.default.join(parent, `bracelint-cache-${uid ?? "user"}`);
  if (!import_node_fs.default.existsSync(directory2)) import_node_fs.default.mkdirSync(directory2, { mode: 448 });
  const stats = import_node_fs.default.lstatSync(directory2);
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
    import_node_fs.default.writeFileSync(temporary, script2.createCachedData(), { flush: true });
    import_node_fs.default.renameSync(temporary, file);
  });
  quietly(() => import_node_fs.default.rmSync(temporary, { force: true }));
}
var filename = import_node_path.default.join(__dirname, "command.js");
var directory = quietly(cacheDirectory);
var cache = directory && import_node_path.default.join(directory, `${"bfe69e162be0226e"}-${process.version}-${process.arch}`);
var cachedData = cache ? quietly(() => import_node_fs.default.readFileSync(cache)) : void 0;
var script = new import_node_vm.Script(`(function (require) {${import_node_fs.default.readFileSync(filename, "latin1")}
})`, { filename, cachedData });
script.runInThisContext()(require);
var didWork = !process.argv.some((argument) => /^(?:-[hv]|--help|--version)$/.test(argument));
var isDue = !cachedData || script.cachedDataRejected || process.pid % REFRESH_ONE_IN === 0;
if (cache && isDue && didWork) process.once("beforeExit", () => save(cache, script));
