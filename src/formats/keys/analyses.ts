import { type Analysed, type AnswerKey, merged } from '../../corpus/answer-key.ts';
import { tagged, untagged } from '../../grammar/role.ts';
import { badLine, type KeyLine, most, quoted } from './key-lines.ts';

/** Morpho Challenge 2010 pairs each morph with its label. `\:` is a colon, and `~` is nothing. */
const MORPH_AND_LABEL = /^((?:\\.|[^\\:])+):(.+)$/;
/** Signs that programs put on their morphs: `+ed`, `un+`, `walk/STM`. */
const DECORATION = /^\+(?=.)|(?<=.)\+$|\/(PRE|STM|SUF|ZZZ)$/g;
const ROLE_TAG = /.\/(PRE|STM|SUF|ZZZ)$/;

const tokensOf = (text: string) => text.split(/\s+/).filter(Boolean);
const spells = (word: string, morphs: string[]) => morphs.join('') === word;

/** `walk ed`, or with a sign at each cut, `walk-ed`. A sign that the word itself has is a letter. */
function morphsIn(word: string, text: string): string[] {
  const tokens = tokensOf(text);
  const signed = text.replace(/ ([-=+|·.]) /g, '$1').trim();
  if (spells(word, tokens) || /\s/.test(signed)) return tokens;
  const morphs = [''];
  let at = 0;
  for (const character of signed.split('')) {
    if (character === word[at]) morphs[morphs.length - 1] += word[at++];
    else if ('-=+|·.'.includes(character)) morphs.push('');
    else return tokens;
  }
  return at === word.length ? morphs.filter(Boolean) : tokens;
}

function alternativesOf(word: string, text: string): string[][] {
  const whole = morphsIn(word, text);
  if (!/[,@]/.test(text) || spells(word, whole)) return [whole];
  // SIGMORPHON 2022 writes `ab @@solv @@ent`.
  const plain = text.replaceAll(' @@', ' ');
  const tight = plain.split(',').map((each) => morphsIn(word, each));
  if (tight.every((morphs) => spells(word, morphs))) return tight;
  return plain.split(/(?<=\S),\s+/).map((each) => morphsIn(word, each));
}

function entryOf(line: KeyLine): Analysed {
  const [word, analysis] = line.fields;
  if (word === '') throw badLine(line, 'there is no word before the tab');
  if (!analysis)
    throw badLine(line, `${quoted(word)} has no analysis. Write the word, a tab, then its morphs`);
  if (analysis.endsWith(',') && !word.endsWith(','))
    throw badLine(line, 'there is no analysis after the last comma');
  return [word, alternativesOf(word, analysis)];
}

function unpaired(line: KeyLine, tokens: string[], half: 'morph' | 'label'): string[] {
  const halves = tokens.map((token) => {
    const pair = MORPH_AND_LABEL.exec(token);
    if (!pair) throw badLine(line, `${quoted(token)} is not morph:label, as on the other lines`);
    return half === 'morph' ? pair[1].replace(/\\(.)/g, '$1') : pair[2];
  });
  const present = halves.filter((text) => text !== '~');
  if (present.length === 0 && half === 'morph') throw badLine(line, 'the analysis has no morph');
  return present.length > 0 ? present : halves;
}

/** The analyses in which every morph has one of FlatCat's tags. */
function withRoles(entries: readonly Analysed[]): Analysed[] {
  const plain = (token: string) => tagged({ ...untagged(token), form: token.replace(DECORATION, '') });
  return entries.flatMap(([word, analyses]): Analysed[] => {
    const kept = analyses.filter(
      (tokens) => !spells(word, tokens) && tokens.every((token) => ROLE_TAG.test(token)),
    );
    return kept.length > 0 ? [[word, kept.map((tokens) => tokens.map(plain))]] : [];
  });
}

/** `word<TAB>analysis, alternative`. They are segmentations if every analysis spells its word, else labels. */
export function readAnalyses(name: string, lines: KeyLine[]): AnswerKey {
  const entries = lines.map(entryOf);
  const isSpelt = ([word, analyses]: Analysed) => analyses.every((each) => spells(word, each));
  if (entries.every(isSpelt)) return { name, kind: 'segmentations', words: merged(entries) };

  const rewritten = (rewrite: (tokens: string[], line: KeyLine, word: string) => string[]) =>
    entries.map(([word, analyses], at): Analysed => [
      word,
      analyses.map((each) => rewrite(each, lines[at], word)),
    ]);

  const isPaired = most(
    entries,
    ([word, [first]]) => !spells(word, first) && first.every((token) => MORPH_AND_LABEL.test(token)),
  );
  const labels = isPaired ? rewritten((tokens, line) => unpaired(line, tokens, 'label')) : entries;
  const morphs = rewritten((tokens, line, word) => {
    if (isPaired) return unpaired(line, tokens, 'morph');
    return spells(word, tokens) ? tokens : tokens.map((token) => token.replace(DECORATION, ''));
  });

  const odd = morphs.findIndex((entry) => !isSpelt(entry));
  if (odd >= 0) {
    const [word, written] = entries[odd];
    const analysis = written[morphs[odd][1].findIndex((each) => !spells(word, each))];
    const misspelt = `${lines[odd].place}: ${quoted(analysis.join(' '))} does not spell ${quoted(word)}`;
    return { name, kind: 'labels', words: merged(labels), misspelt };
  }
  const roles = isPaired ? [] : merged(withRoles(entries));
  return {
    name,
    kind: 'segmentations',
    words: merged(morphs),
    labels: merged(labels),
    ...(roles.length > 0 && { roles }),
  };
}

const withFields = (line: KeyLine, ...fields: string[]): KeyLine => ({ ...line, fields });

/** Morfessor's annotations have a space where the other formats have a tab. */
export function fromAnnotation(line: KeyLine): KeyLine {
  const [word, ...analysis] = tokensOf(line.fields.join(' '));
  return withFields(line, word, analysis.join(' '));
}

/** Whether the line is a word and then the morphs that spell it, with a tab or a space between. */
export function isAnnotation(line: KeyLine): boolean {
  const [word, analysis] = fromAnnotation(line).fields;
  return spells(word, alternativesOf(word, analysis)[0]);
}

/** Morfessor's output leaves the word out: `walk ed`, or with a count, `3 walk + ed`. */
export function fromMorphs(line: KeyLine, counted: boolean): KeyLine {
  const morphs = tokensOf(line.fields.join(' ').replaceAll(' + ', ' ')).slice(counted ? 1 : 0);
  return withFields(line, morphs.map((morph) => morph.replace(DECORATION, '')).join(''), morphs.join(' '));
}
