import type { DocumentSource, LineAnnotation } from '../../corpus/annotation.ts';
import { plural } from '../../support/text.ts';
import { isGuess } from '../interlinear/align.ts';
import { type MorphSlot, morphsIn, UNKNOWN } from '../interlinear/morphs.ts';
import type { LineReader, Reading } from '../reader.ts';
import { Sentence, type Token } from '../interlinear/sentence.ts';
import { WritingSystems } from './writing-systems.ts';
import { type XmlElement, xmlReader } from '../xml.ts';

interface Item {
  type: string;
  language: string;
  text: string;
  isGuess: boolean;
}

/** By place and not by name, since some exports call a phrase `word`. */
const LEVELS = new Map([
  ['phrases', 'phrase'],
  ['words', 'word'],
  ['morphemes', 'morph'],
]);
const levelOf = (element: XmlElement | undefined) => LEVELS.get(element?.parent?.name ?? '');

const ofType = (items: Item[], ...types: string[]) => items.filter(({ type }) => types.includes(type));
const orNone = <T>(items: T[]) => (items.length > 0 ? items : undefined);

function annotationOf({ attributes }: XmlElement, items: Item[]): LineAnnotation {
  const [begin, end] = [attributes['begin-time-offset'], attributes['end-time-offset']].map((time) =>
    /^\d{1,12}$/.test(time ?? '') ? Number(time) : undefined,
  );
  return {
    reference: ofType(items, 'segnum')[0]?.text,
    speaker: attributes.speaker || undefined,
    time: begin !== undefined && end !== undefined ? [begin, end] : undefined,
    translations: orNone(
      ofType(items, 'gls', 'lit').map(({ type, text, language }) => ({
        text,
        language,
        literal: type === 'lit' || undefined,
      })),
    ),
    notes: orNone(ofType(items, 'note').map(({ text }) => text)),
  };
}

/** FLEx interlinear texts. A phrase is read from its words, or from its own text if it was never analysed. */
export function flextextReader(reading: Reading): LineReader {
  const { name, collector } = reading;
  const systems = new WritingSystems(reading);
  const items = new Map<XmlElement | undefined, Item[]>();
  /** The text of the open item, which may lie in runs of several styles. */
  let itemText: string | undefined;
  let source: DocumentSource = {};
  let isTitled = false;
  let tokens: [Token, line: number][] = [];
  let hasWords = false;
  let morphs: MorphSlot[] = [];
  let areMorphsGuessed = false;
  let [foreignWords, guesses] = [0, 0];

  const formIn = (own: Item[], type: string) =>
    ofType(own, type).find(({ language }) => language === systems.chosen)?.text;

  /** In the text's first language of analysis, or else in any. */
  function analysisIn(own: Item[], type: string): string | undefined {
    const given = ofType(own, type).filter(({ text }) => !UNKNOWN.test(text));
    if (type === 'gls') source.glossLanguage ??= given[0]?.language;
    return (given.find(({ language }) => language === source.glossLanguage) ?? given[0])?.text;
  }

  function endItem({ attributes: { type = '', lang = '', analysisStatus }, parent }: XmlElement) {
    const text = itemText?.replace(/\s+/g, ' ').trim();
    itemText = undefined;
    if (!text) return;
    if (type === 'title' && !isTitled && parent?.name === 'interlinear-text') {
      collector.nameDocument(text);
      isTitled = true;
    }
    if (type === 'txt' && levelOf(parent)) systems.meet(lang, text);
    items.get(parent)?.push({ type, language: lang, text, isGuess: isGuess(analysisStatus) });
  }

  function endMorph({ attributes: { type } }: XmlElement, own: Item[]) {
    const underlying = formIn(own, 'cf');
    const [gloss, category] = [analysisIn(own, 'gls'), analysisIn(own, 'msa')];
    morphs.push({ form: formIn(own, 'txt') ?? underlying ?? '', underlying, gloss, category, type });
    areMorphsGuessed ||= ofType(own, 'txt').some((item) => item.isGuess);
  }

  function endWord({ line }: XmlElement, own: Item[]) {
    const text = formIn(own, 'txt') ?? morphs.map(({ form }) => form.replace(/[-=*~∅]/g, '')).join('');
    for (const { text } of ofType(own, 'punct')) tokens.push([{ text }, line]);
    if (!text && ofType(own, 'txt').length > 0) foreignWords++;
    if (!text) return;
    // A morph with no form leaves the analysis incomplete.
    const known = morphs.every(({ form }) => form) ? morphsIn(text, morphs) : [];
    const guessed = known.length > 0 ? areMorphsGuessed : own.some((item) => item.isGuess);
    const sure = guessed ? own : own.filter((item) => !item.isGuess);
    const [gloss, category] = [analysisIn(sure, 'gls'), analysisIn(sure, 'pos')];
    tokens.push([{ text, morphs: known, gloss, category, guessed: guessed || undefined }, line]);
    hasWords = true;
    if (guessed) guesses++;
  }

  function endPhrase(element: XmlElement, own: Item[]) {
    const about = annotationOf(element, own);
    const text = formIn(own, 'txt') ?? '';
    if (!hasWords) return collector.text(text, element.line, about);
    const sentence = new Sentence(collector);
    for (const token of tokens) sentence.add(...token);
    sentence.keep(about);
  }

  return xmlReader(name, {
    open(element) {
      const level = levelOf(element);
      const { location, analysisStatus } = element.attributes;
      if (level) items.set(element, []);
      if (level === 'phrase') [tokens, hasWords] = [[], false];
      if (level === 'word') [morphs, areMorphsGuessed] = [[], false];
      if (element.name === 'item') itemText = '';
      if (element.name === 'morphemes') areMorphsGuessed = isGuess(analysisStatus);
      if (element.name === 'media' && location) (source.media ??= []).push({ url: location });
      if (element.name !== 'interlinear-text') return;
      collector.startDocument(`${name}, line ${element.line}`);
      [isTitled, source] = [false, {}];
    },
    text(text) {
      if (itemText !== undefined) itemText += text;
    },
    close(element) {
      const [level, own = []] = [levelOf(element), items.get(element)];
      items.delete(element);
      if (element.name === 'item') endItem(element);
      else if (level === 'morph') endMorph(element, own);
      else if (level === 'word') endWord(element, own);
      else if (level === 'phrase') endPhrase(element, own);
      else if (element.name === 'interlinear-text')
        collector.builder.describeDocument({ ...source, language: systems.chosen || undefined });
    },
    end() {
      systems.report();
      if (foreignWords > 0)
        collector.warn(
          `left out ${plural(foreignWords, 'word')} not in the writing system ${systems.chosen}.`,
        );
      if (guesses > 0)
        collector.notices.note(
          'Analyses that the file marks as guesses are kept as guesses, and enter no answer key.',
        );
    },
  });
}
