import type { LineReader, Reading } from '../reader.ts';

/** Flags follow a slash that is neither first nor escaped. Fields such as `po:noun` and comments follow a space. */
const END_OF_WORD = /(?<=[^\\])\/|\t| (?:[a-z]{2}:|#|\d+$)/;

/** A spelling checker's `.dic` file. */
export function hunspellReader({ collector }: Reading): LineReader {
  collector.notices.note(
    'A Hunspell list gives its words as they are listed. The forms that its affix rules make are not added.',
  );
  let isFirst = true;
  return {
    line(text, number) {
      if (!text.trim()) return;
      const isTotal = isFirst && /^\s*\d+(?:\s|$)/.test(text);
      isFirst = false;
      if (isTotal || /^[\s#]/.test(text)) return collector.setAside('heading', text, number);
      const end = text.search(END_OF_WORD);
      collector.entry(text.slice(0, end < 0 ? undefined : end).replaceAll('\\/', '/'), undefined, number);
    },
  };
}
