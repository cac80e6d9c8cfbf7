package io.vertebra.maven.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/** Reads and writes folders and archives as maps from a slash-separated path to its content. */
public final class FileTrees {
  private FileTrees() {}

  /**
   * The files under a folder, or none if it does not exist. Editors' scratch files are left out.
   */
  public static SortedMap<String, Path> list(Path folder) {
    SortedMap<String, Path> files = new TreeMap<>();
    collect(folder.toFile(), "", files);
    return files;
  }

  // java.io.File reports a vanished entry as absent, where Files.walk would throw in mid-save.
  private static void collect(File folder, String prefix, Map<String, Path> files) {
    for (File file : Objects.requireNonNullElse(folder.listFiles(), new File[0])) {
      String name = file.getName();
      if ((name.startsWith(".") && !name.equals(".well-known")) || name.endsWith("~")) {
        continue;
      }
      if (file.isDirectory()) {
        collect(file, prefix + name + "/", files);
      } else if (file.isFile()) {
        files.put(prefix + name, file.toPath());
      }
    }
  }

  /** Reads the wanted files of a folder or a zip archive. */
  public static SortedMap<String, byte[]> read(Path tree, Predicate<String> wanted) {
    SortedMap<String, byte[]> files = new TreeMap<>();
    try {
      if (Files.isRegularFile(tree)) {
        try (ZipFile zip = new ZipFile(tree.toFile())) {
          for (ZipEntry entry : Collections.list(zip.entries())) {
            if (!entry.isDirectory() && wanted.test(entry.getName())) {
              files.put(entry.getName(), zip.getInputStream(entry).readAllBytes());
            }
          }
        }
      } else {
        for (var file : list(tree).entrySet()) {
          if (wanted.test(file.getKey())) {
            files.put(file.getKey(), Files.readAllBytes(file.getValue()));
          }
        }
      }
    } catch (IOException e) {
      throw new BuildException("Cannot read " + tree + ": " + e, e);
    }
    return files;
  }

  public static void write(Path folder, Map<String, byte[]> files) {
    try {
      for (var file : files.entrySet()) {
        Path target = folder.resolve(file.getKey()).normalize();
        if (!target.startsWith(folder.normalize())) {
          throw new BuildException("The path " + file.getKey() + " leads outside " + folder + ".");
        }
        Files.createDirectories(target.getParent());
        Files.write(target, file.getValue());
      }
    } catch (IOException e) {
      throw new BuildException("Cannot write to " + folder + ": " + e, e);
    }
  }

  public static byte[] zip(Map<String, byte[]> files) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.setLevel(Deflater.BEST_SPEED);
      for (var file : files.entrySet()) {
        zip.putNextEntry(new ZipEntry(file.getKey()));
        zip.write(file.getValue());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  /** Deletes what it can of a file or folder, without following links. */
  public static void delete(Path tree) {
    File[] children = Files.isSymbolicLink(tree) ? null : tree.toFile().listFiles();
    for (File child : Objects.requireNonNullElse(children, new File[0])) {
      delete(child.toPath());
    }
    tree.toFile().delete();
  }

  public static Path temporaryFolder() {
    try {
      return Files.createTempDirectory("vertebra");
    } catch (IOException e) {
      throw new BuildException("Cannot create a temporary folder: " + e, e);
    }
  }

  /** A file that the plugin carries beside one of its classes. */
  public static byte[] resource(Class<?> neighbour, String name) {
    try (InputStream in = neighbour.getResourceAsStream(name)) {
      return Objects.requireNonNull(in, name).readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Decodes UTF-8, with or without a byte-order mark. */
  public static String text(byte[] content) {
    String text = new String(content, UTF_8);
    return text.startsWith("\uFEFF") ? text.substring(1) : text;
  }
}
