import type { Writing } from '../writing.js';

export const writing: Writing = {
  repeats: ({ name }) => /^(?:header|header_up|header_down|import|redir|rewrite|handle|handle_path)$/.test(name),
};
