// The rows page in Solid: a signal for each label, a keyed For, and a selector for the highlight.
import { For, batch, createSelector, createSignal } from 'solid-js';
import { render } from 'solid-js/web';
import { randomLabel, readOrders } from './labels.js';

let nextId = 1;

function newRows(count) {
  const made = new Array(count);
  for (let i = 0; i < count; i++) {
    const [label, setLabel] = createSignal(randomLabel());
    made[i] = { id: nextId++, label, setLabel };
  }
  return made;
}

/** One signal for the whole record is the least that keeps all its fields observable. */
function orderRow(fields) {
  const [order, setOrder] = createSignal(fields);
  return { id: fields.id, label: () => order().label, setOrder };
}

function Rows() {
  const [rows, setRows] = createSignal([]);
  const [selected, select] = createSignal(null);
  const isSelected = createSelector(selected);
  const remove = (row) => setRows((all) => all.toSpliced(all.indexOf(row), 1));

  // The buttons belong to the shell that all four pages share.
  const onClick = (id, action) => document.getElementById(id).addEventListener('click', () => batch(action));
  onClick('run', () => setRows(newRows(1000)));
  onClick('runlots', () => setRows(newRows(10000)));
  onClick('add', () => setRows((all) => all.concat(newRows(1000))));
  onClick('clear', () => setRows([]));
  onClick('orders', () => setRows(readOrders().map(orderRow)));
  onClick('update', () => {
    for (let i = 0, all = rows(); i < all.length; i += 10) {
      all[i].setLabel((label) => label + ' !!!');
    }
  });
  onClick('swaprows', () => setRows((all) => (all.length > 998 ? all.with(1, all[998]).with(998, all[1]) : all)));

  return (
    <For each={rows()}>
      {(row) => {
        // Read outside the markup, the id needs no effect.
        const id = row.id;
        return (
          <tr class={isSelected(id) ? 'danger' : undefined}>
            <td class="id" textContent={id} />
            <td class="name"><a class="label" onClick={[select, id]} textContent={row.label()} /></td>
            <td class="action"><a class="remove" onClick={[remove, row]}><span aria-hidden="true" /></a></td>
            <td />
          </tr>
        );
      }}
    </For>
  );
}

render(() => <Rows />, document.querySelector('tbody'));
