import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import './ui/base.css';
import './ui/controls.css';
import { App } from './shell/app.tsx';
import { workOffline } from './shell/offline.ts';
import { start } from './shell/start.ts';

/** Fetching the rest of the site waits until the first screen has what it needs. */
const OFFLINE_DELAY_MS = 2000;

start();
if (import.meta.env.PROD) setTimeout(workOffline, OFFLINE_DELAY_MS);
createRoot(document.getElementById('root') as HTMLElement).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
