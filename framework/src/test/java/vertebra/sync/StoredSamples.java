package vertebra.sync;

import java.util.List;

/** Entries as released versions have written them. Add to these, and never change one. */
public final class StoredSamples {
  public static final String FORMAT_ONE_RECORDS =
      "[{\"id\":7,\"text\":\"wind\"},{\"id\":\"k2\",\"text\":\"tide\",\"done\":true},"
          + "{\"id\":\"a/b\",\"text\":\"between\",\"unknown\":[9007199254740993]},"
          + "{\"id\":\"0f\",\"text\":\"last\"}]";

  private StoredSamples() {}

  public static List<KeyValue> formatOne() {
    return List.of(
        KeyValue.of(
            "record/0f",
            "{\"format\":1,\"schema\":1,\"place\":\"501700000000001\","
                + "\"record\":{\"text\":\"last\",\"id\":\"0f\"}}"),
        KeyValue.of(
            "record/a/b",
            "{\"format\":1,\"schema\":1,\"place\":\"501700000000000E\",\"record\":"
                + "{\"id\":\"a/b\",\"text\":\"between\",\"unknown\":[9007199254740993]}}"),
        KeyValue.of(
            "record/k2",
            "{\"format\":1,\"schema\":1,\"place\":\"501700000000000\","
                + "\"record\":{\"id\":\"k2\",\"text\":\"tide\",\"done\":true}}"),
        KeyValue.of(
            "record/7",
            "{\"format\":1,\"schema\":1,\"place\":\"200000000000000\","
                + "\"record\":{\"text\":\"wind\",\"id\":7}}"),
        KeyValue.of("imported/spine/Note", "{\"format\":1}"));
  }
}
