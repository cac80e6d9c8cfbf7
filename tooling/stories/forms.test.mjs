import assert from 'node:assert/strict';
import { describe } from 'node:test';
import { useBrowser } from './stage.mjs';
import { eventually } from './tab.mjs';

const field = (name) => `[name=${name}]`;
const focus = (tab, selector) => tab.evaluate((query) => document.querySelector(query).focus(), selector);

async function editor(open) {
  const tab = await open();
  await tab.has(field('name'), 'value', 'Ada');
  return tab;
}

/** For a control whose picker is outside the page. */
function pick(tab, name, value) {
  const choose = (query, chosen) => {
    const control = Object.assign(document.querySelector(query), { value: chosen });
    ['input', 'change'].forEach((type) => control.dispatchEvent(new Event(type, { bubbles: true })));
  };
  return tab.evaluate(choose, field(name), value);
}

function draftHas(tab, expected) {
  return eventually(async () => {
    const draft = JSON.parse(await tab.evaluate(() => document.querySelector('#draft').textContent));
    return Object.fromEntries(Object.keys(expected).map((name) => [name, draft[name]]));
  }, expected);
}

/** Waits until the field has the focus, and is marked and described as wrong. */
function objects(tab, name, message) {
  const read = () => {
    const control = document.activeElement;
    const description = document.getElementById(control.getAttribute('aria-describedby'));
    return [control.name, control.getAttribute('aria-invalid'), description.textContent];
  };
  return eventually(() => tab.evaluate(read), [name, 'true', message]);
}

describe('a bound form', () => {
  const story = useBrowser('forms');

  story('every control reaches the server in its type', async ({ open, api }) => {
    const tab = await editor(open);
    await tab.type(field('height'), ' +1,75 ');
    await tab.type(field('age'), '36');
    await focus(tab, field('skill'));
    await tab.press('ArrowRight');
    await pick(tab, 'born', '1815-12-10');
    await pick(tab, 'due', '2031-03-09T10:20');
    await pick(tab, 'flag', '#ff8800');
    await pick(tab, 'berth', '2');
    await pick(tab, 'days', 'fri');
    for (const choice of [field('paid'), '[value=starboard]', '[value=blue]']) {
      await tab.click(choice);
    }

    await tab.click('#save');

    await draftHas(tab, { id: 'id1' });
    await tab.shows('#dirty', 'false');
    assert.deepEqual(api.records.get('members/id1'), {
      ...{ id: 'id1', name: 'Ada', email: 'ada@example.org', notes: 'Sails', height: 1.75, age: 36, skill: 3 },
      ...{ born: '1815-12-10', due: new Date('2031-03-09T10:20').toISOString().replace('.000', ''), flag: '#ff8800' },
      ...{ paid: true, watch: 'starboard', berth: 2, days: ['fri'], colours: ['red', 'blue'] },
    });
  });

  story("the model's echo never moves the caret", async ({ open }) => {
    const tab = await editor(open);

    for (const control of [...['name', 'email', 'notes', 'height', 'age'].map(field), '#plain']) {
      await tab.click(control);
      await tab.press('Home', 'ArrowRight', 'ArrowRight', ...'789');
    }

    await draftHas(tab, { name: 'Ad789a', email: 'ad789a@example.org', notes: 'Sa789ils', height: 1578900, age: 1078936 });
    await tab.shows('#echo', 'ad789a@example.org');
  });

  story('ambiguous text stays in its field and blocks submission', async ({ open, api }) => {
    const tab = await editor(open);

    await tab.type(field('height'), '1,234\n');

    await objects(tab, 'height', '"1,234" can be read in two ways. Write 1234 or 1.234.');
    await tab.has(field('height'), 'value', '1,234');
    assert.deepEqual(api.received, []);
  });

  story('a number that the browser withholds blocks submission too', async ({ open, api }) => {
    const tab = await editor(open);

    await tab.type(field('age'), '1e\n');

    await objects(tab, 'age', 'Enter a number.');
    assert.deepEqual(api.received, []);
  });

  story('so does half a date', async ({ open, api }) => {
    const tab = await editor(open);
    await focus(tab, field('born'));
    await tab.press('1');

    await tab.type(field('name'), 'Grace\n');

    await objects(tab, 'born', 'Enter a complete date or time.');
    assert.deepEqual(api.received, []);
  });

  story("a server's refusal lands on its field, and goes with the next edit", async ({ open, api }) => {
    const tab = await editor(open);
    api.errors = { email: ['Already taken.'] };

    await tab.type(field('email'), 'taken@example.org\n');
    await objects(tab, 'email', 'Already taken.');
    await tab.shows('#dirty', 'true');
    await tab.type(field('email'), 'free@example.org');

    await tab.shows('.field-error');
  });

  story("the reset button restores the model's values", async ({ open }) => {
    const tab = await editor(open);
    await tab.type(field('name'), 'Grace');
    await tab.click('[value=blue]');
    await tab.shows('#dirty', 'true');

    await tab.click('[type=reset]');

    await tab.shows('#dirty', 'false');
    await tab.has(field('name'), 'value', 'Ada');
    await tab.has('input:checked', 'value', 'red');
  });

  story('unsaved changes guard the route, and a stack shows the next page', async ({ open, host }) => {
    host.prelude = 'window.asked = []; window.confirm = (question) => asked.push(question) > 1;';
    const tab = await editor(open);
    await tab.type(field('name'), 'Grace');

    await tab.click('[href="#/files"]');
    await eventually(() => tab.evaluate(() => [window.asked, location.hash.includes('files')]), [['Discard?'], false]);
    assert.equal(await tab.isVisible('#editor'), true);
    await tab.click('[href="#/files"]');

    await eventually(async () => [await tab.isVisible('#editor'), await tab.isVisible('#files')], [false, true]);
  });
});
