import { deflateRawSync } from 'node:zlib';
import { expect, test } from 'vitest';
import {
  corpusOfExercise,
  type Exercise,
  packExercise,
  readExercise,
  unpackExercise,
  writeExercise,
} from './exercise.ts';
import { LONGEST_PACKED, writeLessonLink } from './link.ts';
import { readLink } from './read-link.ts';

const EXERCISE: Exercise = {
  title: '<b>Plurals</b> & “more” #1',
  introduction: 'كتاب\n  two lines, 100% 𐐀',
  words: "k'iche' ka:N, 7aj\nk'iche'",
  view: {
    ...{ tab: 'lattice', method: 'paramor', side: 'suffix', closedOnly: true, whole: false, pinned: [] },
    settings: { paramor: { 'stem-ratio': 0.3 } },
    focus: ['', 's'],
  },
  questions: [{ question: 'Why?', answer: 'a+b=c' }],
};

const HEAD = { format: 'morphlattice-exercise', version: 1 };
const fileOf = (change: object) => JSON.stringify({ ...HEAD, ...EXERCISE, ...change });
const packedOf = (json: string) => deflateRawSync(json).toString('base64url');

test('an exercise travels whole in a link and in a file', () => {
  const { lesson } = readLink(writeLessonLink({ id: 'exercise', exercise: packExercise(EXERCISE) }));
  expect(unpackExercise(lesson?.exercise ?? '')).toEqual(EXERCISE);
  expect(readExercise(writeExercise(EXERCISE), 'a')).toEqual(EXERCISE);
});

test('a link is the file, deflated, in URL-safe base 64', () =>
  expect(unpackExercise(packedOf(fileOf({})))).toEqual(EXERCISE));

test('words are kept as typed, and a repeated one is counted', () =>
  expect(corpusOfExercise(EXERCISE)).toMatchObject({ words: ["k'iche'", '7aj', 'ka:N'], counts: [2, 1, 1] }));

test('an exercise on a sample does not give away the draft’s own words', () =>
  expect(writeExercise({ ...EXERCISE, sample: 'blame' })).not.toContain('7aj'));

test('a link that is cut anywhere is refused', () => {
  const packed = packExercise(EXERCISE);
  for (let length = 0; length < packed.length - 2; length += 7)
    expect(() => unpackExercise(packed.slice(0, length))).toThrow('not whole');
});

test('a link that unpacks to more than an exercise may hold is refused', () =>
  expect(() => unpackExercise(packedOf(fileOf({ words: 'a '.repeat(2e6) })))).toThrow('not whole'));

test('an exercise that is too long is left out of the address, not cut', () =>
  expect(writeLessonLink({ id: 'exercise', exercise: 'a'.repeat(LONGEST_PACKED + 1) })).toBe(
    'lesson=exercise',
  ));

test.each([
  ['walk walks', 'week1 is not a Morphlattice exercise'],
  [fileOf({ version: 2 }), 'newer Morphlattice'],
  [fileOf({ questions: [{ question: 1 }] }), 'damaged at “questions.0.question”'],
  [fileOf({ words: ' , ' }), 'needs some words'],
  [fileOf({ words: 'a'.repeat(201) }), 'longer than 200'],
  [fileOf({ questions: [{ question: '', answer: 'Yes' }] }), 'Answer 1 has no question'],
])('a bad file is refused with its cause (%#)', (json, message) =>
  expect(() => readExercise(json, 'week1')).toThrow(message),
);

test.each([
  ['lesson=cics', { id: 'cics' }],
  ['lesson=scoring&page=3', { id: 'scoring', page: 2 }],
  ['lesson=sandbox&words=ev+evler%0Ak%C4%B1z%26', { id: 'sandbox', words: 'ev evler\nkız&' }],
])('%s is read and written whole', (fragment, place) => {
  expect(readLink(fragment)).toMatchObject({ lesson: place, problems: [] });
  expect(writeLessonLink(place)).toBe(fragment);
});
