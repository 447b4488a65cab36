import type { SourceMorph } from '../corpus/annotation.ts';
import type { Analysed, AnswerKey } from '../corpus/answer-key.ts';
import { detached } from '../corpus/string-ids.ts';
import type { Orthography } from '../corpus/orthography.ts';
import { normaliseWord, tokenPattern } from '../corpus/tokenise.ts';
import { tagged } from '../grammar/role.ts';
import { once } from '../support/collections.ts';

/** Boundary signs, and the asterisk with which Toolbox and FLEx mark a bound or unparsed form. */
const MORPH_EDGES = /^[-=~*<>]+|[-=~*<>]+$/g;
const PLACEHOLDER = /^[?_0∅]*$/;

function addTo(groups: Map<string, Set<string>>, key: string, value: string): void {
  const group = groups.get(key);
  if (!group) groups.set(detached(key), new Set([detached(value)]));
  else if (!group.has(value)) group.add(detached(value));
}

const listed = (analysesByWord: Map<string, Set<string>>) =>
  Array.from(analysesByWord, ([word, analyses]): Analysed => [
    word,
    Array.from(analyses, (analysis) => analysis.split(' ')),
  ]);

/** Gathers the lemmas and morpheme tiers that come with a corpus. Words that are not in it are ignored. */
export class EmbeddedKeys {
  private readonly formsByLemma = new Map<string, Set<string>>();
  private readonly analysesByWord = new Map<string, Set<string>>();
  private readonly rolesByWord = new Map<string, Set<string>>();
  private readonly seen = new Set<string>();
  private readonly formOf = new WeakMap<readonly SourceMorph[], string>();
  private readonly pattern: () => RegExp;

  constructor(
    private readonly orthography: Orthography,
    private readonly isWord: (word: string) => boolean,
  ) {
    this.pattern = once(() => tokenPattern(orthography));
  }

  lemma(form: string, lemma: string): void {
    const word = this.wordOf(form);
    const name = normaliseWord(lemma, this.orthography);
    if (word && !PLACEHOLDER.test(name)) addTo(this.formsByLemma, name, word);
  }

  morphemes(form: string, written: readonly SourceMorph[]): void {
    // Most tokens repeat an analysis, and normalising costs far more than looking up.
    if (this.formOf.get(written) === form) return;
    const analysis = written.reduce((text, morph) => `${text} ${morph.form}/${morph.role}`, form);
    if (this.seen.has(analysis)) return void this.formOf.set(written, form);
    const word = this.wordOf(form);
    if (!word) return;
    this.seen.add(detached(analysis));
    const plain = (morph: string) =>
      normaliseWord(morph, this.orthography).replace(MORPH_EDGES, '').replace(/\s+/g, '_');
    const morphs = written
      .filter(({ form }) => form !== 'Ø' || word.includes('ø'))
      .map(({ form, role }) => ({ form: plain(form), role }))
      .filter(({ form }) => !PLACEHOLDER.test(form));
    if (morphs.length === 0) return;
    const forms = morphs.map(({ form }) => form);
    addTo(this.analysesByWord, word, forms.join(' '));
    const roled = morphs.flatMap(({ form, role }) => (role ? tagged({ form, role }) : []));
    if (roled.length === morphs.length && forms.join('') === word)
      addTo(this.rolesByWord, word, roled.join(' '));
  }

  build(): AnswerKey[] {
    const keys: AnswerKey[] = [];
    const clusters = Array.from(this.formsByLemma.values(), (forms) => [...forms]);
    if (clusters.length > 0) keys.push({ name: 'Lemmas', kind: 'clusters', clusters });

    // A morpheme tier often holds underlying forms, which give labels but no places to cut.
    const all = listed(this.analysesByWord);
    const spelling = all
      .map(([word, analyses]): Analysed => [word, analyses.filter((morphs) => morphs.join('') === word)])
      .filter(([, analyses]) => analyses.length > 0);
    const size = (words: Analysed[]) => words.reduce((sum, [, analyses]) => sum + analyses.length, 0);
    const roles = this.rolesByWord.size > 0 && { roles: listed(this.rolesByWord) };
    if (spelling.length > 0)
      keys.push({ name: 'Morphs that spell the word', kind: 'segmentations', words: spelling, ...roles });
    if (size(all) > size(spelling)) keys.push({ name: 'Morphemes', kind: 'labels', words: all });
    return keys;
  }

  private wordOf(form: string): string | undefined {
    const word = normaliseWord(form, this.orthography);
    if (this.isWord(word)) return word;
    const tokens = word.match(this.pattern());
    return tokens?.length === 1 && this.isWord(tokens[0]) ? tokens[0] : undefined;
  }
}
