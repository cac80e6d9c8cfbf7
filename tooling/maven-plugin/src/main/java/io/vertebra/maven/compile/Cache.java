package io.vertebra.maven.compile;

import io.vertebra.maven.support.BuildException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.zip.ZipFile;

/**
 * Build results on disk, as archives named by a hash of everything that went into them.
 *
 * <p>An entry appears by an atomic rename once it is complete. So builds can share the folder, and
 * one that fails or is killed leaves nothing that a later one could mistake for a result.
 */
final class Cache {
  private static final long MOST_BYTES = 500L << 20;

  private final Path folder;

  Cache(Path folder) {
    this.folder = folder.toAbsolutePath();
    dropLeastRecentlyUsed();
  }

  /** The archive stored under a key, made first if it is missing or damaged. */
  Path archive(String key, Supplier<byte[]> make) {
    return find(key).orElseGet(() -> put(key, make.get()));
  }

  Optional<Path> find(String key) {
    Path entry = folder.resolve(key + ".jar");
    if (!isIntact(entry)) {
      return Optional.empty();
    }
    entry.toFile().setLastModified(System.currentTimeMillis());
    return Optional.of(entry);
  }

  /** Stores an archive, in place of any other under the same key. */
  Path put(String key, byte[] content) {
    Path entry = folder.resolve(key + ".jar");
    try {
      Path partial = Files.createTempFile(Files.createDirectories(folder), key, ".partial");
      return Files.move(Files.write(partial, content), entry, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw new BuildException(
          "Cannot write to the cache (" + e + "). Name another folder with -Dvertebra.cache.", e);
    }
  }

  private static boolean isIntact(Path entry) {
    try {
      new ZipFile(entry.toFile()).close();
      return true;
    } catch (IOException e) {
      return false;
    }
  }

  private void dropLeastRecentlyUsed() {
    record Entry(File file, long used) {}
    List<Entry> newestFirst =
        Arrays.stream(Objects.requireNonNullElse(folder.toFile().listFiles(), new File[0]))
            .filter(file -> file.getName().matches("[0-9a-f]{64}(\\.jar|\\d+\\.partial)"))
            .map(file -> new Entry(file, file.lastModified()))
            .sorted(Comparator.comparingLong(Entry::used).reversed())
            .toList();
    long bytes = 0;
    for (Entry entry : newestFirst) {
      bytes += entry.file().length();
      if (bytes > MOST_BYTES) {
        entry.file().delete();
      }
    }
  }
}
