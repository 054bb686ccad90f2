import type { Refactoring } from '../dialect.js';

export const refactoring: Refactoring = {
  objects: ['re"^(?:object|apply|template)$" {}'],
  inert: ['template * * $ {}', 'object re"^(?:(?:Check|Event|Notification)Command|TimePeriod)$" {}'],
  notable: ['object re"^(?:User|Endpoint|(?:Host|Service|User)Group)$" {}'],
  // An object works without these.
  optional: ['re"^(?:groups|event_command|(?:check_)?period|excludes|includes)$"'],
};
