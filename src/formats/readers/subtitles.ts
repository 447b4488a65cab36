import { decodeHTMLStrict } from 'entities/decode';
import type { LineReader, Reading } from '../reader.ts';
import { millisecondsIn } from '../times.ts';
import { CUE_TIMES } from './signs.ts';

/** Ruby annotations, tags, and positions such as `{\an8}`. */
const STYLING = /<rt>[^<]*|<\/?[a-zA-Z\d][^<>]*>|\{\\[^{}]*\}/g;
const VOICE = /^<v(?:\.[^\s>]*)?\s+([^>]*)>|^(?:- ?)?(\p{Lu}[\p{Lu}\d .]{1,24}):\s+(?=.*\p{Ll})/u;
const SOUND = /\[[^[\]]*\]/g;
const WORD_TIME = /<\d[\d:.]+>/;

/** SubRip and WebVTT. A cue is a line, or a line for each of its speakers. */
export function subtitlesReader({ sample, collector }: Reading): LineReader {
  const isWebVtt = sample.some((line) => line.startsWith('WEBVTT'));
  // Automatic captions roll: each cue repeats the line before.
  const isRolling = sample.some((line) => WORD_TIME.test(line));
  let time: [number, number] | undefined;
  let block: [text: string, number: number][] = [];
  let lastLine = '';

  function readCue(lines: typeof block) {
    const turns: { text: string; speaker?: string }[] = [];
    for (const [written, number] of lines) {
      const [label = '', voice, name] = VOICE.exec(written) ?? [];
      const plain = decodeHTMLStrict(
        written
          .slice(label.length)
          .replace(STYLING, '')
          .replace(/\\[Nnh]/g, ' '),
      );
      const text = collector.without(SOUND, 'code', plain, number).trim();
      if (isRolling && text === lastLine) continue;
      lastLine = text;
      if (!collector.tokens(text, number)) continue;
      if (label || turns.length === 0) turns.push({ text, speaker: voice ?? name });
      else turns[turns.length - 1].text += ` ${text}`;
    }
    for (const { text, speaker } of turns) collector.builder.keepLine(text, { speaker, time });
  }

  function endBlock() {
    if (time) readCue(block);
    else for (const [text, number] of block) collector.setAside('heading', text, number);
    block = [];
  }

  return {
    line(text, number) {
      const times = CUE_TIMES.exec(text);
      if (times) {
        // The line above names the cue.
        const [above = '', at] = block.at(-1) ?? [];
        if (at === number - 1 && (!time || /^\d+$/.test(above))) block.pop();
        endBlock();
        time = [millisecondsIn(times[1]) ?? 0, millisecondsIn(times[2]) ?? 0];
      } else if (isWebVtt && text === '') {
        endBlock();
        time = undefined;
      } else if (text.trim() && block.push([text.trim(), number]) > 1000) endBlock();
    },
    end: endBlock,
  };
}
