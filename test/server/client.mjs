// An editor, as far as the server can tell. It shares no code with the server, so it reads the protocol for itself.
import { spawn } from 'node:child_process';
import { once } from 'node:events';

export const FULL_CLIENT = {
  textDocument: {
    codeAction: { disabledSupport: true },
    documentSymbol: { hierarchicalDocumentSymbolSupport: true },
  },
  workspace: {
    workspaceEdit: { documentChanges: true, resourceOperations: ['delete'] },
    didChangeWatchedFiles: { dynamicRegistration: true },
  },
};

export class Client {
  /** Every notification and request from the server. */
  heard = [];
  #waiting = new Set();
  #ids = 0;
  #buffer = Buffer.alloc(0);

  constructor(args, options) {
    this.process = spawn(process.execPath, args, { stdio: ['pipe', 'pipe', 'inherit'], ...options });
    this.exited = once(this.process, 'exit').then(([status]) => status);
    this.process.stdout.on('data', (chunk) => this.#take(chunk));
  }

  #take(chunk) {
    this.#buffer = Buffer.concat([this.#buffer, chunk]);
    for (let gap = this.#buffer.indexOf('\r\n\r\n'); gap >= 0; gap = this.#buffer.indexOf('\r\n\r\n')) {
      const end = gap + 4 + Number(/^Content-Length: (\d+)/.exec(this.#buffer.subarray(0, gap))[1]);
      if (this.#buffer.length < end) return;
      const message = JSON.parse(this.#buffer.subarray(gap + 4, end));
      this.#buffer = this.#buffer.subarray(end);
      if (message.method) this.heard.push(message);
      if (message.method && 'id' in message) this.send({ id: message.id, result: null });
      for (const waiter of this.#waiting) waiter(message);
    }
  }

  write(body) {
    this.process.stdin.write(`Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`);
  }

  send(message) {
    this.write(JSON.stringify({ jsonrpc: '2.0', ...message }));
  }

  /** The next message that passes `test`. */
  next(test) {
    return new Promise((resolve, reject) => {
      const waiter = (message) => test(message) && this.#waiting.delete(waiter) && resolve(message);
      this.#waiting.add(waiter);
      this.exited.then((status) => reject(new Error(`The server ended with status ${status}.`)));
    });
  }

  notify(method, params) {
    this.send({ method, params });
  }

  /** The whole response, with its `result` or `error`. */
  ask(method, params) {
    const id = ++this.#ids;
    this.send({ id, method, params });
    return this.next((message) => !message.method && message.id === id);
  }

  async request(method, params) {
    const { result, error } = await this.ask(method, params);
    if (error) throw new Error(error.message);
    return result;
  }

  /** The next diagnostics of a document, or of one version of it. */
  async published(uri, version) {
    const { params } = await this.next(
      ({ method, params }) =>
        method === 'textDocument/publishDiagnostics' &&
        params.uri === uri &&
        (version === undefined || params.version === version),
    );
    return params.diagnostics;
  }

  async stop() {
    await this.request('shutdown');
    this.notify('exit');
    return this.exited;
  }
}
