package vertebra.manual;

import static java.util.stream.Collectors.toList;
import static vertebra.model.Constraint.email;
import static vertebra.model.Constraint.length;
import static vertebra.model.Constraint.range;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import vertebra.event.Owner;
import vertebra.json.CalendarDate;
import vertebra.json.Codecs;
import vertebra.json.Json;
import vertebra.json.JsonException;
import vertebra.json.Timestamp;
import vertebra.model.Attribute;
import vertebra.model.Collection;
import vertebra.model.Draft;
import vertebra.model.LiveList;
import vertebra.model.Merge;
import vertebra.model.Model;
import vertebra.model.Relation;
import vertebra.model.Sort;
import vertebra.model.ValidationMessages;
import vertebra.state.Job;
import vertebra.state.Variable;

/** The samples of the manual's pages on models, collections and relations. */
final class ModelSamples extends Owner {
  private final Collection<Contact> contacts = new Collection<>(Contact::new);
  private final Collection<Group> groups = new Collection<>(Group::new);

  void set(Contact contact) {
    contact.name.set("Ada");
    contact.set(contact.name.to("Ada Lovelace"), contact.mail.toAbsent());
    contact.set(Json.parse("{\"age\": 36}"));
    own(contact.name.onChange(name -> System.out.println(contact.name.previous() + " > " + name)));
  }

  void draft(Contact contact) {
    Draft<Contact> draft = own(Draft.of(Contact::new, contact));
    draft.model().name.set("Grace");
    if (draft.commit()) {
      contact.save();
    }
  }

  void translate() {
    ValidationMessages.use(
        new ValidationMessages() {
          @Override
          public String required(Attribute<?> attribute) {
            return "Bitte ausfüllen.";
          }
        });
  }

  static Map<String, String> errorsIn(String body) {
    try {
      Contact contact = Model.fromJson(Contact::new, Json.parse(body));
      contact.validate();
      return contact.errors();
    } catch (JsonException e) {
      return Map.of(e.path(), e.problem());
    }
  }

  void change(Json page) {
    Collection<Contact> people = own(new Collection<>(Contact::new));
    people.orderBy(Sort.by(contact -> contact.name, String.CASE_INSENSITIVE_ORDER));
    people.set(Json.parse("[{\"id\": 7, \"name\": \"Ada\"}]"));
    people.set(page, Merge.all().withoutRemoving());
    people.remove(people.get("7"));
  }

  void derive() {
    Variable<String> search = new Variable<>("");
    Variable<Integer> shown = new Variable<>(50);
    LiveList<Contact> found = own(contacts.filter(each -> each.name.get().contains(search.get())));
    LiveList<Contact> window = found.sorted(Sort.by(each -> each.name)).slice(() -> 0, shown);
    own(window.onAdd((contact, index) -> System.out.println(index + ": " + contact.name.get())));
    shown.set(100);
  }

  boolean query() {
    List<String> names = contacts.stream().map(each -> each.name.get()).collect(toList());
    Optional<Contact> ada =
        contacts.stream()
            .filter(each -> "Ada".equals(each.name.get()) && each.favourite.get())
            .findFirst();
    return ada.isPresent() || names.isEmpty();
  }

  void load(Json records) {
    Job loading =
        own(Job.forEach(records.elements(), r -> contacts.add(Model.fromJson(Contact::new, r))));
    loading.close();
  }

  Group relate(Group friends, Contact ada) {
    Relation<Group, Contact> membership = Relation.between(groups, contacts, each -> each.groupId);
    LiveList<Contact> members = membership.childrenOf(friends);
    membership.add(friends, ada);
    Group group = membership.parentOf(ada).get();
    membership.embeddingChildren("members");
    groups.set(Json.parse("[{\"id\": 2, \"members\": [{\"id\": 5, \"name\": \"Ada\"}]}]"));
    return members.isEmpty() ? null : group;
  }

  static final class Contact extends Model {
    final Attribute<String> name = string("name").required().check(length(1, 80));
    final Attribute<String> mail = string("email").check(email());
    final Attribute<Integer> age =
        integer("age").check(range(0, 130).withMessage("Check the age."));
    final Attribute<Boolean> favourite = bool("favourite").initially(false);
    final Attribute<List<String>> tags = list("tags", Codecs.string());
    final Attribute<Address> home = nested("home", Address::new);
    final Attribute<Timestamp> updated = instant("updated_at").readOnly();
    final Attribute<Json> groupId = foreignKeyTo("Group");
  }

  static final class Address extends Model {
    final Attribute<String> street = string("street").required();
  }

  static final class Group extends Model {
    final Attribute<String> title = string("title");
  }

  static final class Trip extends Model {
    final Attribute<CalendarDate> start = date("start").required();
    final Attribute<CalendarDate> end = date("end").required();

    Trip() {
      check(
          end,
          trip -> trip.get(start) == null || trip.get(end).compareTo(trip.get(start)) >= 0,
          "The end cannot come before the start.");
    }
  }
}
