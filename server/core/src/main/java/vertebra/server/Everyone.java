package vertebra.server;

import vertebra.json.Json;

/** The one rule that is known to hide nothing, so that a list need not parse its records. */
enum Everyone implements Access {
  INSTANCE;

  @Override
  public boolean allows(Caller caller, Json record) {
    return true;
  }
}
