import { Refusal } from '../../support/refusal.ts';
import { joiningHyphens } from './line-end-hyphens.ts';
import type { LineReader, Reading } from '../reader.ts';

const TAG = /<(\/?)([a-zA-Z][\w:.-]{0,30})((?:\s+[\w:.-]+=(?:"[^"<>]*"|'[^'<>]*'|[\w.-]+))*\s*\/?)>/g;

/** Corpora often carry tags such as `<doc id="1">`. A lone `<ch>` or `s<um>ulat` in a line is linguistics, and stays. */
function withoutTags(text: string, setAside: (tag: string) => void): string {
  const closed = new Set(Array.from(text.matchAll(TAG), ([, slash, name]) => slash && name));
  return text.replace(TAG, (tag, slash: string, name: string, rest: string) => {
    if (!slash && !rest && !closed.has(name) && tag.length < text.trim().length) return tag;
    setAside(tag);
    return ' ';
  });
}

function documentPatternOf(source: string | undefined): RegExp | undefined {
  try {
    return source ? new RegExp(source) : undefined;
  } catch {
    throw new Refusal(
      `The document pattern "${source}" is not a regular expression. Try one such as ^Chapter.`,
    );
  }
}

export function runningTextReader(reading: Reading): LineReader {
  const { name, options, collector } = reading;
  const pattern = documentPatternOf(options.documentPattern);
  const lines = joiningHyphens(reading);
  let afterBlank = true;
  function startDocument(title: string) {
    lines.end();
    collector.startDocument(title);
  }
  return {
    line(text, number) {
      if (pattern?.test(text)) {
        startDocument(text.trim() || `${name}, line ${number}`);
        if (text.trim()) collector.setAside('heading', text, number);
        afterBlank = false;
        return;
      }
      if (options.blankLineDocuments) {
        const isBlank = !text.trim();
        if (afterBlank && !isBlank) startDocument(`${name}, line ${number}`);
        afterBlank = isBlank;
      }
      const plain = text.includes('<')
        ? withoutTags(text, (tag) => collector.setAside('markup', tag, number))
        : text;
      lines.line(plain, number);
    },
    end: lines.end,
  };
}
