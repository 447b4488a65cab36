import type { Page } from '@playwright/test';

const VIEWS_BY_PLACE = {
  Lattice: ['Map', 'Step through', 'How it works'],
  Grammar: ['Sketch', 'Morphemes', 'Paradigms', 'Words', 'Texts'],
  Tune: ['Score', 'Sweep', 'Compare'],
  Learn: ['Lessons', 'Sandbox', 'Exercises'],
};

const buttonsOf = (page: Page, navigation: string, name?: string) =>
  page.getByRole('navigation', { name: navigation }).getByRole('button', { name, exact: true });

export const currentView = (page: Page) =>
  page.getByRole('navigation', { name: 'Views' }).locator('[aria-current=page]');

/** Goes to the view's place first, unless it is there already. */
export async function openTab(page: Page, name: string) {
  const place = Object.entries(VIEWS_BY_PLACE).find(([, views]) => views.includes(name))?.[0];
  if (!place) throw new Error(`No place has the view ${name}.`);
  const button = buttonsOf(page, 'Places', place);
  if ((await button.getAttribute('aria-current')) !== 'true') await button.click();
  await buttonsOf(page, 'Views', name).click();
}

/** Opens each view that the page offers in turn, and yields its name. */
export async function* everyView(page: Page) {
  for (const place of await buttonsOf(page, 'Places').all()) {
    await place.click();
    for (const name of await buttonsOf(page, 'Views').allTextContents()) {
      await buttonsOf(page, 'Views', name).click();
      yield name;
    }
  }
}
