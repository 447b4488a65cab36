import { Refusal } from '../../support/refusal.ts';
import { formatCount } from '../../support/text.ts';
import { LIMITS } from '../limits.ts';
import type { Reading } from '../reader.ts';
import { keepAnalysed, Sentence } from '../interlinear/sentence.ts';
import { mostly } from '../sample.ts';
import { chooseTiers } from './choose-tiers.ts';
import type { Tier } from './tier.ts';
import { type Utterance, utterancesOf } from './utterances.ts';

/** SayMore's mark for a stretch to pass over, unclear speech, and tags such as `<p:>` or `<<laugh>>`. */
const CODE = /%ignore%|(?<!\S)(?:[xX]{3,}|<[^\s]{1,40}>)(?![^\s.,?!])|\(\([^()]{1,80}\)\)/g;
const BRACKETED = /\[[^[\]]{1,80}\]/g;

const idsOf = (tiers: { id: string }[]) => tiers.map(({ id }) => id);
const listed = (tiers: Tier[]) => idsOf(tiers).join(', ');

function detected(tiers: Tier[], { collector }: Reading): Tier[] {
  const { chosen, rivals, isSure } = chooseTiers(tiers);
  const only = (candidates: Tier[]) =>
    candidates.slice(0, 4).map(({ id }) => ({ label: `Read only ${id}`, options: { tiers: [id] } }));
  if (chosen.length === 0) {
    collector.ask(
      `no tier looks like a transcription, so ${tiers[0].id} was read. Choose another tier if that is not the text.`,
      only(tiers.slice(1)),
    );
    return [tiers[0]];
  }
  if (rivals.length > 0) {
    collector.ask(
      `${listed(chosen)} was taken for the transcription. ${listed(rivals)} may hold speech too.`,
      [
        { label: `Read ${listed(rivals)} too`, options: { tiers: idsOf([...chosen, ...rivals]) } },
        ...only(rivals),
      ],
    );
  } else if (!isSure && tiers.length > 1) {
    collector.ask(
      `the names of the tiers do not say which hold the transcription, so these were read: ${listed(chosen)}.`,
      only(chosen.length > 1 ? chosen : tiers.filter((tier) => tier !== chosen[0])),
    );
  }
  return chosen;
}

/** The tiers with these names. A file that has none of them is refused. */
export function tiersNamed<Named extends { id: string }>(
  tiers: Named[],
  wanted: string[],
  { name, collector }: Reading,
): Named[] {
  const chosen = tiers.filter(({ id }) => wanted.includes(id));
  const missing = wanted.filter((id) => !chosen.some((tier) => tier.id === id)).join(' or ');
  if (chosen.length === 0) {
    throw new Refusal(
      `${name} has no text on a tier called ${missing}. Its tiers are: ${tiers.map(({ id }) => id).join(', ')}.`,
    );
  }
  if (missing) collector.warn(`there is no text on a tier called ${missing}.`);
  return chosen;
}

/** Offers the tiers as a choice, and names those that were left out. */
export function offerTiers(
  tiers: { id: string; sample: string }[],
  chosen: { id: string }[],
  { choices, collector }: Reading,
): void {
  const available = tiers.map(({ id, sample }) => ({ value: id, label: id, sample }));
  choices.push({ option: 'tiers', available, chosen: idsOf(chosen) });
  collector.notices.leaveOut(
    'tiers',
    idsOf(tiers).filter((id) => !idsOf(chosen).includes(id)),
  );
}

const withSample = ({ id, annotations }: Tier) => ({
  id,
  sample: annotations
    .slice(0, 5)
    .map(({ value }) => value)
    .join(' | ')
    .slice(0, 80),
});

export function limitTiers(name: string, count: number): void {
  if (count > LIMITS.tiers)
    throw new Refusal(`${name} has more than ${formatCount(LIMITS.tiers)} tiers, which is the limit.`);
}

interface Conventions {
  /** The tier of words gives the tokens, which stay whole. Its parents, of the type `tx`, are the transcription. */
  areWordsWhole?: boolean;
  /** Puts annotations together into lines. */
  joined?(utterances: Utterance[]): Utterance[];
}

/** Reads the transcription from a file's tiers: those that the user chose, or else the likeliest. */
export function readTiers(all: Tier[], reading: Reading, { areWordsWhole, joined }: Conventions = {}): void {
  const { name, options, collector } = reading;
  const tiers = all.filter(({ annotations }) => annotations.length > 0);
  if (tiers.length === 0) return;
  limitTiers(name, tiers.length);
  const declared = areWordsWhole ? tiers.filter(({ type }) => type === 'tx') : [];
  const likeliest = () => (declared.length > 0 ? declared : detected(tiers, reading));
  const chosen = options.tiers?.length ? tiersNamed(tiers, options.tiers, reading) : likeliest();
  offerTiers(tiers.map(withSample), chosen, reading);
  const language = chosen.find((tier) => tier.language)?.language;
  if (language) collector.builder.describeDocument({ language });

  const utterances = utterancesOf(chosen, tiers);
  // Square brackets hold remarks such as [laughs], unless they hold the whole transcription.
  const isPhonetic = mostly(utterances, ({ text }) => /^\[.*\]$/.test(text));
  for (const { text, line, about, tokens, isDivided } of joined?.(utterances) ?? utterances) {
    if (areWordsWhole && isDivided) {
      const sentence = new Sentence(collector);
      for (const token of tokens) sentence.add(token, line);
      sentence.keep(about);
      continue;
    }
    const uncoded = collector.without(CODE, 'code', text, line);
    const spoken = isPhonetic ? uncoded : collector.without(BRACKETED, 'code', uncoded, line);
    if (collector.tokens(spoken, line)) keepAnalysed(collector, spoken, tokens, about);
  }
}
