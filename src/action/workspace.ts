import fs from 'node:fs';
import path from 'node:path';
import { causeOf, UserError } from '../errors.js';
import { relativePath } from '../files/locate.js';
import { isOutside } from '../repository/file-tree.js';

/** Where the repository is on the runner, and the place in it that paths in the inputs start from. */
export class Workspace {
  /** The checkout's directory, or where it would be. */
  readonly root: string;
  readonly isCheckout: boolean;
  /** The checkout is in a directory of the workspace. */
  readonly isNested: boolean;
  /** The working directory, relative to the root. The root itself is ''. */
  readonly directory: string;
  private readonly top = path.resolve(process.env.GITHUB_WORKSPACE || '.');
  private readonly start: string;

  constructor(workingDirectory: string) {
    this.start = path.resolve(this.top, workingDirectory);
    const steps = within(this.top, this.start)?.split('/');
    if (!steps) throw new UserError('usage', `The working-directory "${workingDirectory}" is outside the repository.`);
    // With `path`, actions/checkout puts the repository in a directory of the workspace.
    const candidates = [this.top, ...steps.map((_, index) => path.join(this.top, ...steps.slice(0, index + 1)))];
    const checkout = candidates.findLast((directory) => fs.existsSync(path.join(directory, '.git')));
    this.root = checkout ?? this.top;
    this.isCheckout = checkout !== undefined;
    this.isNested = this.root !== this.top;
    this.directory = this.resolve('.');
  }

  isEmpty(): boolean {
    return !fs.existsSync(this.root) || fs.readdirSync(this.root).every((name) => name === '.git');
  }

  /** A path from an input, as a path in the repository. */
  resolve(given: string): string {
    const resolved = within(this.root, path.resolve(this.start, given));
    if (resolved === undefined) throw new UserError('usage', `The path "${given}" is outside the repository.`);
    return resolved;
  }

  /** Writes a file that an input names. A link that a pull request has put in its way is never followed out. */
  write(given: string, text: string): void {
    const file = path.resolve(this.start, given);
    try {
      let parent = path.dirname(file);
      while (!fs.existsSync(parent)) parent = path.dirname(parent);
      const seemsInside = within(this.top, parent) !== undefined;
      if (seemsInside && within(fs.realpathSync(this.top), fs.realpathSync(parent)) === undefined) {
        throw new Error('a link leads outside the repository');
      }
      fs.mkdirSync(path.dirname(file), { recursive: true });
      if (fs.lstatSync(file, { throwIfNoEntry: false })?.isSymbolicLink()) fs.unlinkSync(file);
      fs.writeFileSync(file, text);
    } catch (error) {
      throw new UserError('file', `Cannot write ${given}: ${causeOf(error)}.`);
    }
  }
}

/** `target` relative to `directory`, with `/`; undefined if it is not in there. */
function within(directory: string, target: string): string | undefined {
  const relative = relativePath(directory, target);
  return isOutside(relative) ? undefined : relative;
}
