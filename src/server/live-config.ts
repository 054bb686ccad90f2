import fs from 'node:fs';
import nodePath from 'node:path';
import type { BaselineEntry } from '../check/baseline.js';
import type { Config } from '../config/config.js';
import { configOfPacks } from '../config/load.js';
import { UserError } from '../errors.js';
import { baselineOnDisk } from '../files/baseline-on-disk.js';
import { configOnDisk } from '../files/config-on-disk.js';
import { type Location, relativePath } from '../files/locate.js';
import { stampOf } from './snapshot.js';

export interface ConfigFault {
  /** From the root. It may be a file that the config extends. */
  path: string;
  line: number;
  message: string;
}

/** The text that the editor has of a file, by its absolute path. */
export type OpenText = (absolute: string) => string | undefined;

/** A config that follows its files, saved or not, and its baseline as that is saved. */
export class LiveConfig {
  /** While the config is broken, the last one that was not; if there was none, one without rules. */
  current: Config = configOfPacks([]);
  baseline: BaselineEntry[] | undefined;
  configFault: ConfigFault | undefined;
  baselineFault: ConfigFault | undefined;
  private readonly location: Location;
  private readonly openText: OpenText;
  /** Each file that the last reading asked for, with its text in the editor or its stamp. */
  private versions: Map<string, string> | undefined;
  private baselineVersion: string | undefined;

  constructor(location: Location, openText: OpenText) {
    this.location = location;
    this.openText = openText;
  }

  /** Says whether anything here may be different now. */
  refresh(): boolean {
    const { root, config } = this.location;
    const versionOf = (file: string): string => this.openText(file) ?? stampOf(file);
    // A fault may rest on what was not read, such as a package that has yet to be installed.
    const isSame =
      !this.configFault && this.versions && [...this.versions].every(([file, version]) => versionOf(file) === version);
    if (!isSame) {
      const versions = new Map<string, string>();
      this.versions = versions;
      const read = (file: string): Uint8Array => {
        versions.set(file, versionOf(file));
        const text = this.openText(file);
        return text === undefined ? fs.readFileSync(file) : Buffer.from(text);
      };
      this.configFault = this.faultOf(versions.keys(), () => {
        this.current = configOnDisk(config, root, root, read);
      });
    }
    const file = nodePath.resolve(root, this.current.baselinePath);
    const version = `${file} ${stampOf(file)}`;
    if (isSame && version === this.baselineVersion) return false;
    this.baselineVersion = version;
    this.baselineFault = this.faultOf([file], () => {
      this.baseline = baselineOnDisk(this.current, root, root);
    });
    return true;
  }

  /** A message starts with the file and the line, as far as they are known. Else it is about the first of `files`. */
  private faultOf(files: Iterable<string>, load: () => void): ConfigFault | undefined {
    try {
      load();
      return undefined;
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      const { message } = error;
      const paths = [...files].map((file) => relativePath(this.location.root, file));
      for (const path of paths) {
        const found = message.startsWith(path) ? /^(?::(\d+))?: (.*)/s.exec(message.slice(path.length)) : null;
        if (found) return { path, line: Number(found[1] ?? 1), message: found[2] };
      }
      return { path: paths[0], line: 1, message };
    }
  }
}
