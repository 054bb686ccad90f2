import type { Secrets } from '../check/secrets.js';
import type { Targets } from '../check/targets.js';
import type { Config } from '../config/config.js';
import { everyStep } from '../refactor/plan.js';
import type { IncludeGroup } from '../repository/groups.js';
import type { LintResult } from './result.js';

/** The keys of plans and notes that hold no text of a file. */
const UNQUOTED = /^(?:file|directory|rule|role|action|kind)$/;

/** Takes the secrets out of all that a result has in words. Its changes stay exact, and so do matches that were asked for. */
export function hideSecrets(
  result: LintResult,
  config: Config,
  targets: Targets,
  found: () => Secrets,
  release: () => void,
): void {
  const { repository } = targets;
  const findings = [...new Set([...result.findings, ...result.beforeFixes, ...result.fixed])].filter(
    ({ match }) => !match,
  );
  if (findings.length === 0) return;
  const secrets = found();
  const pathsOf = (some: { file: string }[]): string[] =>
    [...new Set(some.map(({ file }) => file))]
      .map((file) => targets.pathOf(file))
      .filter((path) => repository.files.tree.has(path));
  const places = [...findings, ...everyStep(result.plans.flatMap((plan) => plan.steps))];
  const groups = new Set(pathsOf(places).map((path) => repository.groups.of(path)));
  // What is said of a fix may quote any file of its scope.
  const explained =
    result.plans.length + result.notes.length > 0 ? places : findings.filter(({ heldBack }) => heldBack);
  const inScopes = new Set<IncludeGroup>();
  for (const path of pathsOf(explained)) {
    if (inScopes.has(repository.groups.of(path)) || secrets.rulesFor(path).length === 0) continue;
    for (const scope of repository.configsAround(path).flatMap((one) => repository.scopesOf(one)))
      for (const group of scope.groups) inScopes.add(group);
    release();
  }
  for (const group of [...groups, ...inScopes]) {
    secrets.search(group);
    release();
  }
  const templates = new Map(config.rules.map(({ id, message }) => [id, message]));
  for (const finding of findings) secrets.hideIn(finding, templates.get(finding.rule));
  const parts: object[] = [result.plans, result.notes];
  for (const part of parts) {
    for (const [key, value] of Object.entries(part)) {
      if (typeof value === 'object' && value) parts.push(value);
      else if (typeof value === 'string' && !UNQUOTED.test(key)) Reflect.set(part, key, secrets.hide(value));
    }
  }
}
