// The calls that `../assembly-exports.ts` declares. An instance serves the part whose `start…` it was given.
export { allocate } from '../../../support/assembly/arrays';
export * from './crf-calls';
export * from './proposal-calls';
