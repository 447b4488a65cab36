import { FORMATS, type ReadOptions } from '../formats/read-options.ts';
import { type ReadReport, REASONS } from '../formats/read-report.ts';
import { formatCount } from '../support/text.ts';

const spelt = (option: string, link: string) =>
  option.replace(/[A-Z]/g, (capital) => link + capital.toLowerCase());
const flagOf = (option: string) => `--${option === 'tiers' ? 'tier' : spelt(option, '-')}`;

/** As a POSIX shell wants it, since a tier's name may hold anything. */
function quoted(value: string): string {
  if (/^[\p{L}\p{N}@._:-]+$/u.test(value)) return value;
  return /["$`\\!]/.test(value) ? `'${value.replaceAll("'", "'\\''")}'` : `"${value}"`;
}

function flagsFor(options: ReadOptions): string {
  return Object.entries(options)
    .flatMap(([option, given]: [string, unknown]) =>
      [given ?? []]
        .flat()
        .map((value) => (value === true ? flagOf(option) : `${flagOf(option)} ${quoted(String(value))}`)),
    )
    .join(' ');
}

/** The lines that say how a corpus was read. */
export function* notesOn(report: ReadReport, verbose: boolean): Generator<string> {
  const { files, warnings, questions, notes, setAside } = report;
  for (const { name, format, encoding, choices } of files) {
    const chosen = choices.map(({ option, available, chosen }) => {
      const labels = available.filter(({ value }) => chosen.includes(value)).map(({ label }) => label);
      return `${spelt(option, ' ')}: ${labels.join(', ')}`;
    });
    const how = [FORMATS[format], encoding, ...chosen].filter(Boolean).join('; ');
    if (verbose || (chosen.length > 0 && files.length === 1)) yield `${name}: ${how}`;
  }
  const answersTo = new Map(questions.map(({ text, answers }) => [text, answers]));
  for (const warning of warnings) {
    yield `Warning: ${warning}`;
    for (const { label, options } of answersTo.get(warning) ?? []) yield `  ${label}: ${flagsFor(options)}`;
  }
  for (const { text, option } of notes)
    yield option ? `${text} To change that, use ${flagOf(option)}.` : text;
  for (const { reason, count, entries } of setAside) {
    const listed = verbose ? entries : entries.slice(0, 3);
    yield `Set aside ${formatCount(count)} (${REASONS[reason]}):`;
    for (const { file, line, text } of listed) yield `  ${file}, line ${line}: ${text}`;
    const more = count - listed.length;
    if (more > 0) yield `  and ${formatCount(more)} more${verbose ? '' : ' (--verbose lists them)'}`;
  }
}
