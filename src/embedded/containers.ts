import { type Dialect, type Doc, familyOf } from '../dialects/dialect.js';
import { Lines } from '../syntax/lines.js';
import type { Candidate } from './candidate.js';
import { type ContainerText, documentsAmong, type Embedded } from './embedded.js';
import { inHeredocs, mayHaveHeredoc } from './heredocs.js';
import { inMarkdown } from './markdown.js';
import { inYaml } from './yaml.js';

const YAML =
  /\.(?:ya?ml|bu|sls)(?:\.(?:j2|jinja2?|erb|epp|(?:c|go)?tmpl|tpl|tftpl|template|in|example|sample|dist))?$/i;
/** Names that do not say what a file is. Its first lines may. */
const UNTOLD = /(?:user[-_]?data|cloud[-_]?(?:init|config))[^/]*$|\.(?:j2|t(?:ft|m)?pl|template)$/i;
const YAML_START = /^(?:##.*\s+)?#cloud-config|^(?:(?:(?:#|\{\{|---).*)?\r?\n){0,40}(?:apiVersion|kind): /;
const MARKDOWN = /\.(?:md|mdx|markdown)$/i;

/** A file, as far as a container needs to know it. */
export interface ContainerFile {
  path: string;
  /** The dialect that its name or the user gives it. */
  dialect: Dialect | undefined;
  /** Whether a rule asks for it by name. */
  isSelected(): boolean;
  text(): string | undefined;
  tree(dialect: Dialect): Doc | undefined;
}

/** Whether a file that is in another language may hold config, going by its name. */
export function isYaml(path: string): boolean {
  return YAML.test(path);
}

export function isMarkdown(path: string): boolean {
  return MARKDOWN.test(path);
}

/** Whether a file may hold more than examples, going by its name and the dialect that this gives it. */
export function mayBeContainer(path: string, dialect: Dialect | undefined): boolean {
  return finderFor({ path, dialect, isSelected: () => false, tree: () => undefined }) !== undefined;
}

function finderFor({
  path,
  dialect,
  isSelected,
  tree,
}: Omit<ContainerFile, 'text'>): ((text: string) => Candidate[]) | undefined {
  if (dialect) {
    const heredocs = (text: string): Candidate[] => {
      const doc = mayHaveHeredoc(text) ? tree(dialect) : undefined;
      return doc ? inHeredocs(doc) : [];
    };
    return familyOf(dialect) === 'hcl' ? heredocs : undefined;
  }
  if (YAML.test(path)) return inYaml;
  if (MARKDOWN.test(path)) return isSelected() ? inMarkdown : undefined;
  return UNTOLD.test(path) ? (text) => (YAML_START.test(text) ? inYaml(text) : []) : undefined;
}

export function containerText(text: string): ContainerText {
  return { text, lines: new Lines(text) };
}

/** The documents that a file holds. Most files are not even read. */
export function documentsIn(file: ContainerFile): Embedded[] {
  const find = finderFor(file);
  const text = find && file.text();
  const candidates = find && text ? find(text) : [];
  if (!text || candidates.length === 0) return [];
  let container: ContainerText | undefined;
  return documentsAmong(file.path, candidates, () => (container ??= containerText(text)));
}
