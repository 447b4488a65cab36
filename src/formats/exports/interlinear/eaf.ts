import { append } from '../../../support/collections.ts';
import { Refusal } from '../../../support/refusal.ts';
import { asUri, element, escaped, opening, XML_DECLARATION } from '../markup.ts';
import { type Annotation, annotator, type TierKind } from './eaf-tiers.ts';
import type { InterlinearText, InterlinearTexts, TextLine } from './texts.ts';

/** ELAN needs times, so a line that has none is given this many milliseconds. */
const PLACEHOLDER = 1000;
/** The schema gives a time 32 bits and no sign. */
const LATEST = 2 ** 32 - 1;
const MOST_OVERLAPPING = 50;
/** The same export must be the same bytes. */
const NO_DATE = '1980-01-01T00:00:00Z';

interface PlacedLine {
  line: TextLine;
  /** The name of the text that starts here. */
  heading?: string;
  time: readonly [start: number, end: number];
  /** The numbers of its first time slot and its first annotation. */
  slot: number;
  id: number;
}

/** One speaker's tiers. Annotations on a tier may not overlap, so a speaker may need several sets. */
interface TierSet {
  speaker?: string;
  suffix: string;
  lines: PlacedLine[];
  kinds: Set<TierKind>;
}

export const hasTimes = ({ lines }: InterlinearText): boolean => lines.some(({ time }) => time);

/** Praat's times may be negative, and a time that was typed may be anything. */
export const hasUnfitTime = ({ time }: TextLine): boolean =>
  time !== undefined && !(time[0] >= 0 && time[0] <= time[1] && time[1] <= LATEST);

/** Times that ELAN can hold are never moved. A line without them follows the one before it, and a text without them all before it. */
function placed(texts: InterlinearText[]): PlacedLine[] {
  const all: PlacedLine[] = [];
  let latest = 0;
  for (const text of texts) {
    let end = hasTimes(text) ? 0 : latest;
    for (const [at, line] of text.lines.entries()) {
      const time = line.time && !hasUnfitTime(line) ? line.time : ([end, end + PLACEHOLDER] as const);
      all.push({ line, heading: at === 0 ? text.name : undefined, time, slot: 2 * all.length + 1, id: 0 });
      end = time[1];
      latest = Math.max(latest, end);
    }
  }
  return all;
}

function tierSets(lines: PlacedLine[]): TierSet[] {
  const bySpeaker = new Map<string | undefined, TierSet[]>();
  const suffixes = new Set<string>();
  for (const each of lines.toSorted((a, b) => a.time[0] - b.time[0])) {
    const { speaker } = each.line;
    const free = bySpeaker.get(speaker)?.find(({ lines }) => lines[lines.length - 1].time[1] <= each.time[0]);
    if (free) {
      free.lines.push(each);
      continue;
    }
    if (bySpeaker.get(speaker)?.length === MOST_OVERLAPPING) {
      throw new Refusal(
        `More than ${MOST_OVERLAPPING} lines of one speaker overlap in time, which is too many for one ELAN file. Export one text at a time.`,
      );
    }
    const plain = speaker ? `@${speaker}` : '';
    let suffix = plain;
    for (let number = 2; suffixes.has(suffix); number++) suffix = `${plain} ${number}`;
    suffixes.add(suffix);
    append(bySpeaker, speaker, { speaker, suffix, lines: [each], kinds: new Set<TierKind>() });
  }
  return [...bySpeaker.values()].flat();
}

function annotationElement({ value, parent, previous }: Annotation, at: number, { id, slot }: PlacedLine) {
  const content = element('ANNOTATION_VALUE', {}, escaped(value));
  const ANNOTATION_ID = `a${id + at}`;
  const inner =
    parent === undefined
      ? element(
          'ALIGNABLE_ANNOTATION',
          { ANNOTATION_ID, TIME_SLOT_REF1: `ts${slot}`, TIME_SLOT_REF2: `ts${slot + 1}` },
          content,
        )
      : element(
          'REF_ANNOTATION',
          {
            ANNOTATION_ID,
            ANNOTATION_REF: `a${id + parent}`,
            PREVIOUS_ANNOTATION: previous === undefined ? undefined : `a${id + previous}`,
          },
          content,
        );
  return element('ANNOTATION', {}, inner);
}

