// Backbone's side of the data benchmark. Each trial prepares untimed and returns the work to time,
// which returns a function that describes the outcome. Trials.java is the other side.
import Backbone from 'backbone';
import _ from 'underscore';

const EDITS = 1000;

const Person = Backbone.Model.extend({ defaults: { active: true } });
const People = Backbone.Collection.extend({ model: Person });

const load = (records) => new People(JSON.parse(records));
const contentOf = (people) => () => JSON.stringify(people);
const scattered = (step, size) => (step * 7919) % size;

function setAll(present, wanted) {
  const people = load(present);
  const parsed = JSON.parse(wanted);
  return () => {
    people.set(parsed);
    return contentOf(people);
  };
}

window.trials = {
  create(records) {
    const parsed = JSON.parse(records);
    return () => contentOf(parsed.map((record) => new Person(record)));
  },

  set(records) {
    const people = load(records).models;
    const heard = [0, 0];
    for (const person of people) {
      person.on('change:age', (model, age) => (heard[0] += age));
      person.on('change', () => heard[1]++);
    }
    return () => {
      for (const person of people) {
        person.set('age', person.get('age') + 1);
      }
      return () => heard.join(' ');
    };
  },

  fill: (records) => setAll('[]', records),

  merge: setAll,

  sort(records) {
    const people = load(records);
    return () => {
      people.comparator = 'name';
      return contentOf(people.sort());
    };
  },

  lookup(records) {
    const people = load(records);
    const ids = people.map((person, i) => String(scattered(i, people.length) + 1));
    return () => {
      let years = 0;
      for (const id of ids) {
        years += people.get(id).get('age');
      }
      return () => String(years);
    };
  },

  read: (records) => () => contentOf(load(records)),

  write(records) {
    const people = load(records);
    return () => {
      const text = JSON.stringify(people.toJSON());
      return () => text;
    };
  },

  // Backbone has no live filter. This keeps one by the change alone, which beats filtering again.
  filter(records) {
    const people = load(records);
    const active = new People(people.where({ active: true }));
    active.listenTo(people, 'change:active', (person, isActive) =>
      isActive ? active.add(person, { at: _.sortedIndex(active.models, person, 'id') }) : active.remove(person),
    );
    return () => {
      for (let i = 0; i < EDITS; i++) {
        const person = people.at(scattered(i, people.length));
        person.set('active', !person.get('active'));
      }
      return contentOf(active);
    };
  },
};
