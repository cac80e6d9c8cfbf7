package io.vertebra.maven.site;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.vertebra.maven.compile.Bundle;
import io.vertebra.maven.support.BuildException;
import io.vertebra.maven.support.FileTrees;
import io.vertebra.maven.support.Hash;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;

/**
 * A deployable folder.
 *
 * @param shell the folder of static files, with index.html at its top
 * @param base the path that the site will be served under, or null to leave the page as it is
 * @param offline whether to add a service worker
 * @param apiPath what the service worker must leave to the network
 * @param sourceMap whether to publish a map from the bundle to the Java sources
 * @param packages where the libraries that the shell uses come from
 */
public record Site(
    Path shell,
    String base,
    boolean offline,
    String apiPath,
    boolean sourceMap,
    Packages packages) {
  /** The bundle's name before it is given a hash. */
  public static final String BUNDLE = "app.js";

  /** A site that uses no package. */
  public Site(Path shell, String base, boolean offline, String apiPath, boolean sourceMap) {
    this(shell, base, offline, apiPath, sourceMap, Packages.NONE);
  }

  /** What packages add to the shell or change in it, with each module as a file of its own. */
  public Map<String, byte[]> libraryFiles() {
    return Libraries.filesFor(
        FileTrees.read(shell, path -> path.matches(".*\\.(html|css|m?js)")), packages, false);
  }

  /** The shell's index.html, with the base and a tag for the bundle. */
  public IndexPage page() {
    IndexPage page = IndexPage.in(shell).withScript(BUNDLE);
    return base == null ? page : page.withBase(base);
  }

  /** Replaces a folder's content with the site, and returns a line about the bundle's size. */
  public String write(Bundle bundle, Path folder) {
    SortedMap<String, byte[]> files = assemble(bundle);
    SortedMap<String, byte[]> existing = FileTrees.read(folder, path -> true);
    if (!existing.isEmpty() && existing.keySet().stream().noneMatch(Site::isBundle)) {
      throw new BuildException(
          folder
              + " holds files that are not an earlier site, and would be emptied. Empty it yourself, or choose another outputDirectory.");
    }
    if (!Hash.ofFiles(existing).equals(Hash.ofFiles(files))) {
      // The new bundle comes first, so that even an interrupted write is known for a site.
      String name = bundleIn(files);
      FileTrees.write(folder, Map.of(name, files.get(name)));
      FileTrees.write(folder, files);
      existing.keySet().stream()
          .filter(path -> !files.containsKey(path))
          .forEach(path -> FileTrees.delete(folder.resolve(path)));
    }
    byte[] script = files.get(bundleIn(files));
    return String.format(
        Locale.ROOT,
        "%s: %,d bytes, %,d gzipped",
        folder.resolve(bundleIn(files)),
        script.length,
        files.getOrDefault(bundleIn(files) + ".gz", script).length);
  }

  private SortedMap<String, byte[]> assemble(Bundle bundle) {
    Map<String, byte[]> sources = FileTrees.read(shell, path -> true);
    sources.putAll(Libraries.filesFor(sources, packages, true));
    for (String reserved : offline ? List.of(BUNDLE, ServiceWorker.PATH) : List.of(BUNDLE)) {
      if (sources.containsKey(reserved)) {
        throw new BuildException(
            shell.resolve(reserved) + " has the name of a generated file. Rename it.");
      }
    }
    String code = bundle.code() + (offline ? ServiceWorker.registration() : "");
    String map = "app." + Hash.of(code).substring(0, 10) + ".map";
    sources.put("index.html", page().html().getBytes(UTF_8));
    sources.put(BUNDLE, (code + (sourceMap ? "//# sourceMappingURL=" + map : "")).getBytes(UTF_8));

    SortedMap<String, byte[]> files = Fingerprints.apply(sources);
    if (offline) {
      ServiceWorker.addTo(files, apiPath);
    } else {
      files.computeIfAbsent(ServiceWorker.PATH, path -> ServiceWorker.retiring());
    }
    files.putAll(Compression.copiesOf(files));
    if (sourceMap) {
      files.put(map, bundle.sourceMap().getBytes(UTF_8));
    }
    return files;
  }

  private static String bundleIn(Map<String, byte[]> files) {
    return files.keySet().stream().filter(Site::isBundle).findFirst().orElseThrow();
  }

  private static boolean isBundle(String path) {
    return path.matches("app\\.\\w+\\.js") && Fingerprints.isFingerprinted(path);
  }
}
