package io.vertebra.maven.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** SHA-256 digests, in hexadecimal, that name things by their content. */
public final class Hash {
  private Hash() {}

  public static String of(byte[] content) {
    return Hashing.sha256().hashBytes(content).toString();
  }

  public static String of(String... parts) {
    return of(List.of(parts));
  }

  public static String of(Collection<String> parts) {
    Hasher hasher = Hashing.sha256().newHasher();
    for (String part : parts) {
      hasher.putInt(part.length()).putBytes(part.getBytes(UTF_8));
    }
    return hasher.hash().toString();
  }

  /** Covers both the names and the contents. */
  public static String ofFiles(Map<String, byte[]> files) {
    List<String> parts = new ArrayList<>();
    new TreeMap<>(files).forEach((name, content) -> parts.add(name + of(content)));
    return of(parts);
  }
}
