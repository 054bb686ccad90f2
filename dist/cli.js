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

// src/files/cache-file.ts
var MOST_FILES = 40;
function hashOf(text) {
  let hash = 0;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash, 31) + text.charCodeAt(at) | 0;
  return (hash >>> 0).toString(16);
}
function makeRoom(directory2, kind) {
  const files = node_fs_default.readdirSync(directory2).flatMap((name) => name.startsWith(kind) ? `${directory2}/${name}` : []);
  const times = new Map(files.map((file) => [file, node_fs_default.statSync(file).mtimeMs]));
  files.sort((a, b) => (times.get(b) ?? 0) - (times.get(a) ?? 0));
  for (const file of files.slice(MOST_FILES - 1)) node_fs_default.unlinkSync(file);
}
var CacheFile = class {
  constructor({ directory: directory2, build }, name, kind = "index") {
    this.kind = kind;
    this.directory = directory2;
    this.file = `${directory2}/${kind}-${hashOf(name)}`;
    this.label = `${build} ${name}`;
  }
  read() {
    try {
      const both = node_fs_default.readFileSync(this.file);
      const bytes = both.subarray(0, both.length >> 1);
      if (!bytes.equals(both.subarray(bytes.length))) return void 0;
      let at = bytes.indexOf("\n") + 1;
      const [label, ...lengths] = JSON.parse(bytes.toString("utf8", 0, at));
      const parts = lengths.map((length) => {
        at += length;
        return bytes.subarray(at - length, at);
      });
      return label === this.label && at === bytes.length ? parts : void 0;
    } catch {
      return void 0;
    }
  }
  /** It is written twice, so that damage shows: comparing the halves is quicker than a checksum. */
  write(parts) {
    const head = JSON.stringify([this.label, ...parts.map(({ length }) => length)]);
    const padding = " ".repeat(7 - Buffer.byteLength(head) % 8);
    const all = [Buffer.from(`${head}${padding}
`), ...parts];
    const temporary = `${this.file}.${process.pid}`;
    try {
      if (!node_fs_default.existsSync(this.file)) makeRoom(this.directory, this.kind);
      try {
        node_fs_default.writeFileSync(temporary, Buffer.concat([...all, ...all]), { mode: 384 });
        node_fs_default.renameSync(temporary, this.file);
      } catch {
        node_fs_default.unlinkSync(temporary);
      }
    } catch {
    }
  }
};

// src/cli/launch.ts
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
var filename = node_path_default.join(__dirname, "command.js");
var directory = quietly(cacheDirectory);
var cache = directory ? { directory, build: "a8ba0e349700cd1f" } : void 0;
var codeFile = cache && new CacheFile(cache, `${"a8ba0e349700cd1f"} ${process.version} ${process.arch}`, "code");
var cachedData = codeFile?.read()?.[0];
var script = new import_node_vm.Script(node_fs_default.readFileSync(filename, "latin1"), { filename, cachedData });
var didWork = !process.argv.some((argument) => /^(?:-[hv]|--help|--version)$/.test(argument));
var isDue = !cachedData || script.cachedDataRejected || process.pid % REFRESH_ONE_IN === 0;
if (codeFile && isDue && didWork)
  process.once("exit", () => quietly(() => codeFile.write([script.createCachedData()])));
script.runInThisContext()(require, { cache });
