/** By the value of `view.tab`. */
export const VIEW_LABELS = {
  paths: 'Map',
  lattice: 'Step through',
  method: 'How it works',
  sketch: 'Sketch',
  morphemes: 'Morphemes',
  paradigms: 'Paradigms',
  words: 'Words',
  text: 'Texts',
  evaluate: 'Score',
  tune: 'Sweep',
  compare: 'Compare',
  learn: 'Lessons',
  sandbox: 'Sandbox',
  exercises: 'Exercises',
};

export type ViewId = keyof typeof VIEW_LABELS;
