package io.vertebra.maven.dev;

import io.vertebra.maven.support.FileTrees;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Notices changes under some folders by looking at every file, ten times a second. Unlike file
 * system events, that works the same for saves made by renaming, new folders and mounted volumes.
 */
final class Watcher {
  private static final long INTERVAL_MILLIS = 100;
  private static final long SETTLE_MILLIS = 30;

  private final List<Path> folders;
  private Map<Path, String> known;

  Watcher(List<Path> folders) {
    this.folders = folders;
    known = look();
  }

  /** Returns once something has changed since the last call, and the writing has stopped. */
  void awaitChange() throws InterruptedException {
    while (look().equals(known)) {
      Thread.sleep(INTERVAL_MILLIS);
    }
    do {
      known = look();
      Thread.sleep(SETTLE_MILLIS);
    } while (!look().equals(known));
  }

  private Map<Path, String> look() {
    Map<Path, String> stamps = new HashMap<>();
    for (Path folder : folders) {
      for (Path file : FileTrees.list(folder).values()) {
        try {
          BasicFileAttributes facts = Files.readAttributes(file, BasicFileAttributes.class);
          stamps.put(file, facts.lastModifiedTime() + " " + facts.size() + " " + facts.fileKey());
        } catch (IOException expected) {
          // Renamed away since it was listed.
        }
      }
    }
    return stamps;
  }
}
