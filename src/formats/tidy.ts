const DIRECTION_MARKS = /[\u061c\u200e\u200f\u202a-\u202e\u2066-\u2069\ufeff]/g;
/** Arabic, Persian, Devanagari, Bengali and full-width digits. */
const OTHER_DIGITS = /[٠-٩۰-۹०-९০-৯０-９]+/g;
const ZEROS = [0xff10, 0x9e6, 0x966, 0x6f0, 0x660];

function asciiDigit(digit: string): number {
  const code = digit.charCodeAt(0);
  return code - (ZEROS.find((zero) => zero <= code) ?? 0);
}

export const mayNeedTidying = (text: string): boolean => /[\u061c-\uffff]/.test(text);

/**
 * Clears a line of what would hide its layout: direction marks, the byte-order marks of joined files, and
 * numbers in other scripts.
 */
export function tidy(line: string): string {
  if (!mayNeedTidying(line)) return line;
  return line
    .replace(DIRECTION_MARKS, '')
    .replace(OTHER_DIGITS, (digits: string, at: number, whole: string) => {
      const isInWord = /[\p{L}\p{M}]/u.test(whole.charAt(at - 1) + whole.charAt(at + digits.length));
      return isInWord ? digits : Array.from(digits, asciiDigit).join('');
    });
}
