import type { Refactoring } from '../dialect.js';

const TRACKED = '* > re"^track_(?:script|file|process|bfd)$" {}';

export const refactoring: Refactoring = {
  members: [`${TRACKED} > *`, 'group {} > *'],
  objects: ['^ vrrp_sync_group {}', '^ virtual_server group {}'],
  harmless: [TRACKED, `${TRACKED} > *`, 'group {} > *', '^ virtual_server group {}'],
  inert: ['^ re"^(?:vrrp_script|(?:vrrp_)?track_file|vrrp_track_process|virtual_server_group)$" * {}'],
  notable: ['^ bfd_instance {}'],
  optional: [TRACKED],
};
