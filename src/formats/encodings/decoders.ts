/** The encodings that the platform's TextDecoder lacks. */

export interface Decoder {
  /** Without bytes, it ends the text. */
  decode(bytes?: Uint8Array, options?: { stream: boolean }): string;
}

/** The upper halves of the DOS code pages. */
const DOS_PAGES = new Map([
  [
    'cp437',
    'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐' +
      '└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00a0',
  ],
  [
    'cp850',
    'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐' +
      '└┴┬├─┼ãÃ╚╔╩╦╠═╬¤ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµþÞÚÛÙýÝ¯´\u00ad±‗¾¶§÷¸°¨·¹³²■\u00a0',
  ],
]);

export const OWN_ENCODINGS = [...DOS_PAGES.keys(), 'utf-32le', 'utf-32be'];

function dosDecoder(upperHalf: string): Decoder {
  const letterOf = (byte: number) => (byte < 0x80 ? String.fromCharCode(byte) : upperHalf[byte - 0x80]);
  return { decode: (bytes = new Uint8Array()) => Array.from(bytes, letterOf).join('') };
}

export const characterOf = (code: number): string =>
  code <= 0x10ffff && (code < 0xd800 || code > 0xdfff) ? String.fromCodePoint(code) : '\ufffd';

function utf32Decoder(isLittleEndian: boolean): Decoder {
  const unit = new DataView(new ArrayBuffer(4));
  let length = 0;
  return {
    decode(bytes) {
      if (!bytes) return length % 4 === 0 ? '' : '\ufffd';
      const characters: string[] = [];
      for (const byte of bytes) {
        unit.setUint8(length++ % 4, byte);
        if (length % 4 !== 0) continue;
        const code = unit.getUint32(0, isLittleEndian);
        if (length > 4 || code !== 0xfeff) characters.push(characterOf(code));
      }
      return characters.join('');
    },
  };
}

export function decoderFor(encoding: string): Decoder {
  const page = DOS_PAGES.get(encoding);
  if (page) return dosDecoder(page);
  return encoding.startsWith('utf-32') ? utf32Decoder(encoding === 'utf-32le') : new TextDecoder(encoding);
}
