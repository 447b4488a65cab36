import type { LineAnnotation } from '../../corpus/annotation.ts';
import type { LineReader, Reading } from '../reader.ts';
import { offerTiers, tiersNamed } from '../tiers/read-tiers.ts';

/** A header, a speaker's main line, or a dependent tier. Other lines continue the one above. */
const START = /^(?:@([^:]*):?|([*%])([^\s:]{1,30}):)\s*(.*)$/s;
// eslint-disable-next-line no-control-regex -- CHAT writes its time bullets between two U+0015.
const BULLET = /[\u0015•][^\u0015•]{0,200}?(\d+)_(\d+)-?[\u0015•]/g;
/** A word or a stretch, and what the transcriber says was meant. */
const REPLACED = /(?:<[^<>]{1,300}>|(?<!\S)[^\s<>]{1,200})\s*\[: ([^\]]{1,300})\]/g;
/** Fillers, fragments and events; omitted words; unclear, untranscribed and unglossed speech. */
const NOT_SPOKEN = /(?<![^\s<])(?:&|0(?=\p{L})|(?:xxx?|yyy?|www)(?![\p{L}\p{M}]))[^\s<>]*/gu;
/** Stress, pitch, pace, overlap and other marks that conversation analysis writes inside words. */
const PROSODY = /↫[^↫\s]*↫|[\^ˈˌ↑↓⇗↗→↘⇘≈≋∆∇⁎⁇°◉▁▔☺♋⁑∬Ϋ∮§∾↻⌈⌉⌊⌋‹›≠∙]/g;
const TRANSLATION = /^(?:eng|x?tra|xeng|xspa)$/;

interface Tier {
  sign: string;
  name: string;
  text: string;
  line: number;
}

/** The words of a main line, as CLAN counts them: with repetitions, and with shortened words filled out. */
function spoken({ text, line }: Tier, { collector }: Reading): string {
  const meant = text
    .replace(BULLET, ' ')
    .replace(REPLACED, ' $1 ')
    .replace(/\[[^[\]]*\]|\([\d:]*\.{1,3}\d*\)|(?<!\S)0(?!\S)/g, ' ');
  return collector
    .without(NOT_SPOKEN, 'code', meant, line)
    .replace(/(?<=\S)[@$][\w:$+&-]*/g, '')
    .replace(/(?<!\S)\+[^\s\p{L}]*/gu, (code) => /[.?!]$/.exec(code)?.[0] ?? '')
    .replace(collector.orthography.wordChars.includes(':') ? /[()]/g : /[():]/g, '')
    .replace(PROSODY, '')
    .replace(/(?<=[\p{L}\p{M}])\+(?=\p{L})/gu, '-')
    .replace(/[<>_‡„\s]+/g, ' ')
    .replace(/ (?=[,.?!])/g, '')
    .trim();
}

/** CHAT transcripts, of CHILDES and TalkBank. The main lines are the text, and each speaker counts as a tier. */
export function chatReader(reading: Reading): LineReader {
  const { name, options, collector } = reading;
  const wanted = options.tiers ?? [];
  const speakers = new Map<string, string>();
  let utterance: { text: string; about: LineAnnotation } | undefined;
  let tier: Tier | undefined;
  let transcripts = 0;

  function endUtterance() {
    if (utterance) collector.builder.keepLine(utterance.text, utterance.about);
    utterance = undefined;
  }

  function header({ name: key, text, line }: Tier) {
    if (key === 'Begin' && transcripts++ > 0) collector.startDocument(`${name}, line ${line}`);
    if (key === 'Languages') collector.builder.describeDocument({ language: text.split(/[\s,]/)[0] });
    if (key === 'Media') collector.builder.describeDocument({ media: [{ url: text.split(',')[0] }] });
  }

  function mainLine(main: Tier) {
    const { name: speaker, line } = main;
    if (!speakers.has(speaker) && speakers.size < 1000)
      speakers.set(speaker, main.text.replace(BULLET, '').slice(0, 80));
    if (wanted.length > 0 && !wanted.includes(speaker)) return;
    const text = spoken(main, reading);
    const bullets = [...main.text.matchAll(BULLET)];
    const [start, end] = [bullets.at(0)?.[1], bullets.at(-1)?.[2]].map((time) => Number(time?.slice(0, 12)));
    if (collector.tokens(text, line))
      utterance = { text, about: { speaker, time: bullets.length > 0 ? [start, end] : undefined } };
  }

  function dependent({ name: key, text }: Tier) {
    collector.notices.leaveOut('parts', [`%${key}`]);
    if (!utterance) return;
    if (TRANSLATION.test(key)) (utterance.about.translations ??= []).push({ text, language: key });
    if (key === 'com') (utterance.about.notes ??= []).push(text);
  }

  function endTier() {
    if (tier?.sign === '%') return dependent(tier);
    endUtterance();
    if (tier) (tier.sign === '*' ? mainLine : header)(tier);
  }

  let lastNumber = 0;
  return {
    line(text, line) {
      const [, key, sign = '@', name = key?.trim(), value] = (line !== lastNumber && START.exec(text)) || [];
      lastNumber = line;
      if (value !== undefined || (tier && tier.text.length > 100_000)) {
        endTier();
        tier = tier && value === undefined ? { ...tier, text, line } : { sign, name, text: value, line };
      } else if (tier) tier.text += ` ${text.trim()}`;
      else if (text.trim()) collector.setAside('heading', text, line);
    },
    end() {
      endTier();
      endUtterance();
      const all = Array.from(speakers, ([id, sample]) => ({ id, sample }));
      if (all.length > 0)
        offerTiers(all, wanted.length > 0 ? tiersNamed(all, wanted, reading) : all, reading);
    },
  };
}
