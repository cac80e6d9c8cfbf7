package vertebra.browser;

import vertebra.sync.MemoryStorage;
import vertebra.sync.StorageAdapter;

public class MemoryStorageBrowserTest extends StorageContract {
  private final MemoryStorage memory = new MemoryStorage();

  @Override
  StorageAdapter named(String storeName) {
    return memory.named(storeName);
  }
}
