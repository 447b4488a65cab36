import type { LineReader, Reading } from '../reader.ts';

/** Hyphens, the soft hyphen, and what OCR and Fraktur print for them. */
const HYPHENS = '-\u2010\u00ad¬⸗\u058a';
const BROKEN = new RegExp(`([\\p{L}\\p{M}]+)([${HYPHENS}])$`, 'u');
const CONTINUED = /^[\p{L}\p{M}]+/u;
const AROUND_HYPHEN = /([\p{L}\p{M}]{1,60})[-\u2010]( ?)(?=([\p{L}\p{M}]{1,60}))/gu;
/** The longest beginning of a broken word. */
const REACH = 100;

/** How the text uses hyphens inside its lines: `well-known`, and `- and` for one that stands for a missing part. */
function hyphenUses(lines: string[]): Set<string> {
  const uses = new Set<string>();
  for (const line of lines) {
    if (!/[-\u2010]./.test(line)) continue;
    for (const [, left, space, right] of line.toLowerCase().matchAll(AROUND_HYPHEN))
      uses.add(space ? `- ${right}` : `${left}-${right}`);
  }
  return uses;
}

/**
 * Counts lines of running text, and joins a word that is hyphenated at the end of one. The hyphen stays in a
 * reduplication, and where the text has that word with a hyphen elsewhere. `end` may be called between texts.
 */
export function joiningHyphens({ held, options, collector }: Reading): Required<LineReader> {
  const isOff = options.splitAtLineEnds || collector.orthography.wordChars.includes('-');
  let waiting: { text: string; number: number; left: string; hyphen: string } | undefined;
  let uses: Set<string> | undefined;

  /** What stands between the parts, if they are one word. */
  function linkOf(left: string, hyphen: string, right: string): string | undefined {
    if (hyphen === '\u00ad') return '';
    uses ??= hyphenUses(held);
    const [first, second] = [left.toLowerCase(), right.toLowerCase()];
    if (uses.has(`${first}-${second}`)) return '-';
    if (collector.builder.has(first + second)) return '';
    if (first === second && first.length > 2) return '-';
    const startsAnew = /^\p{Lu}/u.test(right) && /\p{Ll}/u.test(left + right);
    return startsAnew || uses.has(`- ${second}`) ? undefined : '';
  }

  function end() {
    if (waiting) collector.text(waiting.text, waiting.number);
    waiting = undefined;
  }

  /** Moves the rest of the broken word up to the waiting line, and returns what is left of this one. */
  function joined({ text, number, left, hyphen }: NonNullable<typeof waiting>, line: string): string {
    const next = line.trimStart();
    const right = CONTINUED.exec(next)?.[0];
    // Lines of one word each, all ending in hyphens, are a list of prefixes.
    const isList = !text.includes(' ') && /^\S+-$/.test(next);
    const link = right === undefined || isList ? undefined : linkOf(left, hyphen, right);
    if (link === undefined) return line;
    const length = next.search(/\s|$/);
    waiting = { text: text.slice(0, -1) + link + next.slice(0, length), number, left, hyphen };
    const done = 'Words hyphenated at the end of a line were joined';
    collector.notices.tally(
      done,
      () => `as when "${left}- ${right}" became "${left + link + right}"`,
      'splitAtLineEnds',
    );
    return next.slice(length).trimStart();
  }

  return {
    line(line, number) {
      const text = waiting ? joined(waiting, line) : line;
      end();
      const trimmed = text.trimEnd();
      const mayBreak = !isOff && trimmed !== '' && HYPHENS.includes(trimmed[trimmed.length - 1]);
      const broken = mayBreak ? BROKEN.exec(trimmed.slice(-REACH)) : null;
      if (broken) waiting = { text: trimmed, number, left: broken[1], hyphen: broken[2] };
      else collector.text(text, number);
    },
    end,
  };
}
