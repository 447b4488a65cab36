import { type FileLabel, type FileLabels, NO_LABELS, type SourceMorph } from '../../corpus/annotation.ts';
import type { AnswerKey } from '../../corpus/answer-key.ts';
import type { Corpus } from '../../corpus/corpus.ts';
import { annotatedWords } from '../../corpus/line-words.ts';
import { letterSplitter } from '../../corpus/orthography.ts';
import { normaliseWord } from '../../corpus/tokenise.ts';
import { morphsOf } from '../../grammar/morph-table.ts';
import { type Role, rolesAround, untagged } from '../../grammar/role.ts';
import { cutsBetween } from '../../corpus/decisions.ts';
import { append, tallyOf } from '../../support/collections.ts';
import { inBatches, type Task } from '../../support/task.ts';
import { wordTest } from '../run/predictions.ts';
import type { Workspace } from '../run/workspace.ts';
import { align } from './align.ts';
import type { SuppliedFiles } from './supplied-files.ts';

type Entry = [word: string, morphs: SourceMorph[]];

/** The commonest analysis of each word. */
function entriesOfTexts(corpus: Corpus): Entry[] {
  const tokens = new Map<string, SourceMorph[][]>();
  for (const [word, { morphs, guessed }] of annotatedWords(corpus))
    if (morphs?.length && !guessed) append(tokens, word, morphs);
  return Array.from(tokens, ([word, all]) => {
    const written = all.map((morphs) => JSON.stringify(morphs));
    const [[commonest]] = [...tallyOf(written)].sort((a, b) => b[1] - a[1]);
    return [word, all[written.indexOf(commonest)]];
  });
}

/** The first analysis of each word. The labels of `morph:label` pairs serve as glosses. */
function entriesOfKey(key: AnswerKey): Entry[] {
  if (key.kind === 'clusters' || key.kind === 'classes') return [];
  const { roles, labels }: Partial<AnswerKey & { kind: 'segmentations' }> = key.kind === 'labels' ? {} : key;
  const [rolesOf, labelsOf] = [new Map(roles), new Map(labels)];
  return key.words.map(([word, [forms]]) => {
    const roled = rolesOf.get(word)?.map((tokens) => tokens.map(untagged));
    const same = roled?.find((morphs) => morphs.map(({ form }) => form).join(' ') === forms.join(' '));
    const named = labelsOf.get(word)?.[0];
    const glosses = !roled && named?.length === forms.length ? named : forms;
    return [
      word,
      same ??
        forms.map((form, at) => {
          const gloss = glosses[at].replace(/^\+|\+$/g, '');
          return gloss === form ? { form } : { form, gloss };
        }),
    ];
  });
}

/** Later entries outrank earlier ones. A corpus's keys cover the words whose lines it did not keep. */
const entriesOf = (file: AnswerKey | Corpus): Entry[] =>
  'kind' in file
    ? entriesOfKey(file)
    : [...file.keys.toReversed().flatMap(entriesOfKey), ...entriesOfTexts(file)];

/** By the Leipzig rules, a grammatical morpheme is glossed in capitals and figures, and a lexical one is not. */
function rolesByGloss(morphs: readonly SourceMorph[]): Role[] | undefined {
  if (morphs.length === 1) return ['stem'];
  const lexical = morphs.filter(({ gloss = '' }) => !/^(?=.*[\p{Lu}\d])[\p{Lu}\d\p{P}\p{S}]+$/u.test(gloss));
  return lexical.length === 1 ? rolesAround(morphs.indexOf(lexical[0]), morphs.length) : undefined;
}

/** Boundary signs, and the asterisk with which Toolbox and FLEx mark a bound form. */
const SIGNS = /^[-=~*<>]+|[-=~*<>]+$/g;
const ZERO = /^[0∅Ø]?$/;
/** Names such as `+PAST` and `walk_V`, and the marks of a morph that the linguist could not identify. */
const NO_FORM = /^\+|_|^[?*]+$/;

function labelMaker({ corpus: { orthography } }: Workspace) {
  const lettersOf = letterSplitter(orthography);
  const plain = (form: string) => normaliseWord(form, orthography).replace(SIGNS, '');

  function stretchesOf(word: string, morphs: readonly SourceMorph[]): string[] | undefined {
    const written = morphs.map(({ form }) => form);
    if (written.join('') === word) return written;
    // Cut at the same places rather than normalise each morph, as a final sigma would come out wrong.
    const cuts = cutsBetween(written.map((form) => normaliseWord(form, orthography)));
    if (normaliseWord(written.join(''), orthography) === word && cuts.every((at) => at < word.length))
      return morphsOf(word, cuts);
    if (written.some((form) => NO_FORM.test(form))) return undefined;
    const forms = written.map((form) => (ZERO.test(form) ? '' : plain(form)));
    if (forms.join('') === word) return forms;
    // A glossed morph is a whole word however it is spelt, as in suppletion. A bare one may be a lemma.
    if (forms.length === 1 && forms[0] && (morphs[0].gloss ?? morphs[0].role)) return [word];
    const aligned = align(lettersOf(word), forms.filter(Boolean).map(lettersOf));
    return aligned && forms.map((form) => (form && aligned.shift()) ?? '');
  }

  return (word: string, given: readonly SourceMorph[]): FileLabel | undefined => {
    const stretches = stretchesOf(word, given);
    if (!stretches) return undefined;
    const isSpelt = stretches.every((stretch, at) => stretch === given[at].form);
    const kept = given.filter((_, at) => stretches[at] !== '');
    const forms = stretches.filter(Boolean);
    const own = kept.flatMap(({ role }) => role ?? []);
    return {
      cuts: cutsBetween(forms),
      roles: own.length === kept.length && own.includes('stem') ? own : rolesByGloss(kept),
      morphs: kept.map(({ form, underlying = isSpelt ? undefined : form, gloss, category }, at) => {
        const name = underlying && plain(underlying);
        const differs = name && name !== plain(forms[at]);
        return { form: forms[at], underlying: differs ? name : undefined, gloss, category };
      }),
    };
  };
}

/** One analysis for each word of which the files have any. Guesses are left out. */
export async function fileLabels(
  workspace: Workspace,
  { own, others }: SuppliedFiles,
  task: Task,
): Promise<FileLabels> {
  const { corpus } = workspace;
  const entries = [...(own ? [corpus] : []), ...others].flatMap(entriesOf);
  if (entries.length === 0) return NO_LABELS;
  const [isWord, labelOf] = [wordTest(workspace), labelMaker(workspace)];
  const words = new Map<string, FileLabel>();
  const tried = new Set<string>();
  await inBatches(task, 'Reading your analyses', entries.length, (from, to) => {
    // From the last, so that an outranked analysis is not aligned in vain.
    for (let nth = from; nth < to; nth++) {
      const [written, morphs] = entries[entries.length - 1 - nth];
      const word = isWord(written) ? written : normaliseWord(written, corpus.orthography);
      const label = word === '' || words.has(word) ? undefined : labelOf(word, morphs);
      if (label) words.set(word, label);
      tried.add(word);
    }
  });
  return {
    words: new Map([...words].reverse()),
    unaligned: [...tried].filter((word) => !words.has(word)).reverse(),
  };
}
