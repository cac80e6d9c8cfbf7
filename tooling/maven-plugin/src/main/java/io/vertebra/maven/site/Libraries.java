package io.vertebra.maven.site;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.vertebra.maven.support.BuildException;
import io.vertebra.maven.support.FileTrees;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Brings into a site the files of packages that its shell uses, and no others: what pages and style
 * sheets refer to under {@code lib/}, and what its module scripts import.
 */
final class Libraries {
  static final String FOLDER = "lib/";

  private static final Pattern MODULE_TAG =
      Pattern.compile("(?i)<script\\s[^>]*?type\\s*=\\s*[\"']?module\\b[^>]*>");
  private static final Pattern IMPORT_MAP =
      Pattern.compile("(?i)<script\\s[^>]*?type\\s*=\\s*[\"']?importmap");

  private final Map<String, byte[]> shell;
  private final Packages packages;
  private final Map<String, byte[]> added = new TreeMap<>();

  private Libraries(Map<String, byte[]> shell, Packages packages) {
    this.shell = shell;
    this.packages = packages;
  }

  /**
   * The files to lay over {@code shell}.
   *
   * @param pack whether to make one file of a script and all that it imports, where that can be
   */
  static Map<String, byte[]> filesFor(Map<String, byte[]> shell, Packages packages, boolean pack) {
    Libraries libraries = new Libraries(shell, packages);
    shell.forEach(libraries::addReferenced);
    libraries.addModules(pack);
    return libraries.added;
  }

  private Optional<byte[]> file(String path) {
    return Optional.ofNullable(shell.get(path))
        .or(
            () ->
                isInPackage(path)
                    ? packages.read(path.substring(FOLDER.length()))
                    : Optional.empty());
  }

  private boolean isInPackage(String path) {
    return path.startsWith(FOLDER)
        && !shell.containsKey(path)
        && packages.has(Packages.nameIn(path.substring(FOLDER.length())));
  }

  private void addReferenced(String from, byte[] content) {
    for (String path : Fingerprints.referencesIn(from, content)) {
      if (isInPackage(path) && !added.containsKey(path)) {
        Optional<byte[]> found = file(path);
        if (found.isPresent()) {
          added.put(path, found.get());
          addReferenced(path, found.get());
        } else if (shell.containsKey(from)) {
          throw new BuildException(
              from
                  + " refers to "
                  + path
                  + ", but the package has no such file. Check the path against its version.");
        }
      }
    }
  }

  private void addModules(boolean pack) {
    List<String> scripts = moduleScripts();
    ModuleGraph graph = new ModuleGraph(scripts, this::file, packages);
    if (shell.keySet().containsAll(graph.paths())) {
      return;
    }
    Map<String, String> modules = graph.linked();
    // Packed apart, two scripts would each run a copy of what they share.
    Optional<String> packed =
        pack && scripts.size() == 1 && !graph.asksAtRunTime()
            ? ModulePacker.pack(modules)
            : Optional.empty();
    if (packed.isPresent()) {
      added.put(scripts.get(0), packed.get().getBytes(UTF_8));
    } else {
      modules.forEach((path, code) -> added.put(path, code.getBytes(UTF_8)));
      scripts.forEach(script -> added.put(script, graph.forwarder(script)));
    }
  }

  /** A page with an import map resolves its imports itself. */
  private List<String> moduleScripts() {
    List<String> scripts = new ArrayList<>();
    shell.forEach(
        (path, content) -> {
          String html = path.endsWith(".html") ? FileTrees.text(content) : "";
          if (!IMPORT_MAP.matcher(html).find()) {
            MODULE_TAG
                .matcher(html.replaceAll("(?s)<!--.*?-->", ""))
                .results()
                .map(MatchResult::group)
                .forEach(
                    tag -> scripts.addAll(Fingerprints.referencesIn(path, tag.getBytes(UTF_8))));
          }
        });
    return scripts.stream().distinct().filter(path -> file(path).isPresent()).toList();
  }
}
