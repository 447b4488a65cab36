import type { DocumentSource } from '../../corpus/annotation.ts';
import { append, lowerBound } from '../../support/collections.ts';
import { limitTiers, readTiers } from '../tiers/read-tiers.ts';
import { type Annotation, lineage, type Tier } from '../tiers/tier.ts';
import type { LineReader, Reading } from '../reader.ts';
import { xmlReader } from '../xml.ts';

interface Written extends Annotation {
  id: string;
  /** On a symbolic tier: the parent annotation, and the sibling before. */
  parent?: string;
  previous?: string;
  /** On a time-aligned tier: time slots. */
  from?: string;
  to?: string;
}

type WrittenTier = Tier & { parentId?: string; written: Written[] };

/** The parts of each annotation of the parent tier, in order: by reference, by shared time slots, or by time. */
function partsFinder(parts: Written[]): (whole: Written) => Written[] {
  const keyed = (key: (part: Written) => string | undefined) =>
    new Map(parts.filter(key).map((part) => [key(part), part]));
  const followers = keyed((part) => part.previous);
  const starting = keyed((part) => part.from);
  const firsts = new Map<string | undefined, Written[]>();
  for (const part of parts.filter(({ parent, previous }) => parent && !previous))
    append(firsts, part.parent, part);
  const timed = parts.filter(({ from, time }) => from && time).sort((a, b) => startOf(a) - startOf(b));
  const starts = timed.map(startOf);
  const taken = new Set<Written>();

  function chain(first: Written | undefined, whole: Written): Written[] {
    const found: Written[] = [];
    for (let part = first; part && !taken.has(part);) {
      taken.add(part);
      found.push(part);
      part = followers.get(part.id) ?? (part.to === whole.to ? undefined : starting.get(part.to));
    }
    return found;
  }

  return (whole) => {
    const referring = firsts.get(whole.id);
    if (referring) return referring.flatMap((first) => chain(first, whole));
    const chained = chain(starting.get(whole.from), whole);
    if (!whole.time || chained.at(-1)?.to === whole.to || timed.length < parts.length) return chained;
    return timed.slice(lowerBound(starts, whole.time[0]), lowerBound(starts, whole.time[1]));
  };
}

const startOf = ({ time }: Written) => time?.[0] ?? 0;

/** Ties annotations to their parents and their times. An empty one may still carry others. */
function link(tiers: WrittenTier[], slots: Map<string | undefined, number>): void {
  const byId = new Map(tiers.map((tier) => [tier.id, tier]));
  for (const tier of tiers) tier.parent = byId.get(tier.parentId ?? '');
  for (const tier of tiers.toSorted((a, b) => lineage(a).length - lineage(b).length)) {
    for (const annotation of tier.written) {
      const [start, end] = [slots.get(annotation.from), slots.get(annotation.to)];
      if (start !== undefined && end !== undefined) annotation.time = [start, end];
    }
    const partsOf = partsFinder(tier.written);
    for (const whole of byId.get(tier.parentId ?? '')?.written ?? []) {
      const parts = partsOf(whole);
      for (const part of parts) part.time ??= whole.time;
      if (parts.length === 1 && parts[0].parent) [parts[0].from, parts[0].to] = [whole.from, whole.to];
      const filled = parts.filter(({ value }) => value);
      if (filled.length > 0) (whole.children ??= new Map()).set(tier, filled);
    }
    tier.annotations = tier.written.filter(({ value }) => value);
    tier.carriers = tier.written;
  }
}

/** ELAN annotation files. The tiers to read can be chosen only once all have been seen. */
export function elanReader(reading: Reading): LineReader {
  const tiers: WrittenTier[] = [];
  const slots = new Map<string | undefined, number>();
  const source: DocumentSource = {};
  let areWordsWhole = false;
  return xmlReader(reading.name, {
    open({ name, attributes }) {
      const { TIME_SLOT_ID: slot, TIME_VALUE: time = '', MEDIA_URL: url } = attributes;
      if (slot && /^\d{1,12}$/.test(time)) slots.set(slot, Number(time));
      if (url) (source.media ??= []).push({ url, type: attributes.MIME_TYPE });
      if (name !== 'TIER') return;
      const participant = attributes.PARTICIPANT?.trim();
      tiers.push({
        id: attributes.TIER_ID ?? '',
        type: attributes.LINGUISTIC_TYPE_REF ?? '',
        parentId: attributes.PARENT_REF,
        participant: /^(?:unknown|\*+)?$/i.test(participant ?? '') ? undefined : participant,
        language: attributes.LANG_REF,
        annotations: [],
        written: [],
      });
    },
    close({ name, attributes: { NAME: property }, parent, text, line }) {
      if (name === 'PROPERTY' && property === 'words') areWordsWhole = text.trim() === 'whole';
      if (name !== 'ANNOTATION_VALUE' || !parent) return;
      const { attributes } = parent;
      tiers.at(-1)?.written.push({
        id: attributes.ANNOTATION_ID ?? '',
        value: text.replace(/\s+/g, ' ').trim(),
        line,
        parent: attributes.ANNOTATION_REF,
        previous: attributes.PREVIOUS_ANNOTATION,
        from: attributes.TIME_SLOT_REF1,
        to: attributes.TIME_SLOT_REF2,
      });
    },
    end() {
      limitTiers(reading.name, tiers.length);
      link(tiers, slots);
      if (source.media) reading.collector.builder.describeDocument(source);
      readTiers(tiers, reading, { areWordsWhole });
    },
  });
}
