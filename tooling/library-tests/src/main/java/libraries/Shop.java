package libraries;

import dagger.Component;
import javax.inject.Singleton;

/** What Dagger implements as {@code DaggerShop}. */
@Singleton
@Component
interface Shop {
  Basket basket();

  BasketView newView();
}
