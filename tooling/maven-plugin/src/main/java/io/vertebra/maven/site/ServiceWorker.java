package io.vertebra.maven.site;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import io.vertebra.maven.compile.BrowserCompiler;
import io.vertebra.maven.support.FileTrees;
import io.vertebra.maven.support.Hash;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;

/** The script that makes a site load offline, the line that installs it, and its undoing. */
final class ServiceWorker {
  static final String PATH = "sw.js";

  private static final String INDEX = "index.html";

  /** No browser asks for a range of these, so a site with nothing else is spared that code. */
  private static final String READ_WHOLE = ".*\\.(html|css|m?js|svg|webmanifest)";

  private ServiceWorker() {}

  /** The line that follows the bundle. */
  static String registration() {
    return BrowserCompiler.minify(source("register.js")) + "\n";
  }

  /**
   * Adds a worker that stores these files, and marks the page with their version. Any change to
   * them changes the worker, which is how browsers know.
   */
  static void addTo(SortedMap<String, byte[]> files, String apiPath) {
    String version = Hash.ofFiles(files).substring(0, 10);
    IndexPage page = new IndexPage(FileTrees.text(files.get(INDEX)));
    String mark = "<meta name=\"vertebra-build\" content=\"" + version + "\">\n";
    files.put(INDEX, page.withInHead(mark).html().getBytes(UTF_8));

    List<List<String>> hashes = new ArrayList<>();
    files.forEach(
        (path, content) -> {
          // That folder is for other servers to read, and hosts often keep it to themselves.
          if (!path.startsWith(".well-known/")) {
            String hash = path.equals(INDEX) ? version : Hash.of(content).substring(0, 8);
            hashes.add(List.of(encode(path), hash));
          }
        });
    Gson json = new Gson();
    String constants =
        "const VERSION = %s, FILES = %s, API = %s, DEEP_LINKS = %s, MEDIA = %s;\n"
            .formatted(
                json.toJson(version),
                json.toJson(hashes),
                json.toJson((apiPath + "/").substring(1)),
                page.hasBase(),
                hashes.stream().anyMatch(file -> !file.get(0).matches(READ_WHOLE)));
    files.put(PATH, script(constants + source(PATH)));
  }

  /** A worker that removes itself, and what the one before it has stored. */
  static byte[] retiring() {
    return script(source("retire.js"));
  }

  private static byte[] script(String source) {
    return BrowserCompiler.minify("(() => {" + source + "})()").getBytes(UTF_8);
  }

  private static String source(String name) {
    return FileTrees.text(FileTrees.resource(ServiceWorker.class, name));
  }

  private static String encode(String path) {
    return path.replace("%", "%25").replace("#", "%23").replace("?", "%3F").replace(":", "%3A");
  }
}
