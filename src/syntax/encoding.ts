import { isUtf8 } from 'node:buffer';

/** `mixed` is UTF-8 with stray bytes. `legacy` is any one-byte code page, shown as Windows-1252. */
export type Charset = 'utf-8' | 'utf-16le' | 'utf-16be' | 'mixed' | 'legacy';

export interface Encoding {
  charset: Charset;
  bom: boolean;
}

export interface Decoded {
  text: string;
  encoding: Encoding;
}

/** Windows-1252 from 0x80 to 0x9f. Its five unused bytes keep their own code, so every byte comes back. */
const HIGH_CONTROLS = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';
/** In `mixed` text a stray byte is held as a lone surrogate, which valid UTF-8 can never yield. */
const STRAY_BASE = 0xdc00;
const SNIFFED_BYTES = 8000;

const UTF8_SEQUENCE_OR_BYTE =
  /(?:[\xc2-\xdf]|\xe0[\xa0-\xbf]|[\xe1-\xec\xee\xef][\x80-\xbf]|\xed[\x80-\x9f]|\xf0[\x90-\xbf][\x80-\xbf]|[\xf1-\xf3][\x80-\xbf]{2}|\xf4[\x80-\x8f][\x80-\xbf])[\x80-\xbf]|[\x80-\xff]/g;

export function toBuffer(bytes: Uint8Array): Buffer {
  return Buffer.isBuffer(bytes) ? bytes : Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
}

/** Decodes so that `encode` gives the same bytes back. Undefined for a binary file. */
export function decode(bytes: Uint8Array): Decoded | undefined {
  const buffer = toBuffer(bytes);
  if (buffer[0] === 0xff && buffer[1] === 0xfe) return decodeWide(buffer.subarray(2), 'utf-16le', true);
  if (buffer[0] === 0xfe && buffer[1] === 0xff) return decodeWide(buffer.subarray(2), 'utf-16be', true);
  const nul = buffer.indexOf(0);
  if (nul >= 0 && nul < SNIFFED_BYTES) {
    const charset = unmarkedWideCharset(buffer);
    return charset && decodeWide(buffer, charset, false);
  }
  const bom = buffer[0] === 0xef && buffer[1] === 0xbb && buffer[2] === 0xbf;
  const body = bom ? buffer.subarray(3) : buffer;
  if (isUtf8(body)) return { text: body.toString('utf8'), encoding: { charset: 'utf-8', bom } };
  return decodeInvalid(body.toString('latin1'), bom);
}

/** False only if the decoded text would not match a pattern of ASCII. */
export function mayHave(bytes: Uint8Array, pattern: RegExp): boolean {
  const buffer = toBuffer(bytes);
  return buffer.subarray(0, SNIFFED_BYTES).includes(0) || pattern.test(buffer.toString('latin1'));
}

/** Config is mostly ASCII, so UTF-16 without a mark has a zero in most bytes on one side. */
function unmarkedWideCharset(buffer: Buffer): Charset | undefined {
  const length = Math.min(buffer.length, SNIFFED_BYTES);
  const zeros = [0, 0];
  for (let at = 0; at < length; at++) if (buffer[at] === 0) zeros[at % 2]++;
  const mostly = (side: number): boolean => zeros[side] > length * 0.3 && zeros[1 - side] < length * 0.05;
  if (mostly(1)) return 'utf-16le';
  return mostly(0) ? 'utf-16be' : undefined;
}

function decodeWide(body: Buffer, charset: Charset, bom: boolean): Decoded | undefined {
  if (body.length % 2 === 1) return undefined;
  const text = (charset === 'utf-16be' ? Buffer.from(body).swap16() : body).toString('utf16le');
  return text.slice(0, SNIFFED_BYTES).includes('\0') ? undefined : { text, encoding: { charset, bom } };
}

function decodeInvalid(bytes: string, bom: boolean): Decoded {
  let balance = 0;
  const mixed = bytes.replace(UTF8_SEQUENCE_OR_BYTE, (sequence) => {
    balance += sequence.length > 1 ? 1 : -1;
    if (sequence.length > 1) return Buffer.from(sequence, 'latin1').toString('utf8');
    return String.fromCharCode(STRAY_BASE + sequence.charCodeAt(0));
  });
  if (bom || balance >= 0) return { text: mixed, encoding: { charset: 'mixed', bom } };
  const text = bytes.replace(/[\x80-\x9f]/g, (byte) => HIGH_CONTROLS[byte.charCodeAt(0) - 0x80]);
  return { text, encoding: { charset: 'legacy', bom } };
}

export function encode(text: string, { charset, bom }: Encoding): Buffer {
  const whole = bom ? `\ufeff${text}` : text;
  switch (charset) {
    case 'utf-8':
      return Buffer.from(whole);
    case 'utf-16le':
      return Buffer.from(whole, 'utf16le');
    case 'utf-16be':
      return Buffer.from(whole, 'utf16le').swap16();
    case 'legacy': {
      const toByte = (char: string): string => String.fromCharCode(0x80 + HIGH_CONTROLS.indexOf(char));
      return Buffer.from(whole.replace(/[\u0100-\uffff]/g, toByte), 'latin1');
    }
    case 'mixed': {
      const parts = whole.split(/([\udc80-\udcff])/u);
      return Buffer.concat(
        parts.map((part, index) => (index % 2 ? Buffer.of(part.charCodeAt(0) - STRAY_BASE) : Buffer.from(part))),
      );
    }
  }
}

/** The first character of `added`, other than those of the text that it replaces, that a file cannot be trusted to hold. */
export function unencodable(added: string, replaced: string, { text, encoding }: Decoded): string | undefined {
  if (encoding.charset !== 'legacy')
    return encoding.charset === 'utf-8' ? /\p{Surrogate}/u.exec(added)?.[0] : undefined;
  const doubtful = [...added].filter((char) => char > '\x7f' && !replaced.includes(char));
  // The code page is a guess. Whole words of accented letters show that it is no Western one.
  const isWestern = doubtful.length > 0 && !/[\x80-\uffff]{4}/.test(text);
  return doubtful.find((char) => !isWestern || (char > '\xff' && !text.includes(char)));
}
