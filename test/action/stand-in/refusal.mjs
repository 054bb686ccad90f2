/** An error answer. Handlers and hooks throw it. */
export class Refusal extends Error {
  constructor(status, message, headers = {}) {
    super(message);
    this.status = status;
    this.headers = headers;
  }
}

export function found(value) {
  if (value === undefined) throw new Refusal(404, 'Not Found');
  return value;
}
