import { readdirSync, readFileSync } from 'node:fs';
import * as fc from 'fast-check';
import { unzipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { CONLLU, EAF, FLEXTEXT, openDocument, read, TOOLBOX, zip } from '../../test/sample-files.ts';
import { CHAT, HTML, LIFT, shortTextGrid, TEI, USFM, VERTICAL, WEBVTT } from '../../test/sample-formats.ts';
import { lineWordFinder } from '../corpus/line-words.ts';
import { tallyOf } from '../support/collections.ts';
import { Refusal } from '../support/refusal.ts';
import { FORMATS } from './read-options.ts';

const FIXTURES = 'src/formats/fixtures';
const SAMPLES = {
  ...Object.fromEntries(
    readdirSync(FIXTURES).map((name) => [name, readFileSync(`${FIXTURES}/${name}`).subarray(0, 10_000)]),
  ),
  ...{ CONLLU, TOOLBOX, FLEXTEXT, EAF, USFM, CHAT, WEBVTT, HTML, TEI, LIFT, VERTICAL },
  antconc: '#Word Types: 2\n1\t5\tuno\t\n2\t3\tdos\t\n',
  dx1: 'CAT 3 K AE1 T\nDOG 2 D AO1 G\n',
  textgrid: shortTextGrid(['words', 'mti', 'miti']),
  odt: openDocument('text', '<text:p>uno <text:span>dos</text:span></text:p>'),
  ods: openDocument(
    'spreadsheet',
    '<table:table><table:table-row><table:table-cell><text:p>uno</text:p></table:table-cell></table:table-row></table:table>',
  ),
};

const place = fc.noBias(fc.nat());
const byte = fc.oneof(fc.nat(255), fc.constantFrom(...Buffer.from('\t\n "<>\\,-0*|#')));
const edit = fc.oneof(
  fc.tuple(place, byte).map(
    ([at, value]) =>
      (bytes) =>
        bytes.toSpliced(at % bytes.length, 1, value),
  ),
  fc.tuple(place, fc.nat(60)).map(
    ([at, length]) =>
      (bytes) =>
        bytes.toSpliced(at % bytes.length, length),
  ),
  fc.tuple(place, place).map(
    ([from, to]) =>
      (bytes) =>
        bytes.toSpliced(to % bytes.length, 0, ...bytes.slice(from % bytes.length).slice(0, 60)),
  ),
  place.map((at) => (bytes) => bytes.slice(0, at % bytes.length)),
);
const format = fc.option(fc.constantFrom(...Object.keys(FORMATS)), { nil: undefined, freq: 2 });
const mangled = (bytes, edits) =>
  Buffer.from(edits.reduce((rest, change) => change(rest), [...Buffer.from(bytes)]));

/** A checksum catches nearly all damage to a zip file, so half the time a part is damaged before it is packed. */
function damaged(sample, edits, part) {
  if (part % 2 === 0 || Buffer.from(sample).toString('latin1', 0, 2) !== 'PK') return mangled(sample, edits);
  const files = unzipSync(sample);
  const path = Object.keys(files)[(part >> 1) % Object.keys(files).length];
  return zip({ ...files, [path]: mangled(files[path], edits) });
}

function expectSound({ words, counts, documents, orthography }) {
  expect(words.every((word, id) => /^\S+$/.test(word) && counts[id] > 0)).toBe(true);
  // The concordance must find just what was counted.
  const wordsIn = lineWordFinder(orthography);
  for (const { lines, annotations, ...document } of documents.filter(({ lines }) => lines.length > 0)) {
    const found = lines.flatMap((line, at) => wordsIn(line, annotations?.[at]).map(({ word }) => word));
    expect(tallyOf(found)).toEqual(new Map(document.words.map((id, at) => [words[id], document.counts[at]])));
  }
}

describe('a cut-off or mangled file gives words or a refusal', () => {
  test.each(Object.keys(SAMPLES))('%s', (name) =>
    fc.assert(
      fc.property(fc.array(edit, { maxLength: 4 }), place, format, (edits, part, format) =>
        read(damaged(SAMPLES[name], edits, part), { format }, name).then(
          ({ corpus }) => expectSound(corpus),
          (error) => {
            if (!(error instanceof Refusal)) throw error;
          },
        ),
      ),
      { numRuns: 30 },
    ),
  );
});
