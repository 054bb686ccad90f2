import { isUtf8 } from 'node:buffer';
import { SUBMODULE } from '../../files/git-objects.js';
import type { Entry } from '../files/tree.js';
import { writeOnce } from '../github/client.js';
import { GitHubError } from '../github/errors.js';
import type { Repository } from '../github/repository.js';
import { BranchMoved, Obstacle } from './delivery.js';

/** A path's new state: new bytes, an object that GitHub already has, or null to delete it. */
export interface TreeEdit {
  path: string;
  mode: Entry['mode'];
  content: Uint8Array | string | null;
}

type TreeItem = { path: string; mode: Entry['mode']; type: 'blob' | 'commit'; sha?: string | null; content?: string };

/** GitHub allows 80 writes a minute. With more files than this, text goes in the tree's request, not in blobs. */
const MOST_BLOBS = 20;
const LARGEST_INLINE_BYTES = 100_000;
const ITEMS_PER_REQUEST = 200;

/** GitHub gives a protection rule's refusal the status of any other, so only its words tell them apart. */
const PROTECTION =
  /protected|rule violation|pull request|status check|review|signature|merge queue|authorized to push|being restricted/i;

/** Creates the tree of `commit` with these edits, and returns its id. */
export async function createTree(repository: Repository, commit: string, edits: TreeEdit[]): Promise<string> {
  const { client, name } = repository;
  const items: TreeItem[] = [];
  for (const edit of edits) items.push(await treeItem(repository, edit, edits.length > MOST_BLOBS));
  let { tree } = await repository.commit(commit);
  while (items.length > 0) {
    const request = { ...name, base_tree: tree, tree: items.splice(0, ITEMS_PER_REQUEST) };
    tree = (await client.rest.git.createTree(request)).data.sha;
  }
  return tree;
}

async function treeItem({ client, name }: Repository, edit: TreeEdit, preferInline: boolean): Promise<TreeItem> {
  const { path, mode, content } = edit;
  const item = { path, mode, type: mode === SUBMODULE ? 'commit' : 'blob' } as const;
  if (!(content instanceof Uint8Array)) return { ...item, sha: content };
  const bytes = Buffer.from(content);
  if (preferInline && bytes.length > 0 && bytes.length <= LARGEST_INLINE_BYTES && isUtf8(bytes)) {
    return { ...item, content: bytes.toString() };
  }
  const { data } = await client.rest.git.createBlob({ ...name, content: bytes.toString('base64'), encoding: 'base64' });
  return { ...item, sha: data.sha };
}

/** With no author or committer given, GitHub signs a commit that an app's token makes. */
export async function createCommit(
  { client, name }: Repository,
  commit: { message: string; tree: string; parents: string[] },
): Promise<string> {
  return (await client.rest.git.createCommit({ ...name, ...commit })).data.sha;
}

export async function assertTip(repository: Repository, branch: string, expected: string | undefined): Promise<void> {
  if ((await repository.tip(branch)) !== expected) throw new BranchMoved(branch);
}

/** Moves a branch forward from one commit to another, or creates it if `from` is undefined. It never forces. */
export async function advance(
  repository: Repository,
  branch: string,
  from: string | undefined,
  to: string,
  remedy: string,
): Promise<void> {
  const { client, name } = repository;
  const hasLanded = async (): Promise<true | undefined> => {
    const tip = await repository.tip(branch);
    return (tip && tip !== from && (await repository.contains(tip, to))) || undefined;
  };
  const move = async (request: object): Promise<true> => {
    // A branch that was rewound would still take the commit as a fast-forward, and get back what was dropped.
    await assertTip(repository, branch, from);
    if (from) await client.rest.git.updateRef({ ...name, ref: `heads/${branch}`, sha: to, force: false, request });
    else await client.rest.git.createRef({ ...name, ref: `refs/heads/${branch}`, sha: to, request });
    return true;
  };
  try {
    await writeOnce(move, hasLanded);
  } catch (error) {
    if (!(error instanceof GitHubError) || !isRefusal(error)) throw error;
    await assertTip(repository, branch, from);
    if (/fast.forward/i.test(error.message)) throw new BranchMoved(branch);
    if (!PROTECTION.test(error.detail)) throw error;
    throw new Obstacle(
      `The branch ${branch} is protected. ${remedy}, or use a token that may bypass its rules. ${error.message}`,
    );
  }
}

function isRefusal({ status, detail }: GitHubError): boolean {
  return status === 409 || status === 422 || (status === 403 && PROTECTION.test(detail));
}
