// What the peers' pages share: the contacts app's shell, a screen of rows, and the harness's hooks.

export const SCREEN = 20;

/** An index orders by code unit, so a library that sorts with one is given this key to get the same order. */
export const sortKey = (name) => name.normalize('NFD').replace(/[\u0300-\u036f]/g, '').toLowerCase();

export function showRows(contacts) {
  const rows = contacts.map(({ name, email }) => {
    const row = document.querySelector('#row').content.cloneNode(true);
    row.querySelector('.avatar span').textContent = name[0];
    row.querySelector('.name').textContent = name;
    row.querySelector('.email').textContent = email;
    return row;
  });
  document.querySelector('.contacts').replaceChildren(...rows);
  document.querySelector('.contacts').hidden = false;
  document.querySelector('.loading').hidden = true;
}

/** Keeps all the records, as an app that searches them would. */
export function showCount(contacts) {
  window.contacts = contacts;
  document.querySelector('.count').textContent = `${contacts.length.toLocaleString('en')} contacts`;
}

export const timed = (work) => async (people) => {
  const start = performance.now();
  await work(people);
  return performance.now() - start;
};

/** `store` keeps an array of records, and `show` reads them back. Only a first visit asks the server. */
export async function start({ store, show }) {
  if (!localStorage.getItem('filled')) {
    await store(await (await fetch('/api/contacts')).json());
    localStorage.setItem('filled', 'yes');
  }
  window.timeStoring = timed((people) => store(people.map((fields, i) => ({ id: -1 - i, ...fields }))));
  await show();
}
