package vertebra.manual;

import static vertebra.view.Events.CLICK;

import elemental2.dom.File;
import vertebra.browser.Formats;
import vertebra.browser.OfflineFiles;
import vertebra.browser.Plural;
import vertebra.browser.TranslatedMessages;
import vertebra.browser.Upload;
import vertebra.json.Json;
import vertebra.json.Timestamp;
import vertebra.model.Attribute;
import vertebra.model.Collection;
import vertebra.model.Model;
import vertebra.model.ValidationMessages;
import vertebra.route.Match;
import vertebra.sync.Request;
import vertebra.sync.offline.Outbox;
import vertebra.view.Confirmation;
import vertebra.view.ListStates;
import vertebra.view.Modal;
import vertebra.view.Template;
import vertebra.view.View;
import vertebra.view.form.Form;

/** The samples of the manual on dialogs, locales, a list's states and offline files. */
final class PartSamples extends View {
  void confirm(Task task) {
    own(Confirmation.ask("Delete this task?", "This cannot be undone.", "Delete"))
        .onSuccess(
            yes -> {
              if (yes) {
                task.destroy();
              }
            });
  }

  void guard(Match match, Form form) {
    match.guardLeaving(
        form::isDirty, () -> Confirmation.toLeave("Discard your changes?", null, "Discard"));
  }

  void pick(Task task) {
    own(new ColourPicker().open())
        .onSuccess(colour -> task.colour.set(colour == null ? task.colour.get() : colour));
  }

  void format(Task task, Collection<Task> tasks) {
    Formats formats = Formats.forUser();
    text(".cost", () -> formats.money(task.cost.get(), "EUR"));
    text(".edited", () -> formats.relative(task.edited.get()));
    text(".count", () -> formats.count(tasks.size(), "# task", "# tasks"));
  }

  String polish(int size) {
    Plural files = Plural.of("# plik", "# pliku").withFew("# pliki").withMany("# plików");
    String text = Formats.of("pl").count(size, files.withExactly(0, "Brak plików"));
    return text;
  }

  void translate(Json catalogue) {
    ValidationMessages.use(TranslatedMessages.builtIn(Formats.forUser()));

    ValidationMessages.use(TranslatedMessages.of(Formats.of("nl"), catalogue));
  }

  void states(Collection<Task> tasks) {
    own(ListStates.of(tasks, tasks::fetch).load().bind(find(".states")));
  }

  void files(Outbox outbox, Task task, File chosen) {
    OfflineFiles photos =
        OfflineFiles.in(
            outbox,
            "photos",
            (file, key) -> Upload.raw(Request.of("POST", "/api/photos"), file),
            response -> response.json().get("url").asString());

    photos.add(chosen).onSuccess(task.photo::set).then(id -> task.save());
    attribute("img", "src", () -> photos.url(task.photo.get()));
  }

  static final class ColourPicker extends Modal<String> {
    ColourPicker() {
      super(Template.byId("colours"));
      on(CLICK, "[data-colour]", (e, button) -> answer(button.getAttribute("data-colour")));
    }
  }

  static final class Task extends Model {
    final Attribute<String> colour = string("colour");
    final Attribute<String> photo = string("photo");
    final Attribute<Integer> cost = integer("cost");
    final Attribute<Timestamp> edited = instant("edited");
  }
}
