import assert from 'node:assert/strict';
import { describe } from 'node:test';
import { useBrowser } from './stage.mjs';
import { eventually } from './tab.mjs';

const TITLES = '.todo-list label';
const DONE = '.todo-list .completed label';
const row = (number) => `.todo-list li:nth-child(${number})`;
const add = (tab, ...titles) => tab.type('.new-todo', titles.map((title) => `${title}\n`).join(''));

async function showsAcrossReload(tab, selector, ...texts) {
  await tab.shows(selector, ...texts);
  await tab.reload();
  await tab.shows(selector, ...texts);
}

async function startEditing(tab, text) {
  await tab.click(`${row(1)} label`, 2);
  await eventually(() => tab.evaluate(() => document.activeElement.className), 'edit');
  await tab.type(`${row(1)} .edit`, text);
}

describe('the todo app', () => {
  const story = useBrowser('todos');

  story('adding trims, ignores blank text, keeps markup as text and lasts', async ({ open }) => {
    const tab = await open();
    await tab.shows('.filters .selected', 'All');
    assert.equal(await tab.isVisible('.footer'), false);

    await add(tab, ' tea ', ' ', '<b>jam');

    await showsAcrossReload(tab, TITLES, 'tea', '<b>jam');
    assert.equal(await tab.isVisible('.footer'), true);
  });

  story('ticking, ticking all, deleting and clearing keep the count', async ({ open }) => {
    const tab = await open();
    await add(tab, 'tea', 'jam', 'egg');

    await tab.click('.toggle-all');
    await tab.shows('.todo-count', '0 items left');
    await tab.click(`${row(2)} .toggle`);
    await tab.shows('.todo-count', '1 item left');
    await showsAcrossReload(tab, DONE, 'tea', 'egg');
    await tab.click(`${row(1)} .destroy`);
    await tab.shows(TITLES, 'jam', 'egg');
    await tab.click('.clear-completed');

    await showsAcrossReload(tab, TITLES, 'jam');
    assert.equal(await tab.isVisible('.clear-completed'), false);
  });

  story('Enter and leaving save an edit, Escape discards it, and blank text deletes', async ({ open }) => {
    const tab = await open();
    await add(tab, 'tea', 'jam');

    await startEditing(tab, ' oil \n');
    await tab.shows(TITLES, 'oil', 'jam');
    await startEditing(tab, 'rye');
    await tab.click('.new-todo');
    await tab.shows(TITLES, 'rye', 'jam');
    await startEditing(tab, 'fig');
    await tab.press('Escape');
    await tab.shows('.editing');
    await showsAcrossReload(tab, TITLES, 'rye', 'jam');
    await startEditing(tab, ' \n');

    await showsAcrossReload(tab, TITLES, 'jam');
  });

  story('routes filter, and survive Back and reload', async ({ open }) => {
    const tab = await open();
    await add(tab, 'tea', 'jam');
    await tab.click(`${row(2)} .toggle`);

    await tab.click('[href="#/active"]');
    await tab.shows(TITLES, 'tea');
    await tab.click('[href="#/completed"]');
    await showsAcrossReload(tab, TITLES, 'jam');
    await tab.evaluate(() => history.back());

    await tab.shows(TITLES, 'tea');
    await tab.shows('.filters .selected', 'Active');
  });

  story('two tabs follow each other and lose nothing', async ({ open }) => {
    const [first, second] = [await open(), await open()];

    await add(first, 'tea');
    await add(second, 'jam', 'egg');
    await first.shows(TITLES, 'tea', 'jam', 'egg');
    await first.click(`${row(3)} .destroy`);
    await second.click(`${row(1)} .toggle`);

    for (const tab of [first, second]) {
      await tab.shows(DONE, 'tea');
      await showsAcrossReload(tab, TITLES, 'tea', 'jam');
    }
  });

  story('a damaged entry costs only itself, and stays in place', async ({ open }) => {
    const tab = await open();
    await add(tab, 'tea', 'jam');
    const key = await tab.evaluate(() => Object.keys(localStorage).find((k) => localStorage[k].includes('tea')));
    await tab.evaluate((k) => localStorage.setItem(k, '{"cut off'), key);

    await tab.reload();
    await add(tab, 'egg');

    await tab.shows(TITLES, 'jam', 'egg');
    assert.equal(await tab.isVisible('[role=alert]'), true);
    assert.equal(await tab.evaluate((k) => localStorage[k], key), '{"cut off');
  });

  story('after one visit it loads and saves with the server gone', async ({ open, host }) => {
    const tab = await open();
    await add(tab, 'tea');
    await tab.untilAvailableOffline();

    host.stop();
    await tab.reload();
    await add(tab, 'jam');

    await showsAcrossReload(tab, TITLES, 'tea', 'jam');
    assert.equal(await tab.evaluate(() => getComputedStyle(document.querySelector('.footer')).display), 'grid');
  });
});
