import type { Refactoring } from '../dialect.js';

export const refactoring: Refactoring = {
  objects: ['re"^(?:object|apply|template)$" {}'],
  // A service, notification or dependency is there for its host. A host is not there for its template or its zone.
  harmless: [
    're"^(?:(?:parent_|child_)?(?:host|service)_name|users|user_groups|groups|endpoints|event_command|(?:check_)?period|excludes|includes)$"',
    'object Service > check_command',
    'apply Service > check_command',
    're"^(?:object|apply)$" Notification > command',
  ],
  inert: ['template * * $ {}', 'object re"^(?:(?:Check|Event|Notification)Command|TimePeriod)$" {}'],
  notable: ['object re"^(?:User|Endpoint|(?:Host|Service|User)Group)$" {}'],
  // An object works without these.
  optional: ['re"^(?:groups|event_command|(?:check_)?period|excludes|includes)$"'],
};
