import path from 'node:path';
import { found, Refusal } from './refusal.mjs';

const branchOf = (ref) => ref.replace(/^(refs\/)?heads\//, '');
const reference = (branch, sha) => ({ ref: `refs/heads/${branch}`, object: { type: 'commit', sha } });

function listTree(git, sha, recursive) {
  const lines = git.text(['ls-tree', '-l', '-z', ...(recursive ? ['-r', '-t'] : []), sha]).split('\0');
  return lines.slice(0, -1).map((line) => {
    const [, mode, type, id, size, file] = /^(\d+) (\w+) (\w+) +(\S+)\t(.*)$/s.exec(line);
    return { path: file, mode, type, sha: id, size: size === '-' ? undefined : Number(size) };
  });
}

/** Handlers for commits, trees, blobs and refs, by operation id. */
export const gitRoutes = {
  'repos/get': () => ({ default_branch: 'main' }),

  'git/get-ref': ({ git }, { ref }) => reference(branchOf(ref), found(git.tip(branchOf(ref)))),

  'git/get-commit'({ git }, { commit_sha }) {
    const [tree, parents, ...message] = found(git.attempt('show', '-s', '--format=%T%n%P%n%B', commit_sha)).split('\n');
    const parentIds = parents.split(' ').filter(Boolean);
    return {
      sha: commit_sha,
      tree: { sha: tree },
      parents: parentIds.map((sha) => ({ sha })),
      message: message.join('\n'),
    };
  },

  'git/get-tree'({ git, limits }, { tree_sha, recursive }) {
    const entries = listTree(git, tree_sha, recursive !== undefined);
    return { sha: tree_sha, tree: entries.slice(0, limits.tree), truncated: entries.length > limits.tree };
  },

  'git/get-blob'({ git }, { file_sha }) {
    const base64 = git.bytes(['cat-file', 'blob', file_sha]).toString('base64');
    return { sha: file_sha, encoding: 'base64', content: base64.replace(/.{1,60}/g, '$&\n') };
  },

  'repos/download-tarball-archive': ({ git }, { ref }) =>
    git.bytes(['archive', '--format=tar.gz', '--prefix=top/', ref]),

  'repos/compare-commits-with-basehead'(github, { basehead }) {
    const [base, head] = basehead.split('...');
    const sha = found(github.git.attempt('merge-base', base, head));
    const commits = github.git
      .text(['rev-list', '--reverse', `${base}..${head}`])
      .split('\n')
      .filter(Boolean);
    return {
      merge_base_commit: { sha },
      total_commits: commits.length,
      commits: commits.slice(-github.limits.commits).map((id) => ({ sha: id })),
      files: github.diff(sha, head).slice(0, 300),
    };
  },

  'git/create-blob': ({ git }, _, { content, encoding }) => ({
    sha: git.store(Buffer.from(content, encoding === 'base64' ? 'base64' : 'utf8')),
  }),

  'git/create-tree'({ git }, _, { base_tree, tree }) {
    if (tree.length === 0) throw new Refusal(422, 'Invalid tree info');
    if (tree.some((item) => item.path.startsWith('.github/workflows/'))) {
      throw new Refusal(403, 'Resource not accessible by integration');
    }
    const lines = tree.map(({ path: file, mode, sha, content }) => {
      if ((sha === undefined) === (content === undefined)) throw new Refusal(422, 'Must supply either sha or content');
      if (sha === null) return `0 ${'0'.repeat(40)}\t${file}\0`;
      return `${mode} ${sha ?? git.store(content)}\t${file}\0`;
    });
    const index = { GIT_INDEX_FILE: path.join(git.directory, 'api-index') };
    git.text(['read-tree', base_tree ?? '--empty'], '', index);
    git.text(['update-index', '-z', '--index-info'], lines.join(''), index);
    return { sha: git.text(['write-tree'], '', index) };
  },

  'git/create-commit': ({ git }, _, { message, tree, parents = [] }) => ({
    sha: git.text(['commit-tree', tree, ...parents.flatMap((parent) => ['-p', parent])], message),
  }),

  'git/create-ref'({ git }, _, { ref, sha }) {
    if (git.tip(branchOf(ref))) throw new Refusal(422, 'Reference already exists');
    git.moveBranch(branchOf(ref), sha);
    return reference(branchOf(ref), sha);
  },

  'git/update-ref'({ git, protectedBranches }, { ref }, { sha, force }) {
    const branch = branchOf(ref);
    if (force) throw new Error(`${branch} was forced`);
    if (!git.tip(branch)) throw new Refusal(422, 'Reference does not exist');
    if (!git.isAncestor(git.tip(branch), sha)) throw new Refusal(422, 'Update is not a fast forward');
    if (protectedBranches.includes(branch)) throw new Refusal(422, 'Changes must be made through a pull request.');
    git.moveBranch(branch, sha);
    return reference(branch, sha);
  },
};
