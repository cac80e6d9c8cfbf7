package io.vertebra.maven.site;

import com.google.gson.JsonElement;
import io.vertebra.maven.serve.StaticFiles;
import io.vertebra.maven.support.BuildException;
import io.vertebra.maven.support.FileTrees;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * The npm packages that a site can draw on: those in a folder such as node_modules, and WebJars.
 *
 * <pre>{@code
 * new Site(shell, null, true, "/api", false, new Packages(Path.of("node_modules"), jars));
 * }</pre>
 */
public final class Packages {
  public static final Packages NONE = new Packages(null, List.of());

  /** The folder of a package's files, in the layout of webjars.org or of mvnpm. */
  private static final Pattern JAR_ROOT =
      Pattern.compile(
          "META-INF/resources/(?:webjars|_static)/((?:at/[^/]+/|@[^/]+/)?[^/]+)/[^/]+/");

  private final Path folder;
  private final List<Path> jars;

  /** By package name. Null until needed, since most sites use no package. */
  private Map<String, WebJar> webJars;

  private record WebJar(Path jar, String root) {
    Optional<byte[]> read(String path) {
      try (ZipFile zip = new ZipFile(jar.toFile())) {
        ZipEntry entry = zip.getEntry(root + path);
        return entry == null || entry.isDirectory()
            ? Optional.empty()
            : Optional.of(zip.getInputStream(entry).readAllBytes());
      } catch (IOException e) {
        throw new BuildException("Cannot read " + jar + ": " + e, e);
      }
    }
  }

  /**
   * @param folder has a folder for each package; it comes first, and may be null or absent
   * @param jars dependencies, of which any may be a WebJar
   */
  public Packages(Path folder, List<Path> jars) {
    this.folder = folder;
    this.jars = jars;
  }

  /** The package that a path such as {@code @scope/name/index.js} lies in. */
  static String nameIn(String path) {
    return path.replaceFirst("^((@[^/]*/)?[^/]*).*", "$1");
  }

  boolean has(String name) {
    return isInFolder(name) || webJars().containsKey(name);
  }

  /** The file at a path that starts with its package's name. */
  Optional<byte[]> read(String path) {
    String name = nameIn(path);
    if (isInFolder(name)) {
      return StaticFiles.in(folder).apply(path);
    }
    return Optional.ofNullable(name.equals(path) ? null : webJars().get(name))
        .flatMap(jar -> jar.read(path.substring(name.length() + 1)));
  }

  /** Where a package would have to be, for an error message. */
  String places() {
    return "Add its WebJar to the dependencies"
        + (folder == null ? "." : ", or install it in " + folder + ".");
  }

  private boolean isInFolder(String name) {
    return folder != null
        && name.matches("[@\\w][\\w./~-]*")
        && Files.isDirectory(folder.resolve(name));
  }

  private synchronized Map<String, WebJar> webJars() {
    if (webJars == null) {
      webJars = new HashMap<>();
      jars.stream().filter(Files::isRegularFile).forEach(this::index);
    }
    return webJars;
  }

  private void index(Path jar) {
    Map<String, String> namesByRoot = new HashMap<>();
    FileTrees.read(
        jar,
        entry -> {
          Matcher root = JAR_ROOT.matcher(entry);
          if (root.lookingAt()) {
            namesByRoot.put(root.group(), root.group(1));
          }
          return false;
        });
    namesByRoot.forEach(
        (root, name) -> {
          // A WebJar's folder cannot be named as a scoped package is.
          WebJar found = new WebJar(jar, root);
          webJars.putIfAbsent(
              found
                  .read("package.json")
                  .map(json -> PackageEntries.parse(json, jar.toString()).get("name"))
                  .map(JsonElement::getAsString)
                  .orElse(name),
              found);
          webJars.putIfAbsent(name, found);
        });
  }
}
