import http from 'node:http';
import { gitRoutes } from './git-routes.mjs';
import { identify } from './openapi.mjs';
import { pullRoutes } from './pull-routes.mjs';
import { Refusal } from './refusal.mjs';

export const TOKEN = 'token-for-the-stand-in';
export const REPOSITORY = { id: 1, full_name: 'example/infra', default_branch: 'main' };

const routes = { ...gitRoutes, ...pullRoutes };

/** The part of GitHub's REST API that the Action uses, on loopback, over a real git repository. */
export class GitHub {
  /** Where the API and the site are. Enterprise Server has `/api/v3` and a host of its own. */
  apiPath = '';
  serverUrl = 'https://github.example';
  permissions = { contents: 'write', 'pull-requests': 'write' };
  protectedBranches = [];
  mayOpenPulls = true;
  /** Files whose diff counts as too large to give, and whether GitHub then refuses comments on them. */
  unpatched = [];
  commentsNeedPatch = false;
  limits = { tree: 100_000, pullFiles: 3000, commits: 250, requests: 1000 };

  pulls = [];
  reviews = [];
  comments = [];
  requests = [];
  /** Requests that no correct client sends. A run with any fails its test. */
  misuse = [];
  #hooks = [];

  constructor(git) {
    this.git = git;
    this.server = http.createServer((request, response) => this.#serve(request, response));
  }

  listen() {
    return new Promise((resolve) => this.server.listen(0, '127.0.0.1', resolve));
  }

  get apiUrl() {
    return `http://127.0.0.1:${this.server.address().port}${this.apiPath}`;
  }

  /** Calls `action` before the next requests for an operation are served. It may throw a refusal. */
  before(id, action, times = 1) {
    this.#hooks.push({ when: 'before', id, action, times });
  }

  /** Calls `action` once the next request for an operation has had its effect, and before it is answered. */
  after(id, action) {
    this.#hooks.push({ when: 'after', id, action, times: 1 });
  }

  count(id) {
    return this.requests.filter((request) => request.id === id).length;
  }

  openPull(fields) {
    this.pulls.push({ number: this.pulls.length + 1, state: 'open', base: 'main', repo: REPOSITORY, ...fields });
    return this.pulls.at(-1);
  }

  describe({ number, state, body = null, head, base, repo }) {
    return {
      number,
      state,
      body,
      html_url: `${this.serverUrl}/${REPOSITORY.full_name}/pull/${number}`,
      head: { ref: head, sha: this.git.tip(head), repo },
      base: { ref: base, sha: this.git.tip(base), repo: REPOSITORY },
    };
  }

  diff(from, to) {
    const withheld = (entry) => this.unpatched.includes(entry.filename);
    return this.git.diff(from, to).map((entry) => (withheld(entry) ? { ...entry, patch: undefined } : entry));
  }

  async #serve(request, response) {
    const chunks = [];
    for await (const chunk of request) chunks.push(chunk);
    const send = (status, headers, body) => {
      const isBinary = Buffer.isBuffer(body);
      response.writeHead(status, { 'content-type': isBinary ? 'application/x-gzip' : 'application/json', ...headers });
      response.end(isBinary ? body : JSON.stringify(body));
    };
    try {
      const url = new URL(request.url, this.apiUrl);
      const answer = this.#answer(request, url, Buffer.concat(chunks).toString());
      if (Array.isArray(answer)) send(200, ...pageOf(answer, url));
      else send(request.method === 'POST' ? 201 : 200, {}, answer);
    } catch (error) {
      if (!(error instanceof Refusal)) this.misuse.push(error.message);
      if (error.status === 0) request.socket.destroy();
      else send(error.status ?? 400, error.headers, { message: error.message });
    }
  }

  #answer({ method, headers }, url, text) {
    if (!url.pathname.startsWith(`${this.apiPath}/repos/${REPOSITORY.full_name}`))
      throw new Error(`no ${url.pathname}`);
    const path = url.pathname.slice(this.apiPath.length);
    const { id, params, body } = identify(method, path, url.searchParams, text ? JSON.parse(text) : null);
    this.requests.push({ id, method, params, body });
    if (this.requests.length > this.limits.requests) throw new Error("the token's requests for the hour are used up");
    if (headers.authorization !== `token ${TOKEN}`) throw new Refusal(401, `Bad credentials: ${headers.authorization}`);
    const access = this.permissions[id.startsWith('pulls/') ? 'pull-requests' : 'contents'];
    if (access !== 'write' && !(access === 'read' && method === 'GET')) {
      throw new Refusal(403, 'Resource not accessible by integration');
    }
    this.#runHooks('before', id);
    const answer = routes[id](this, params, body);
    this.#runHooks('after', id);
    return answer;
  }

  #runHooks(when, id) {
    const hook = this.#hooks.find((candidate) => candidate.when === when && candidate.id === id && candidate.times > 0);
    if (!hook) return;
    hook.times--;
    hook.action();
  }
}

function pageOf(items, url) {
  const size = Math.min(Number(url.searchParams.get('per_page') ?? 30), 100);
  const page = Number(url.searchParams.get('page') ?? 1);
  url.searchParams.set('page', page + 1);
  return [
    page * size < items.length ? { link: `<${url}>; rel="next"` } : {},
    items.slice((page - 1) * size, page * size),
  ];
}
