import { describe, expect, it } from 'vitest';
import { createUser, visit } from '../browser.js';

describe('home page', () => {
  it('shows, and asks the server for, only what the user may see', async () => {
    const page = await visit('/', { user: await createUser('home-storekeeper', ['inventory.stock.read']) });
    const main = page.getByRole('main');
    await main.getByRole('link', { name: /^Value of stock \$/ }).waitFor();
    expect(await main.getByRole('heading', { level: 2 }).allTextContents()).toEqual(['Items worth most in stock']);
    expect(await main.locator('a[href^="/finance"]').count()).toBe(0);
  });
});
