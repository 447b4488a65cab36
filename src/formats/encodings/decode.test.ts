import { expect, test } from 'vitest';
import { read, source } from '../../../test/sample-files.ts';
import { decodeText } from '../decode-text.ts';

function encode(text, encoding) {
  if (encoding === 'utf-8') return Buffer.from(text);
  if (encoding === 'utf-16le') return Buffer.from(text, encoding);
  if (encoding === 'utf-16be') return Buffer.from(text, 'utf16le').swap16();
  if (encoding.startsWith('utf-32')) {
    const bytes = Buffer.from(Uint32Array.from(text, (character) => character.codePointAt(0)).buffer);
    return encoding === 'utf-32be' ? bytes.swap32() : bytes;
  }
  const page = new TextDecoder(encoding).decode(
    Uint8Array.from({ length: 256 }, (_, byte) => byte),
    { stream: true },
  );
  return Uint8Array.from(text, (character) => page.indexOf(character));
}

const RUSSIAN = 'Дети читали новые книги в школе, а потом долго гуляли по городу.';

test.each([
  ['utf-8', '\ufeffniño niña'],
  ['utf-16le', 'niño niña'],
  ['utf-16be', 'niño niña'],
  ['utf-16be', '\ufeffniño niña'],
  ['utf-16le', 'बच्चे किताबें पढ़ते हैं'],
  ['utf-16be', RUSSIAN],
  ['utf-32le', '\ufeffniño 𞤀𞤣𞤤'],
  ['utf-32be', '\ufeffniño niña'],
  ['utf-32le', RUSSIAN],
  ['utf-32be', 'niño niña'],
  ['windows-1252', 'un café'],
  ['windows-1252', 'L’œuvre de l’été était déjà là'],
  ['windows-1250', 'Dzieci czytały książki, które leżały na półce w świetle świec.'],
  ['windows-1254', 'Çocuklar akşam eve geldiğinde yağmur başlamıştı.'],
  ['windows-1251', RUSSIAN],
  ['koi8-r', RUSSIAN],
  ['ibm866', RUSSIAN],
  ['windows-1253', 'Τα παιδιά διαβάζουν τα νέα βιβλία τους στο σχολείο.'],
  ['windows-1256', 'قرأ الأطفال الكتب الجديدة في المدرسة ثم ذهبوا إلى البيت'],
])('detects %s: %s', async (encoding, text) => {
  const bytes = encode(text, encoding);
  expect((await read(bytes)).encoding).toBe(encoding);
  expect(await decodeText(source(bytes))).toBe(text.replace('\ufeff', ''));
});

test('a guess is named, and can be changed', async () => {
  const bytes = encode('la niña', 'windows-1252');
  expect((await read(bytes)).warnings).toMatch(/read as windows-1252, which gives "niña"/);
  expect(await read(bytes, { encoding: 'cp1250' })).toMatchObject({
    firstWords: ['la', 'nińa'],
    warnings: '',
  });
});

test('a bad byte in UTF-8 costs one word, and names its line', async () => {
  const bytes = Buffer.concat([Buffer.from('el niño\nla ca'), Buffer.of(0xff), Buffer.from('sa allá')]);
  const { firstWords, warnings, setAside } = await read(bytes);
  expect(firstWords).toEqual(['el', 'niño', 'la', 'allá']);
  expect(warnings).toMatch(/invalid bytes on line 2\./);
  expect(setAside).toEqual([[2, 'bad-bytes']]);
});

test('a code page is found after megabytes of ASCII', async () => {
  const { counts } = await read(encode(`${'el sol\n'.repeat(400_000)}la niña cantó`, 'windows-1252'));
  expect(counts).toMatchObject({ niña: 1, cantó: 1 });
});

// The bytes are from Python's codecs.
test.each([
  [
    undefined,
    'La ni\xa4a cant\xa2 una canci\xa2n en el jard\xa1n.',
    'La niña cantó una canción en el jardín.',
  ],
  [undefined, 'Die M\x81tter h\x94ren sch\x94ne M\x84rchen.', 'Die Mütter hören schöne Märchen.'],
  ['cp850', 'n\xc6o sm\x9br', 'não smør'],
  ['IBM437', '\xe0 gr\x81n', 'α grün'],
])('reads a DOS code page, given as %s', async (label, bytes, text) =>
  expect(await decodeText(source(Buffer.from(bytes, 'latin1')), label)).toBe(text),
);

test('a stray zero does not make a file UTF-16', async () => {
  expect((await read('uno dos tres\0 cuatro cinco\nseis siete')).encoding).toBe('utf-8');
});
