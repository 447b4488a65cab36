import type { LineAnnotation } from '../../corpus/annotation.ts';
import { Refusal } from '../../support/refusal.ts';
import { plural } from '../../support/text.ts';
import { millisecondsIn } from '../times.ts';
import { alignedTokens, type Bundle } from '../interlinear/align.ts';
import { morphFinder } from '../interlinear/morphs.ts';
import type { LineReader, Reading } from '../reader.ts';
import { keepAnalysed, Sentence, type Token } from '../interlinear/sentence.ts';
import { FIELD, type MarkerRole, markersIn, roleOf, TEXT_MARKERS, textMarker } from './toolbox-markers.ts';

interface Field {
  marker: string;
  /** None for the text itself. */
  role?: MarkerRole;
  speaker?: string;
  /** With its wrapped lines. */
  value: string;
  line: number;
}

const BUNDLE_ROLES = [
  'morphs',
  'gloss',
  'category',
  'underlying',
  'type',
  'wordGloss',
  'wordCategory',
  'status',
] as const;
const MOST_MARKERS = 500;
/** A record or a field that runs on for longer is kept as several lines. */
const MOST_FIELDS = 1000;
const LONGEST_FIELD = 20_000;

const spaced = (text: string) => text.replace(/\s{2,}|[^\S ]/g, ' ').trim();
/** Character styles, such as `|fv{…}`, become spaces, so that the columns stay where they are. */
const unstyled = (text: string) => text.replace(/\\\w+\*?|\|\w+(?=\{)/g, (style) => ' '.repeat(style.length));

function annotationOf(fields: Field[], text: Field): LineAnnotation {
  const all = (...roles: MarkerRole[]) => fields.filter(({ role }) => role && roles.includes(role));
  const first = (role: MarkerRole) =>
    all(role)
      .map(({ value }) => spaced(value))
      .at(0);
  const [begin, end] = [first('begin'), first('end')].map((time) => millisecondsIn(time ?? ''));
  const translations = all('translation', 'literal').map(({ marker, role, value }) => ({
    text: spaced(value),
    language: marker,
    literal: role === 'literal' || undefined,
  }));
  const notes = all('note').map(({ value }) => spaced(value));
  return {
    reference: first('reference'),
    speaker: first('speaker') ?? text.speaker,
    time: begin !== undefined && end !== undefined ? [begin, end] : undefined,
    translations: translations.length > 0 ? translations : undefined,
    notes: notes.length > 0 ? notes : undefined,
  };
}

/** Each text field of a record, with the first line of each kind that follows it. */
function bundlesOf(fields: Field[], chosen: string): [Field, Bundle][] {
  const bundles: [Field, Bundle][] = [];
  for (const field of fields) {
    const role = BUNDLE_ROLES.find((name) => name === field.role);
    if (field.marker === chosen) bundles.push([field, {}]);
    else if (role && bundles.length > 0) bundles[bundles.length - 1][1][role] ??= field.value;
  }
  return bundles;
}

/** Standard format markers: a field runs from its backslash code to the next, over any number of lines. */
export function toolboxReader({ name, held, options, collector, choices }: Reading): LineReader {
  const markers = markersIn(held);
  const chosen = options.marker?.replace(/^\\/, '') ?? textMarker(markers) ?? 'tx';
  const hasRecords = [...markers.keys()].some((marker) => roleOf(marker) === 'reference');
  const samples = new Map<string, string>();
  /** Other usual names of the text line, in records that lack the chosen one. */
  const rivals = new Set<string>();
  let record: Field[] = [];
  let field: Field | undefined;
  let [hasText, isTranslated, areWordsWhole] = [false, false, false];
  let unaligned = 0;
  const morphsOf = morphFinder();
  const roles = new Map([...markers.keys()].map((marker) => [marker, roleOf(marker)]));

  function tokensOf(text: string, bundle: Bundle): Token[] {
    const tokens = alignedTokens(text, bundle, morphsOf);
    if (!tokens) unaligned++;
    return tokens ?? alignedTokens(text, {}) ?? [];
  }

  function readRecord(bundles: [Field, Bundle][], about: LineAnnotation) {
    const texts = bundles.map(([{ value }]) => unstyled(value));
    const tokens = bundles.flatMap(([, bundle], at) => tokensOf(texts[at], bundle));
    if (areWordsWhole) {
      const sentence = new Sentence(collector);
      for (const token of tokens) sentence.add(token, bundles[0][0].line);
      return sentence.keep(about);
    }
    const found = texts.flatMap((text, at) =>
      text.split('\n').filter((part, below) => collector.tokens(part, bundles[at][0].line + below)),
    );
    if (found.length > 0) keepAnalysed(collector, spaced(texts.join(' ')), tokens, about);
  }

  function endRecord() {
    const bundles = bundlesOf(record, chosen);
    if (bundles.length > 0) readRecord(bundles, annotationOf(record, bundles[0][0]));
    else for (const { marker } of record) if (TEXT_MARKERS.includes(marker)) rivals.add(marker);
    [record, hasText, isTranslated] = [[], false, false];
  }

  function take(next: Field) {
    const { marker, role, value, line } = next;
    const isNewText = marker === chosen && hasText && (isTranslated || !hasRecords);
    if (isNewText || role === 'reference' || marker === 'id' || record.length === MOST_FIELDS) endRecord();
    if (marker === 'id' && marker !== chosen) collector.startDocument(spaced(value) || name);
    if (!value.trim()) return;
    if (!samples.has(marker) && samples.size < MOST_MARKERS) samples.set(marker, spaced(value.slice(0, 80)));
    if (marker === '_words') areWordsWhole = value.trim() === 'whole';
    if (role === 'media') collector.builder.describeDocument({ media: [{ url: value.trim() }] });
    // A dictionary's headwords are entries.
    if (chosen === 'lx')
      return marker === chosen && collector.entry(spaced(unstyled(value)), undefined, line);
    isTranslated ||= hasText && role === 'translation';
    hasText ||= marker === chosen;
    record.push(next);
  }

  function report() {
    const names = [...samples.keys()].filter((marker) => !marker.startsWith('_'));
    const available = names.map((value) => ({
      value,
      label: `\\${value}`,
      sample: samples.get(value) ?? '',
    }));
    if (!samples.has(chosen)) {
      throw new Refusal(
        `${name} has no text under \\${chosen}. Its markers are: ${available.map(({ label }) => label).join(' ') || 'none'}.`,
      );
    }
    choices.push({ option: 'marker', available, chosen: [chosen] });
    const others = names.filter((marker) => marker !== chosen);
    const leftOut = others.filter(
      (marker) => !/housekeeping|reference|begin|end|media/.test(roleOf(marker) ?? ''),
    );
    collector.notices.leaveOut(
      'markers',
      leftOut.map((marker) => `\\${marker}`),
    );

    const instead = (candidates: string[]) =>
      candidates.slice(0, 3).map((marker) => ({ label: `Read \\${marker} instead`, options: { marker } }));
    if (!options.marker && !TEXT_MARKERS.includes(chosen)) {
      collector.ask(
        `no marker is clearly the text, so \\${chosen} was read. Choose another marker if that is not the text.`,
        instead(others.filter((marker) => !roleOf(marker))),
      );
    } else if (!options.marker && rivals.size > 0) {
      const named = [...rivals].map((marker) => `\\${marker}`).join(' or ');
      collector.ask(
        `some records have ${named} and no \\${chosen}, and were not read.`,
        instead([...rivals]),
      );
    }
    if (unaligned > 0) {
      collector.warn(
        `the morphemes of ${plural(unaligned, 'line')} do not line up with the words, and were left out.`,
      );
    }
  }

  let lastNumber = 0;
  return {
    line(text, number) {
      const isSameLine = number === lastNumber;
      lastNumber = number;
      const start = isSameLine ? null : FIELD.exec(text);
      if (start || (field && field.value.length > LONGEST_FIELD)) {
        if (field) take(field);
        const [, marker = field?.marker ?? '', speaker, value = text] = start ?? [];
        field = {
          marker,
          role: marker === chosen ? undefined : roles.has(marker) ? roles.get(marker) : roleOf(marker),
          speaker,
          value,
          line: number,
        };
      } else if (field) field.value += isSameLine ? text : `\n${text}`;
      else if (text.trim()) collector.setAside('heading', text, number);
    },
    end() {
      if (field) take(field);
      endRecord();
      report();
    },
  };
}
