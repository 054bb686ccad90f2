import { context } from '@actions/github';
import type { Entry, Tree } from '../files/tree.js';
import { type Client, connect } from './client.js';
import { ifFound } from './errors.js';

export interface Commit {
  tree: string;
  parents: string[];
  message: string;
}

/** One file of a diff, as GitHub lists it. */
export interface ListedFile {
  filename: string;
  status: string;
  previous_filename?: string;
  /** Absent for binary files, pure renames and large diffs. */
  patch?: string;
}

export interface Comparison {
  mergeBase: string;
  /** The changes since the merge base. GitHub lists no more than 300. */
  files: ListedFile[];
  /** The commits that only the head has; undefined if GitHub did not list them all. */
  commits?: string[];
}

/** Reads the workflow's repository through GitHub's REST API. */
export class Repository {
  readonly client: Client;
  /** The parameters that name it in a request. */
  readonly name = context.repo;
  readonly url = `${context.serverUrl}/${this.name.owner}/${this.name.repo}`;
  private readonly commits = new Map<string, Commit>();

  constructor(token: string) {
    this.client = connect(token);
  }

  async defaultBranch(): Promise<string> {
    const known = context.payload.repository?.default_branch;
    return known ?? (await this.client.rest.repos.get(this.name)).data.default_branch;
  }

  /** The commit that a branch is at now, if the branch exists. */
  async tip(branch: string): Promise<string | undefined> {
    const response = await ifFound(this.client.rest.git.getRef({ ...this.name, ref: `heads/${branch}` }));
    return response?.data.object.sha;
  }

  async commit(id: string): Promise<Commit> {
    let commit = this.commits.get(id);
    if (!commit) {
      const { data } = await this.client.rest.git.getCommit({ ...this.name, commit_sha: id });
      commit = { tree: data.tree.sha, parents: data.parents.map((parent) => parent.sha), message: data.message };
      this.commits.set(id, commit);
    }
    return commit;
  }

  /** Undefined if either commit is gone, or they share no history. */
  async compare(base: string, head: string): Promise<Comparison | undefined> {
    const basehead = `${base}...${head}`;
    const response = await ifFound(this.client.rest.repos.compareCommitsWithBasehead({ ...this.name, basehead }));
    if (!response) return undefined;
    const { merge_base_commit, files = [], commits = [], total_commits } = response.data;
    const listed = commits.map((commit) => commit.sha);
    const isWhole = merge_base_commit.sha === head || (listed.includes(head) && listed.length >= total_commits);
    return { mergeBase: merge_base_commit.sha, files, commits: isWhole ? listed : undefined };
  }

  /** Whether `ancestor` is `commit` or in its history. */
  async contains(commit: string, ancestor: string): Promise<boolean> {
    return commit === ancestor || (await this.compare(ancestor, commit))?.mergeBase === ancestor;
  }

  async tree(commit: string): Promise<Tree> {
    const tree = new Map<string, Entry>();
    await this.addEntries(tree, (await this.commit(commit)).tree, '');
    return tree;
  }

  private async addEntries(tree: Map<string, Entry>, id: string, prefix: string): Promise<void> {
    const request = { ...this.name, tree_sha: id };
    const whole = (await this.client.rest.git.getTree({ ...request, recursive: 'true' })).data;
    // A listing that is too long is cut short. The directories are then listed one by one.
    const listing = whole.truncated ? (await this.client.rest.git.getTree(request)).data : whole;
    if (listing.truncated) throw new Error(`The directory "${prefix || '.'}" has more files than GitHub will list.`);
    for (const { path, type, mode, sha, size = 0 } of listing.tree) {
      if (type !== 'tree') tree.set(prefix + path, { mode: mode as Entry['mode'], id: sha, size });
      else if (whole.truncated) await this.addEntries(tree, sha, `${prefix}${path}/`);
    }
  }

  /** Asked for as base64, because Octokit's text decoding drops a byte-order mark and damages other encodings. */
  async blob(id: string): Promise<Buffer> {
    const { data } = await this.client.rest.git.getBlob({ ...this.name, file_sha: id });
    return Buffer.from(data.content, 'base64');
  }

  /** A commit's files as a gzipped tar. */
  async archive(commit: string): Promise<Buffer> {
    const { data } = await this.client.rest.repos.downloadTarballArchive({ ...this.name, ref: commit });
    return Buffer.from(data as ArrayBuffer);
  }
}
