import fs from 'node:fs';
import nodePath from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Config as Settings } from '../config/config.js';
import { configOnDisk } from '../files/config-on-disk.js';
import { type Location, locate, realLocation } from '../files/locate.js';

/** A config, with the repository that it belongs to. */
export interface LocatedConfig extends Settings {
  location: Location;
}

export function configAt(path: string | URL | undefined): LocatedConfig {
  const cwd = fs.realpathSync.native(process.cwd());
  const file = path === undefined ? undefined : realLocation(path instanceof URL ? fileURLToPath(path) : path);
  const location = locate(file ? nodePath.dirname(file) : cwd);
  return { ...configOnDisk(file ?? location.config, location.root, cwd), location };
}
