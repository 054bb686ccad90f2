import fs from 'node:fs';

/** A stamp is an inode, a size and two times. No program can set the last, which every change moves. */
export const STAMP_LENGTH = 4;

/** Linux's numbers for ext2 to 4, XFS, Btrfs, ZFS, F2FS, tmpfs and overlayfs. Shared folders may keep stale times. */
const LOCAL_FILE_SYSTEMS = [0xef53, 0x58465342, 0x9123683e, 0x2fc12fc1, 0xf2f52010, 0x01021994, 0x794c7630];

/** Two writes within one tick of a file system's clock leave the same time. Some count in whole seconds. */
function tickOf(time: number): number {
  return time % 1000 === 0 ? 2100 : 100;
}

/** Tells whether files and directories are as an earlier run saw them. Make it before any is read. */
export class Stamps {
  /** Paths that could not be read. That may work next time, although they are the same. */
  readonly failed = new Set<string>();
  private readonly root: string;
  private readonly systemDirectory: string;
  private readonly began = Date.now();
  private readonly devices = new Map<number, boolean>();

  constructor(root: string, systemDirectory: string) {
    this.root = root;
    this.systemDirectory = systemDirectory;
  }

  /** The indexes of the paths that no longer have their stamps. */
  changed(paths: string[], stamps: Float64Array): number[] {
    const found: number[] = [];
    for (let index = 0, at = 0; index < paths.length; index++, at += STAMP_LENGTH) {
      const now = this.stat(paths[index]);
      const isSame =
        now?.ino === stamps[at] &&
        now.size === stamps[at + 1] &&
        now.mtimeMs === stamps[at + 2] &&
        now.ctimeMs === stamps[at + 3];
      if (!isSame) found.push(index);
    }
    return found;
  }

  /** The stamp of a path that has been read. Undefined unless it was the same all through this run, and would show a change. */
  of(path: string): number[] | undefined {
    const now = this.failed.has(path) ? undefined : this.stat(path);
    const isSettled = now && now.ctimeMs + tickOf(now.ctimeMs) < this.began && this.keepsTimes(now.dev, path);
    return isSettled ? [now.ino, now.size, now.mtimeMs, now.ctimeMs] : undefined;
  }

  private stat(path: string): fs.Stats | undefined {
    try {
      return fs.statSync(`${this.root}/${path}`);
    } catch {
      return undefined;
    }
  }

  private keepsTimes(device: number, path: string): boolean {
    if (!this.devices.has(device)) {
      this.devices.set(device, false);
      try {
        const isLocal =
          process.platform === 'linux'
            ? LOCAL_FILE_SYSTEMS.includes(fs.statfsSync(`${this.root}/${path}`).type)
            : fs.statSync(this.systemDirectory).dev === device;
        this.devices.set(device, isLocal);
      } catch {
        // It stays untrusted.
      }
    }
    return this.devices.get(device) === true;
  }
}
