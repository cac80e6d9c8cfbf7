package vertebra.simulation;

import vertebra.model.Adapter;
import vertebra.sync.Http;
import vertebra.sync.KeyValueStore;
import vertebra.sync.offline.Environment;

/**
 * Wraps the engine's surroundings so that it breaks a promise. Each method is honest by default.
 */
interface Sabotage {
  Sabotage NONE = new Sabotage() {};

  default KeyValueStore store(KeyValueStore store) {
    return store;
  }

  default Environment environment(Environment environment) {
    return environment;
  }

  default Adapter remote(Adapter remote) {
    return remote;
  }

  default Http transport(Http transport) {
    return transport;
  }
}
