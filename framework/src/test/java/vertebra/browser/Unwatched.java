package vertebra.browser;

import vertebra.event.Subscription;
import vertebra.model.Adapter;
import vertebra.model.Feed;
import vertebra.sync.offline.ForwardingAdapter;

/** A tab that has not yet heard what the others did. */
final class Unwatched extends ForwardingAdapter {
  Unwatched(Adapter inner) {
    super(inner);
  }

  @Override
  public Subscription watch(Feed feed) {
    return Subscription.of(() -> {});
  }
}
