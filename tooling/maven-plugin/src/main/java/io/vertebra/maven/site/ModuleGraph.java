package io.vertebra.maven.site;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import io.vertebra.maven.support.BuildException;
import io.vertebra.maven.support.FileTrees;
import io.vertebra.maven.support.Hash;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;

/** The JavaScript modules that some scripts reach, with each import resolved to a site's path. */
final class ModuleGraph {
  private final Function<String, Optional<byte[]>> files;
  private final Packages packages;

  /** In the order in which a browser runs them. */
  private final Map<String, Module> modules = new LinkedHashMap<>();

  private final Map<String, byte[]> originals = new TreeMap<>();

  private record Module(ModuleText text, Map<String, String> targets) {}

  /** {@code files} gives what is at a path of the site, in the shell or in a package. */
  ModuleGraph(List<String> scripts, Function<String, Optional<byte[]>> files, Packages packages) {
    this.files = files;
    this.packages = packages;
    scripts.forEach(this::visit);
  }

  List<String> paths() {
    return List.copyOf(modules.keySet());
  }

  boolean asksAtRunTime() {
    return modules.values().stream().anyMatch(module -> module.text.asksAtRunTime());
  }

  /**
   * Every module under its {@link #renaming new name}, importing by addresses that a browser can
   * follow.
   */
  Map<String, String> linked() {
    Function<String, String> renamed = renaming();
    Map<String, String> linked = new LinkedHashMap<>();
    modules.forEach(
        (path, module) ->
            linked.put(
                renamed.apply(path),
                module.text.withSpecifiers(
                    specifier ->
                        module.targets.containsKey(specifier)
                            ? address(path, renamed.apply(module.targets.get(specifier)))
                            : specifier)));
    return linked;
  }

  /** A script that does what the module at {@code path} does, by importing its renamed copy. */
  byte[] forwarder(String path) {
    return ("import \"" + address(path, renaming().apply(path)) + "\";\n").getBytes(UTF_8);
  }

  /** Modules may import each other in a circle, so they share one hash of them all. */
  private Function<String, String> renaming() {
    String hash = Hash.ofFiles(originals).substring(0, 10);
    return path -> path.replaceFirst("(\\.js)?$", "." + hash + ".js");
  }

  private void visit(String path) {
    if (originals.containsKey(path)) {
      return;
    }
    originals.put(path, files.apply(path).orElseThrow());
    Module module =
        new Module(new ModuleText(FileTrees.text(originals.get(path))), new HashMap<>());
    for (String specifier : module.text.specifiers()) {
      resolve(specifier, path)
          .ifPresent(
              target -> {
                module.targets.put(specifier, target);
                visit(target);
              });
    }
    modules.put(path, module);
  }

  /** Empty for what is left to the browser: a URL, or a file that only the host may have. */
  private Optional<String> resolve(String specifier, String from) {
    if (specifier.matches("(?s)(/|\\w+:).*")) {
      return Optional.empty();
    }
    boolean relative = specifier.startsWith(".");
    Optional<String> target =
        relative ? firstFile(Stream.of(from + "/../" + specifier)) : inPackage(specifier, from);
    if (target.isEmpty() && (!relative || from.startsWith(Libraries.FOLDER))) {
      throw new BuildException(
          from
              + " imports \""
              + specifier
              + "\", but the package has no such file. Check the path against its version.");
    }
    if (target.isPresent() && !target.get().matches(".*\\.m?js") && !relative) {
      throw new BuildException(
          from
              + " imports \""
              + specifier
              + "\", which is no JavaScript module. Refer to a style sheet from the page, as "
              + target.get()
              + ".");
    }
    return target.filter(path -> path.matches(".*\\.m?js"));
  }

  private Optional<String> inPackage(String specifier, String from) {
    String name = Packages.nameIn(specifier);
    String root = rootOf(name, from);
    JsonObject manifest =
        files
            .apply(root + "/package.json")
            .map(json -> PackageEntries.parse(json, name))
            .orElseGet(JsonObject::new);
    if (manifest.isEmpty() && !packages.has(name)) {
      throw new BuildException(
          from
              + " imports \""
              + specifier
              + "\", but there is no package "
              + name
              + ". "
              + packages.places());
    }
    return firstFile(
        PackageEntries.candidates(manifest, "." + specifier.substring(name.length())).stream()
            .map(file -> root + "/" + file));
  }

  /** npm puts a second version of a package inside the one that needs it. */
  private String rootOf(String name, String from) {
    for (int end = from.lastIndexOf('/');
        end > Libraries.FOLDER.length();
        end = from.lastIndexOf('/', end - 1)) {
      String nested = from.substring(0, end) + "/node_modules/" + name;
      if (files.apply(nested + "/package.json").isPresent()) {
        return nested;
      }
    }
    return Libraries.FOLDER + name;
  }

  private Optional<String> firstFile(Stream<String> paths) {
    return paths
        .map(ModuleGraph::normalize)
        .flatMap(path -> Stream.of(path, path + ".js", path + "/index.js"))
        .filter(path -> files.apply(path).isPresent())
        .findFirst();
  }

  private static String normalize(String path) {
    Deque<String> parts = new ArrayDeque<>();
    for (String part : path.split("/", -1)) {
      if (part.equals("..") && !parts.isEmpty() && !parts.getLast().equals("..")) {
        parts.removeLast();
      } else if (!part.isEmpty() && !part.equals(".")) {
        parts.addLast(part);
      }
    }
    return String.join("/", parts);
  }

  private static String address(String from, String to) {
    int depth = (int) from.chars().filter(c -> c == '/').count();
    return (depth == 0 ? "./" : "../".repeat(depth)) + to;
  }
}
