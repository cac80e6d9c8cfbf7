package libraries;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import dagger.BindsInstance;
import dagger.Component;
import dagger.Lazy;
import dagger.Module;
import dagger.Provides;
import dagger.multibindings.IntoMap;
import dagger.multibindings.StringKey;
import java.util.Map;
import javax.inject.Named;
import javax.inject.Provider;
import javax.inject.Singleton;
import org.junit.jupiter.api.Test;

/** A component that is generated from test sources, with a binding from the main ones. */
class DaggerTest {
  @Module
  static final class Prices {
    private Prices() {}

    @Provides
    @IntoMap
    @StringKey("fig")
    static int fig(@Named("tax") int tax) {
      return 30 + tax;
    }
  }

  @Singleton
  @Component(modules = Prices.class)
  interface Till {
    Map<String, Integer> prices();

    Lazy<Basket> lazyBasket();

    Provider<Basket> baskets();

    @Component.Factory
    interface Factory {
      Till with(@BindsInstance @Named("tax") int tax);
    }
  }

  private final Till till = DaggerDaggerTest_Till.factory().with(3);

  @Test
  void modulesAndBoundValuesAreInjected() {
    assertEquals(Map.of("fig", 33), till.prices());
  }

  @Test
  void aSingletonIsMadeOnce() {
    assertSame(till.lazyBasket().get(), till.baskets().get());
  }
}
