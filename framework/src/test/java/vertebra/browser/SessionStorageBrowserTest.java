package vertebra.browser;

import static org.junit.Assert.assertEquals;

import java.util.List;
import org.junit.After;
import org.junit.Test;
import vertebra.sync.StorageAdapter;

public class SessionStorageBrowserTest extends StorageContract {
  @Override
  StorageAdapter named(String storeName) {
    return SessionStorage.named(storeName);
  }

  @After
  public void clear() {
    WebStore.open("sessionStorage").value().clear();
  }

  @Test
  public void itSharesNothingWithLocalStorage() {
    filled(name, List.of("draft"));

    assertEquals(1, named(name).store().list("").value().size());
    assertEquals(0, LocalStorage.named(name).store().list("").value().size());
  }
}
