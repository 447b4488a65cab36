import type { Lesson } from '../teaching/lesson.ts';
import { boundaries } from './boundaries.tsx';
import { chiSquareLesson } from './chi-square.tsx';
import { cics } from './cics.tsx';
import { links } from './links.tsx';
import { ratios } from './ratios.tsx';
import { scoring } from './scoring.tsx';
import { segmentation } from './segmentation.tsx';
import { slots } from './slots.tsx';
import { tries } from './tries.tsx';

/** In the order in which they build on one another. */
export const LESSONS: Lesson[] = [
  cics,
  links,
  tries,
  ratios,
  chiSquareLesson,
  boundaries,
  segmentation,
  slots,
  scoring,
];
