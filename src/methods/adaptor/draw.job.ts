import type { Job } from '../../support/jobs.ts';
import { Caches } from './caches.ts';
import { type FinalState, WordDrawer } from './word-drawer.ts';

/** The commonest analysis drawn for each of some words, as their tags end to end. */
export const job: Job<FinalState, readonly string[], Uint8Array> = {
  name: 'draw',
  prepare(state) {
    const drawer = new WordDrawer({ ...state, caches: Caches.revive(state.caches) });
    const room = drawer.roomForAnyWord();
    return (words) => {
      const tags = new Uint8Array(words.reduce((letters, word) => letters + word.length, 0));
      let at = 0;
      for (const word of words) {
        tags.set(drawer.draw(word, room).bestTags(), at);
        at += word.length;
      }
      return tags;
    };
  },
};
