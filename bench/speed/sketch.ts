import { each, row } from './browser.ts';
import { Explorer } from './explorer.ts';
import { type Row, SPANISH } from './measure.ts';

const ROUNDS = [1, 2, 3, 4, 5];

async function firstImport() {
  const explorer = await Explorer.open();
  return explorer.timeImport(SPANISH).finally(explorer.close);
}

/** Cuts the word to check before its last letter, or joins it there. */
async function correct(explorer: Explorer) {
  await explorer.rested();
  await explorer.page
    .getByRole('group', { name: 'Word to check' })
    .locator('.cut-editor > button')
    .last()
    .click();
  return explorer.inPage('correcting');
}

async function reopen(explorer: Explorer) {
  await explorer.rested();
  await explorer.page.reload();
  return explorer.inPage('reopening');
}

/** The waits of someone who describes a language under `auto`. */
export async function* sketch(): AsyncIterable<Row> {
  const imports = await each(ROUNDS, firstImport);
  yield row(
    'file chosen, to a first Sketch',
    imports.map(([first]) => first),
  );
  yield row(
    'the same, to the Sketch of all the words',
    imports.map(([, whole]) => whole),
  );
  const explorer = await Explorer.open();
  try {
    await explorer.timeImport(SPANISH);
    const corrections = await each(ROUNDS, () => correct(explorer));
    yield row(
      'a correction, to the words that it changed',
      corrections.map(([words]) => words),
    );
    yield row(
      'the same, to updated templates and tables',
      corrections.map(([, sketch]) => sketch),
    );
    yield row('a project reopened, to its Sketch', await each(ROUNDS, () => reopen(explorer)));
  } finally {
    await explorer.close();
  }
}