function* headerLines({ texts, about }: InterlinearTexts, lastId: number) {
  yield '  <HEADER MEDIA_FILE="" TIME_UNITS="milliseconds">';
  const media = new Map(
    texts.flatMap(({ media = [] }) => media.map(({ url, type }) => [url, type] as const)),
  );
  for (const [url, type] of media) {
    const MIME_TYPE = type ?? (/\.wav$/i.test(url) ? 'audio/x-wav' : 'unknown');
    yield `    ${element('MEDIA_DESCRIPTOR', { MEDIA_URL: asUri(url), MIME_TYPE })}`;
  }
  const properties = { about: about.join('. '), words: 'whole', lastUsedAnnotationId: String(lastId) };
  for (const [NAME, value] of Object.entries(properties))
    yield `    ${element('PROPERTY', { NAME }, escaped(value))}`;
  yield '  </HEADER>';
}

function* typeLines(kinds: TierKind[]) {
  for (const { type, parent, divides } of new Map(kinds.map((kind) => [kind.type, kind])).values()) {
    yield element('LINGUISTIC_TYPE', {
      LINGUISTIC_TYPE_ID: type,
      TIME_ALIGNABLE: String(!parent),
      CONSTRAINTS: parent && (divides ? 'Symbolic_Subdivision' : 'Symbolic_Association'),
      GRAPHIC_REFERENCES: 'false',
    });
  }
  for (const LANG_ID of new Set(kinds.flatMap(({ language }) => language ?? [])))
    yield element('LANGUAGE', { LANG_ID });
  for (const STEREOTYPE of ['Symbolic_Subdivision', 'Symbolic_Association'])
    yield element('CONSTRAINT', { STEREOTYPE });
}

/**
 * ELAN's annotation format, version 3.0. The file goes tier by tier, so each line is gone through once for each of
 * its tiers, and the annotations are never all held.
 */
export function* eafLines(file: InterlinearTexts): Iterable<string> {
  const { annotationsOf, kinds } = annotator(file.language, file.tagOf);
  const lines = placed(file.texts);
  const sets = tierSets(lines);
  let count = 0;
  for (const set of sets) {
    for (const each of set.lines) {
      const annotations = annotationsOf(each.line, each.heading);
      for (const { kind } of annotations) set.kinds.add(kind);
      each.id = count + 1;
      count += annotations.length;
    }
  }

  const root = opening('ANNOTATION_DOCUMENT', {
    ...{ AUTHOR: '', DATE: NO_DATE, FORMAT: '3.0', VERSION: '3.0' },
    'xmlns:xsi': 'http://www.w3.org/2001/XMLSchema-instance',
    'xsi:noNamespaceSchemaLocation': 'http://www.mpi.nl/tools/elan/EAFv3.0.xsd',
  });
  yield* [XML_DECLARATION, root, ...headerLines(file, count), '  <TIME_ORDER>'];
  const slots = lines.flatMap(({ time, slot }) => time.map((value, at) => [slot + at, value]));
  for (const [slot, TIME_VALUE] of slots.sort((a, b) => a[1] - b[1]))
    yield `    ${element('TIME_SLOT', { TIME_SLOT_ID: `ts${slot}`, TIME_VALUE })}`;
  yield '  </TIME_ORDER>';
  for (const set of sets) {
    for (const kind of kinds().filter((each) => set.kinds.has(each))) {
      const tier = opening('TIER', {
        TIER_ID: kind.name + set.suffix,
        LINGUISTIC_TYPE_REF: kind.type,
        PARENT_REF: kind.parent && kind.parent.name + set.suffix,
        PARTICIPANT: set.speaker,
        LANG_REF: kind.language,
      });
      yield `  ${tier}`;
      for (const each of set.lines)
        for (const [at, own] of annotationsOf(each.line, each.heading).entries())
          if (own.kind === kind) yield `    ${annotationElement(own, at, each)}`;
      yield '  </TIER>';
    }
  }
  for (const line of typeLines(kinds())) yield `  ${line}`;
  yield '</ANNOTATION_DOCUMENT>';
}
