package io.vertebra.maven.site;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.vertebra.maven.support.FileTrees;
import io.vertebra.maven.support.Hash;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Renames the files that pages load after their content, so that a browser can keep them for ever.
 * It follows references from HTML, style sheets and the web app manifest.
 */
final class Fingerprints {
  private static final String URL = "(?<url>(?<=[\"'])[^\"'#?<>]+|[^\"'#?\\s()<>]+)";
  private static final Map<String, Pattern> REFERENCES =
      Map.of(
          "html",
          Pattern.compile(
              "(?i)<(?:link|script|img|source|video|audio|track|use|image)\\s(?:[^>]*?[\\s:])??(?:src|href)\\s*=\\s*[\"']?"
                  + URL),
          "css",
          Pattern.compile("(?i)(?:url\\(\\s*[\"']?|@import\\s*[\"'])" + URL),
          "webmanifest",
          Pattern.compile("\"src\"\\s*:\\s*\"" + URL));

  /** Browsers identify these by their address, or ask for them by name. */
  private static final Pattern KEEPS_ITS_NAME =
      Pattern.compile(".*\\.(html|webmanifest|xml)|(.*/)?manifest\\.json|favicon\\.ico");

  private final Map<String, byte[]> originals;
  private final Map<String, String> newPaths = new HashMap<>();
  private final SortedMap<String, byte[]> site = new TreeMap<>();

  private Fingerprints(Map<String, byte[]> originals) {
    this.originals = originals;
  }

  static SortedMap<String, byte[]> apply(Map<String, byte[]> files) {
    return new Fingerprints(files).build();
  }

  static boolean isFingerprinted(String path) {
    return path.matches(".*\\.[0-9a-f]{10}\\.\\w+");
  }

  /** The paths in the site that a file refers to, whether or not they exist. */
  static List<String> referencesIn(String path, byte[] content) {
    List<String> targets = new ArrayList<>();
    Pattern references = REFERENCES.get(kindOf(path));
    if (references != null) {
      for (Matcher found = references.matcher(FileTrees.text(content)); found.find(); ) {
        targets.add(targetOf(found.group("url"), path));
      }
    }
    return targets;
  }

  private SortedMap<String, byte[]> build() {
    originals.keySet().stream().filter(KEEPS_ITS_NAME.asMatchPredicate()).forEach(this::emit);
    // Code can build an address that we cannot rewrite, so a name still in use goes on working.
    String allText =
        originals.keySet().stream()
            .filter(path -> path.matches(".*\\.(html|css|m?js|json|webmanifest|svg)"))
            .map(
                path -> newPaths.containsKey(path) ? site.get(newPaths.get(path)) : rewritten(path))
            .map(FileTrees::text)
            .collect(Collectors.joining("\n"));
    for (String path : originals.keySet()) {
      String name = path.substring(path.lastIndexOf('/') + 1);
      if (!newPaths.containsKey(path) || (!path.equals(Site.BUNDLE) && allText.contains(name))) {
        site.put(path, rewritten(path));
      }
    }
    return site;
  }

  private String emit(String path) {
    // The provisional entry ends a cycle of style sheets that import each other.
    if (newPaths.putIfAbsent(path, path) == null) {
      byte[] content = rewritten(path);
      if (!KEEPS_ITS_NAME.matcher(path).matches()) {
        newPaths.put(path, withHash(path, Hash.of(content).substring(0, 10)));
      }
      site.put(newPaths.get(path), content);
    }
    return newPaths.get(path);
  }

  private static String withHash(String path, String hash) {
    return path.replaceFirst("\\.\\w+$", "." + hash + "$0");
  }

  private byte[] rewritten(String path) {
    String kind = kindOf(path);
    if (!REFERENCES.containsKey(kind)) {
      return originals.get(path);
    }
    String text = FileTrees.text(originals.get(path));
    StringBuilder result = new StringBuilder();
    int copied = 0;
    for (Matcher found = REFERENCES.get(kind).matcher(text); found.find(); ) {
      result.append(text, copied, found.start("url")).append(rewrite(found.group("url"), path));
      copied = found.end("url");
    }
    return result.append(text.substring(copied)).toString().getBytes(UTF_8);
  }

  private static String kindOf(String path) {
    return path.endsWith("manifest.json") ? "webmanifest" : path.replaceFirst(".*\\.", "");
  }

  /** Empty for a URL that leads elsewhere, or is malformed. */
  private static String targetOf(String url, String from) {
    try {
      URI resolved =
          new URI(null, null, from, null).resolve(new URI(url.strip().replace(" ", "%20")));
      return resolved.isAbsolute() ? "" : resolved.getPath();
    } catch (URISyntaxException e) {
      return "";
    }
  }

  private String rewrite(String url, String from) {
    String target = targetOf(url, from);
    if (!originals.containsKey(target) || emit(target).equals(target)) {
      return url;
    }
    return withHash(url.strip(), emit(target).replaceFirst(".*\\.(\\w+)\\.\\w+$", "$1"));
  }
}
