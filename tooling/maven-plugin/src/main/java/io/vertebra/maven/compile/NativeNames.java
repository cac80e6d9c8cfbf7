package io.vertebra.maven.compile;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.vertebra.maven.support.FileTrees;
import io.vertebra.maven.support.Hash;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Writes externs for the names that a program shares with JavaScript.
 *
 * <p>Closure renames or removes a property unless its externs have it on the same type, and says
 * nothing. A name that they lack is declared here for every object, since JsInterop lets a type
 * stand for any object.
 */
final class NativeNames {
  /** Added to a source's path, in a library, for the Java 11 that J2CL was given. */
  static final String AS_COMPILED = ".as-compiled";

  private static final Pattern PROPERTY = Pattern.compile("\\.([A-Za-z_$][\\w$]*+)");

  private final Cache cache;
  private final Toolchain toolchain;
  private final Supplier<BrowserExterns> browser;

  NativeNames(Cache cache, Toolchain toolchain, Supplier<BrowserExterns> browser) {
    this.cache = cache;
    this.toolchain = toolchain;
    this.browser = browser;
  }

  /**
   * The externs for some libraries, of which the JRE adds nothing.
   *
   * @param version changes whenever the way of finding names may have
   */
  String externsFor(Collection<Library> libraries, String version) {
    List<Library> compiled = new ArrayList<>(libraries);
    compiled.removeAll(toolchain.runtime);
    List<Path> classPath = new ArrayList<>(toolchain.classPath);
    compiled.forEach(library -> classPath.add(library.archive));
    Set<String> names = new TreeSet<>();
    for (Library library : compiled) {
      Path entry =
          cache.archive(
              Hash.of("native names", library.key, version),
              () -> {
                String lines = String.join("\n", namesIn(library, classPath));
                return FileTrees.zip(Map.of("names", lines.getBytes(UTF_8)));
              });
      FileTrees.text(FileTrees.read(entry, path -> true).get("names")).lines().forEach(names::add);
    }
    return names.stream()
        .map(name -> "/** @type {?} */ Object.prototype." + name + ";\n")
        .collect(Collectors.joining());
  }

  private Set<String> namesIn(Library library, List<Path> classPath) {
    Set<String> names = new TreeSet<>();
    FileTrees.read(
            library.archive, path -> path.endsWith(AS_COMPILED) || path.endsWith(".native.js"))
        .forEach(
            (entry, content) -> {
              String path = entry.substring(Library.SCRIPTS.length());
              String text = FileTrees.text(content);
              for (JsName name :
                  path.endsWith(AS_COMPILED)
                      ? JsInteropDeclarations.in(path.replace(AS_COMPILED, ""), text, classPath)
                      : unknownPropertiesIn(text)) {
                if (!browser.get().declare(name)) {
                  names.add(name.property());
                }
              }
            });
    return names;
  }

  /** A script declares nothing, so any property in it may be one of a newer browser API. */
  private List<JsName> unknownPropertiesIn(String script) {
    return PROPERTY
        .matcher(script)
        .results()
        .map(found -> found.group(1))
        .filter(property -> !browser.get().declareAnywhere(property))
        .map(JsName::ofAnyObject)
        .toList();
  }
}
