import type * as EditQueries from '../../engine/queries/edit-corpus.ts';
import type { ReadOptions } from '../../formats/read-options.ts';
import { ask, queriesOf } from './queries.ts';
import { changeCorpus } from './undo.ts';

export const edits = queriesOf<typeof EditQueries>('edit-corpus');

export const addTexts = (json: Blob): Promise<void> =>
  changeCorpus('adding texts', () => ask(edits.add, json));

export const removeText = ({ index, name }: EditQueries.TextRow): Promise<void> =>
  changeCorpus(`the removal of “${name}”`, () => ask(edits.remove, index));

export const renameText = (index: number, name: string): Promise<void> =>
  changeCorpus('the renaming of a text', () => ask(edits.rename, { index, name }));

export const changeOrthography = (options: ReadOptions): Promise<void> =>
  changeCorpus('the change of orthography', () => ask(edits.respell, options));
