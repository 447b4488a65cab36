import { create } from 'zustand';

/** Whether the dialog of texts and orthography is open. The menu and the Texts view both lead to it. */
export const useManagingTexts = create(() => false);

export const manageTexts = (): void => useManagingTexts.setState(true);
