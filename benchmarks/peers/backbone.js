// The rows page in Backbone: a view for each model, added in bulk, with clicks delegated to the table.
import Backbone from 'backbone';
import _ from 'underscore';
import { randomLabel, readOrders } from './labels.js';

let nextId = 1;
const newRows = (count) => _.times(count, () => ({ id: nextId++, label: randomLabel() }));

const RowView = Backbone.View.extend({
  tagName: 'tr',
  template: _.template(
    '<td class="id"><%- row.id %></td><td class="name"><a class="label"><%- row.label %></a></td>' +
      '<td class="action"><a class="remove"><span aria-hidden="true"></span></a></td><td></td>',
    { variable: 'row' },
  ),

  initialize() {
    this.listenTo(this.model, {
      'change:label': (model, label) => this.$('.label').text(label),
      'change:selected': (model, selected) => this.$el.toggleClass('danger', selected),
    });
  },

  render() {
    this.el.innerHTML = this.template(this.model.attributes);
    return this;
  },
});

const AppView = Backbone.View.extend({
  events: {
    'click #run'() { this.collection.reset(newRows(1000)); },
    'click #runlots'() { this.collection.reset(newRows(10000)); },
    'click #add'() { this.collection.add(newRows(1000)); },
    'click #clear'() { this.collection.reset(); },
    'click #orders'() { this.collection.reset(readOrders()); },
    'click #update': 'markEveryTenth',
    'click #swaprows': 'swap',
    'click .label': 'select',
    'click .remove'(event) { this.collection.remove(this.rowAt(event)); },
  },

  initialize() {
    this.body = this.$('tbody')[0];
    this.views = new Map();
    this.listenTo(this.collection, {
      reset: this.showAfresh,
      update: (rows, { changes }) => this.append(changes.added),
      remove: this.removeRow,
      swap: this.swapRows,
    });
  },

  rowAt(event) {
    return this.collection.get(event.target.closest('tr').firstChild.textContent);
  },

  select(event) {
    this.selected?.set('selected', false);
    this.selected = this.rowAt(event).set('selected', true);
  },

  markEveryTenth() {
    for (let i = 0; i < this.collection.length; i += 10) {
      const row = this.collection.at(i);
      row.set('label', row.get('label') + ' !!!');
    }
  },

  swap() {
    const { models } = this.collection;
    if (models.length > 998) {
      [models[1], models[998]] = [models[998], models[1]];
      this.collection.trigger('swap', models[998], models[1]);
    }
  },

  showAfresh() {
    this.views.forEach((view) => view.stopListening());
    this.views.clear();
    this.body.textContent = '';
    this.append(this.collection.models);
  },

  append(models) {
    const fragment = document.createDocumentFragment();
    for (const model of models) {
      const view = new RowView({ model }).render();
      this.views.set(model, view);
      fragment.appendChild(view.el);
    }
    this.body.appendChild(fragment);
  },

  removeRow(model) {
    this.views.get(model).remove();
    this.views.delete(model);
  },

  swapRows(earlier, later) {
    const [first, second] = [earlier, later].map((model) => this.views.get(model).el);
    const following = second.nextSibling;
    this.body.insertBefore(second, first);
    this.body.insertBefore(first, following);
  },
});

new AppView({ el: '#main', collection: new Backbone.Collection() });
