package libraries;

import javax.inject.Inject;
import javax.inject.Singleton;
import vertebra.state.Variable;

/** State that views share, which Dagger makes once. */
@Singleton
final class Basket {
  final Variable<Integer> size = new Variable<>(0);

  @Inject
  Basket() {}

  void addOne() {
    size.set(size.get() + 1);
  }
}
