// The rows page with no library: cloned rows, kept text nodes and one delegated listener.
import { randomLabel, readOrders } from './labels.js';

const body = document.querySelector('tbody');
const template = document.createElement('tr');
template.innerHTML =
  '<td class="id"> </td><td class="name"><a class="label"> </a></td>' +
  '<td class="action"><a class="remove"><span aria-hidden="true"></span></a></td><td></td>';

let rows = [];
let selected = null;
let nextId = 1;

function append(count) {
  const fragment = document.createDocumentFragment();
  for (let i = 0; i < count; i++) {
    const element = template.cloneNode(true);
    const idCell = element.firstChild;
    const row = { id: nextId++, label: randomLabel(), element, text: idCell.nextSibling.firstChild.firstChild };
    idCell.firstChild.nodeValue = row.id;
    row.text.nodeValue = row.label;
    rows.push(row);
    fragment.appendChild(element);
  }
  body.appendChild(fragment);
}

function replace(count) {
  body.textContent = '';
  rows = [];
  selected = null;
  append(count);
}

const buttons = {
  run: () => replace(1000),
  runlots: () => replace(10000),
  add: () => append(1000),
  clear: () => replace(0),
  orders() {
    const orders = readOrders();
    replace(orders.length);
    rows.forEach((row, i) => {
      row.order = orders[i];
      row.element.firstChild.firstChild.nodeValue = row.id = row.order.id;
      row.text.nodeValue = row.label = row.order.label;
    });
  },
  update() {
    for (let i = 0; i < rows.length; i += 10) {
      rows[i].text.nodeValue = rows[i].label += ' !!!';
    }
  },
  swaprows() {
    if (rows.length > 998) {
      const [first, second] = [rows[1], rows[998]];
      const following = second.element.nextSibling;
      body.insertBefore(second.element, first.element);
      body.insertBefore(first.element, following);
      [rows[1], rows[998]] = [second, first];
    }
  },
};

for (const [id, action] of Object.entries(buttons)) {
  document.getElementById(id).addEventListener('click', action);
}

body.addEventListener('click', (event) => {
  const link = event.target.closest('a');
  const element = link?.closest('tr');
  if (link?.className === 'label') {
    if (selected) selected.className = '';
    selected = element;
    element.className = 'danger';
  } else if (link) {
    rows.splice(rows.findIndex((row) => row.element === element), 1);
    element.remove();
  }
});
