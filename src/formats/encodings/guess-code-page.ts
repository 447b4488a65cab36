import { analyse } from 'chardet';
import { decodeSample, knownEncoding, occurrences } from './detect-encoding.ts';

const SAMPLE = 20_000;
const CONTEXT = 24;

/** Always tried, in order of how often they are met. */
const COMMON = [
  'windows-1252',
  'windows-1250',
  'windows-1251',
  'windows-1254',
  'iso-8859-2',
  'windows-1257',
  'windows-1253',
  'windows-1255',
  'windows-1256',
  'koi8-r',
  'ibm866',
  'macintosh',
  'cp850',
  'cp437',
  'windows-874',
];

/** Letters beyond ASCII that occur together in one written language. A wrong code page mixes the sets. */
const REPERTOIRES = [
  /[áéíóúüñ]/g,
  /[àâçéèêëîïôùûüœ]/g,
  /[áàâãçéêíóôõú]/g,
  /[àèéìíòóùúïüç]/g,
  /[äöüßé]/g,
  /[åäöéšž]/g,
  /[æøåé]/g,
  /[áðéíóúýþæö]/g,
  /[ąćęłńóśźż]/g,
  /[áčďéěíňóřšťúůýž]/g,
  /[áäčďéíĺľňóôŕšťúýž]/g,
  /[áéíóöőúüű]/g,
  /[čćđšž]/g,
  /[ăâîşţ]/g,
  /[çğıöşüâî]/g,
  /[ąčęėįšųūž]/g,
  /[āčēģīķļņšūž]/g,
  /[äöõüšž]/g,
  /[а-яёіїєґўјљњћђ]/g,
  /[ά-ώ]/g,
  /[א-ת]/g,
  /[ء-يپچژکگ]/g,
  /[ก-๎]/g,
  /[ぁ-ヿ一-鿿]/g,
  /[가-힣]/g,
];

/** What a wrong code page leaves: controls, signs and capitals inside words, mixed scripts, misplaced final letters. */
const ODDITIES =
  /[\u0080-\u009f\ufffd]|\p{L}[^\p{L}\p{M}\p{ASCII}\s’–—…·\u00ad\u3000-\u30ff\uff00-\uffef](?=\p{L})|[\u2500-\u259f]|\p{Ll}(?=\p{Lu})|[a-z](?=[\u0370-\u0e7f\u3040-\ud7af])|[\u0370-\u0e7f\u3040-\ud7af](?=[a-z])|[À-ž](?=[À-ž]{3})|[ςךםןףץة](?=\p{L})|[a-z]þ|(?<=[a-z])[„‚ˆ˜](?=[a-z])/gu;

/** The stretches around bytes beyond ASCII, which markup or English glosses would otherwise drown. */
function nearHighBytes(bytes: Uint8Array): Uint8Array {
  const near: number[] = [];
  let next = 0;
  for (let at = 0; at < bytes.length && near.length < SAMPLE; at++) {
    if (bytes[at] < 0x80) continue;
    for (next = Math.max(next, at - CONTEXT); next < Math.min(bytes.length, at + CONTEXT); next++)
      near.push(bytes[next]);
  }
  return Uint8Array.from(near);
}

/** Legacy encodings carry no mark. chardet knows the large languages; the spelling decides for short or rare texts. */
export function guessCodePage(bytes: Uint8Array): string {
  const sample = nearHighBytes(bytes);
  const confidences = new Map<string, number>(COMMON.map((encoding) => [encoding, 0]));
  for (const { name, confidence } of analyse(sample)) {
    const encoding = knownEncoding(name);
    if (!encoding || encoding.startsWith('utf')) continue;
    confidences.set(encoding, Math.max(confidence, confidences.get(encoding) ?? 0));
  }

  const scored = Array.from(confidences, ([encoding, confidence], rank) => {
    const text = decodeSample(sample, encoding);
    const words = (text.match(/\S+/g) ?? []).filter((word) => /\P{ASCII}/u.test(word)).join(' ');
    const signs = occurrences(words, /[^\p{ASCII}‘’“”„«»–—…¿¡€£°§\u3000-\u3002\uff01-\uff1f]/gu);
    const lower = words.replaceAll('İ', 'ı').toLowerCase();
    const fitting = Math.max(...REPERTOIRES.map((letters) => occurrences(lower, letters)));
    const capitals = occurrences(words, /(?!\p{ASCII})\p{Lu}/gu);
    const spelling = (fitting + 1 - 2 * occurrences(words, ODDITIES) - capitals / 4) / (signs + 1);
    // Almost any pair of bytes is a Han character, so a few words prove little for such an encoding.
    const doubt = /[一-鿿]/.test(words) ? 2 / (signs + 4) : 0;
    // Its confidence means little on a few words.
    const trust = Math.min(1, 0.2 + sample.length / 500) / 150;
    return {
      encoding,
      text,
      score: spelling - doubt + confidence * trust - rank / 500 + (rank === 0 ? 1 / (signs + 8) : 0),
    };
  });
  const best = scored.reduce((leader, other) => (other.score > leader.score ? other : leader));
  // Of pages that agree on the sample, the commonest is the likeliest to suit the rest.
  return (scored.find(({ text }) => text === best.text) ?? best).encoding;
}
