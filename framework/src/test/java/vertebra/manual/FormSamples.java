package vertebra.manual;

import elemental2.dom.DomGlobal;
import elemental2.dom.File;
import java.util.Arrays;
import java.util.List;
import vertebra.browser.Upload;
import vertebra.json.Codecs;
import vertebra.json.Json;
import vertebra.model.Attribute;
import vertebra.model.Draft;
import vertebra.model.Model;
import vertebra.route.Match;
import vertebra.route.Verdict;
import vertebra.state.Variable;
import vertebra.sync.Request;
import vertebra.view.Template;
import vertebra.view.View;
import vertebra.view.form.Field;
import vertebra.view.form.FileChooser;
import vertebra.view.form.Form;
import vertebra.view.form.ImagePreview;
import vertebra.view.form.TextFile;

/** The samples in the manual's page on forms. */
abstract class FormSamples extends View {
  static final class Contact extends Model {
    final Attribute<String> name = string("name").required();
    final Attribute<Integer> age = integer("age");
    final Attribute<List<String>> tags = attribute("tags", Codecs.list(Codecs.string()));
  }

  static final class ContactEditor extends View {
    ContactEditor(Contact contact, Match match) {
      super(Template.byId("contact-editor"));
      Draft<Contact> draft = own(Draft.of(Contact::new, contact));
      Form form = own(Form.bind(element(), draft.model()));
      form.onSubmit(draft::save);
      property(".save", "disabled", form::isSubmitting);
      match.guardLeaving(form::isDirty, () -> Verdict.allowIf(DomGlobal.confirm("Discard?")));
    }
  }

  private final Variable<String> problem = new Variable<>(null);

  abstract void importContacts(Json contacts);

  void plain() {
    Variable<String> search = new Variable<>("");
    bind(".search", search);
  }

  void fields(Form form, Contact contact) {
    Variable<Integer> pageSize = new Variable<>(20);
    own(Field.of(pageSize, Codecs.integer()).bind(element(), ".page-size"));

    form.add(
        ".tags",
        Field.of(contact.tags)
            .converting(text -> Arrays.asList(text.split(" +", -1)), all -> String.join(" ", all)));
  }

  void photo() {
    Variable<File> photo = new Variable<>(null);
    FileChooser images = FileChooser.accepting("image/*").upTo(5_000_000);
    own(images.bind(find(".photo"), photo::set, refusal -> problem.set(refusal.getMessage())));
    own(ImagePreview.show(find(".photo img"), photo));
  }

  void upload(Variable<File> photo) {
    Upload upload = own(Upload.multipart(Request.of("POST", "/api/photos"), "photo", photo.get()));
    property("progress", "value", upload::progress);
  }

  void read(File file) {
    own(TextFile.read(file).map(Json::parse))
        .onSuccess(this::importContacts)
        .onFailure(failure -> problem.set(failure.getMessage()));
  }
}
