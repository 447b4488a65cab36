import { expose } from 'comlink';
import { setPool } from '../support/jobs.ts';
import { browserPool } from './browser-pool.ts';
import { EngineApi } from './engine-api.ts';

setPool(browserPool());
expose(new EngineApi());
