/** What nginx refuses in numbers: sizes that limit each other, and shares that add up to too much. */
import type { Setting } from './setting.js';
import type { Check } from './valid-form.js';

function bytes(word: string | undefined): number | undefined {
  if (word === undefined) return undefined;
  const [, digits, unit] = /^(\d+)([kmg]?)$/i.exec(word) ?? [];
  return digits ? Number(digits) * 1024 ** (unit ? 'kmg'.indexOf(unit.toLowerCase()) + 1 : 0) : Number.NaN;
}

/** Sizes that are not set are a memory page, or follow from the others. */
function bufferFault(block: Setting, module: string, page: number): string | undefined {
  const sizeOf = (name: string): number | undefined => bytes(block.value(`${module}_${name}`));
  const [count = 8, each = page] = block.inForce(`${module}_buffers`)[0]?.args.map(bytes) ?? [];
  const least = Math.max(sizeOf('buffer_size') ?? page, each);
  if (count < 2) return `\`${module}_buffers\` must be at least 2`;
  const small = ['busy_buffers_size', 'temp_file_write_size', 'max_temp_file_size'].find(
    (name) => (sizeOf(name) || Infinity) < least,
  );
  if (small)
    return `\`${module}_${small}\` must be at least \`${module}_buffer_size\` and one of the \`${module}_buffers\``;
  return (sizeOf('busy_buffers_size') ?? 2 * least) > (count - 1) * each
    ? `all \`${module}_buffers\` but one must hold \`${module}_busy_buffers_size\`, by default twice the largest buffer`
    : undefined;
}

const BUFFER_SETTING =
  /^(proxy|fastcgi|uwsgi|scgi)_(?:buffers|(?:buffer|busy_buffers|temp_file_write|max_temp_file)_size)$/;

export const bufferSizes: Check = (settings, report) => {
  const judged = new Set<string>();
  for (const setting of settings) {
    const module = BUFFER_SETTING.exec(setting.name)?.[1];
    const { up } = setting;
    if (!module || !up || setting.within('stream') || setting.within('mail') || judged.has(`${up.order} ${module}`))
      continue;
    judged.add(`${up.order} ${module}`);
    // nginx judges what `http` sets only as each server inherits it.
    for (const block of up.name === 'http' ? up.all('server') : [up]) {
      const why = bufferFault(block, module, 4096);
      if (!why) continue;
      report(up.place, { why }, block.isWhole && !setting.place.doc.template && !!bufferFault(block, module, 8192));
      break;
    }
  }
};

/** A bucket holds a pointer, then the key's length and the key padded to eight bytes, then a closing pointer. */
const bucketFor = (key: string): number => 16 + Math.ceil((Buffer.byteLength(key) + 2) / 8) * 8;

function hashedKeys({ name, args, up }: Setting): [directive: string, keys: string[]] | undefined {
  if (name === 'server_name' && up?.name === 'server') return ['server_names_hash_bucket_size', args];
  return up?.name === 'map' && name !== 'include' ? ['map_hash_bucket_size', [name]] : undefined;
}

/** By default a bucket is a line of the processor's cache, which is most often 64 bytes. */
export const hashSizes: Check = (settings, report) => {
  for (const setting of settings) {
    const [directive, keys] = hashedKeys(setting) ?? [];
    const top = directive && (setting.within('http') ?? setting.within('stream'));
    if (!top || !setting.isLiteral) continue;
    const size = Math.ceil((bytes(top.value(directive)) ?? 64) / 64) * 64;
    if (keys?.some((key) => !key.startsWith('~') && bucketFor(key) > size)) report(setting.place, { directive });
  }
};

export const shares: Check = (settings, report) => {
  for (const block of settings) {
    if (block.name !== 'split_clients' || block.place.doc.template) continue;
    let total = 0;
    for (const { name, place } of block.children) {
      // `*` takes all that is left.
      total = name === '*' ? 10_000 : total + (Math.round(Number.parseFloat(name) * 100) || 0);
      if (total > 10_000) report(place);
    }
  }
};
