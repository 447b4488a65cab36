import type { Translation } from '../../corpus/annotation.ts';
import type { Corpus } from '../../corpus/corpus.ts';
import type { Languages } from '../../formats/exports/interlinear/texts.ts';
import { Refusal } from '../../support/refusal.ts';

const TAG = /^[a-z]{2,3}(?:-[a-z\d]{1,40})*$/i;
/** Names of Toolbox markers and ELAN tiers that have the shape of a tag. */
const MARKER = /^(?:ft.?|f[en]|t[enrl]|lit|lt)$/;

const firstTag = (tags: (string | undefined)[]) => tags.find((tag) => tag && TAG.test(tag));

/** The user's tags, or else the files' own. `qaa` is the tag for a language that has none. */
export function languagesOf({ documents, orthography }: Corpus, chosen: Partial<Languages> = {}): Languages {
  for (const tag of [chosen.language, chosen.glossLanguage])
    if (tag && !TAG.test(tag))
      throw new Refusal(`"${tag}" is not a language tag. Give one such as en, usp or qaa-x-abc.`);
  const sources = documents.map(({ source }) => source);
  const texts = [chosen.language, ...sources.map((source) => source?.language), orthography.locale];
  const glosses = [chosen.glossLanguage, ...sources.map((source) => source?.glossLanguage)];
  return { language: firstTag(texts) ?? 'qaa', glossLanguage: firstTag(glosses) ?? 'en' };
}

/**
 * Gives each translation a language tag. Where a file has only markers, the first is taken for the language of the
 * glosses, and the others get private tags, since FLEx keeps one translation in each language.
 */
export function translationTagger({ documents }: Corpus, glossLanguage: string) {
  const tags = new Map<string, string>();
  const keyOf = ({ language, literal }: Translation) => `${literal ?? false} ${language}`;
  const unnamed = { free: 0, literal: 0 };
  for (const { annotations, source } of documents) {
    for (const translation of annotations?.flatMap((line) => line?.translations ?? []) ?? []) {
      if (tags.has(keyOf(translation))) continue;
      const label = translation.language?.replace(/^ft_/, '') ?? '';
      const isMarker = label === translation.language && !source?.language && MARKER.test(label);
      if (TAG.test(label) && !isMarker) tags.set(keyOf(translation), label);
      else {
        const number = ++unnamed[translation.literal ? 'literal' : 'free'];
        tags.set(keyOf(translation), number === 1 ? glossLanguage : `qaa-x-tr${number}`);
      }
    }
  }
  return (translation: Translation): string => tags.get(keyOf(translation)) ?? glossLanguage;
}
