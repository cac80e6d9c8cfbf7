package chat;

import vertebra.browser.LocalStorage;
import vertebra.model.Adapter;
import vertebra.model.Attribute;
import vertebra.model.Model;
import vertebra.state.Async;
import vertebra.sync.NotFoundException;

/** The name that this browser signs its messages with. */
final class Profile extends Model {
  final Attribute<String> name = string("name").initially("");

  private final Adapter storage = LocalStorage.named("vertebra-chat-profile");

  Profile() {
    setId("me");
  }

  /** A first visit finds nothing stored, which is no failure. */
  void load() {
    fetch().recover(e -> e instanceof NotFoundException ? Async.succeeded(null) : Async.failed(e));
  }

  String signature() {
    return name.get().trim().isEmpty() ? "Guest" : name.get().trim();
  }

  @Override
  protected Adapter adapter() {
    return storage;
  }
}
