package io.vertebra.maven.site;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import io.vertebra.maven.compile.BrowserCompiler;
import io.vertebra.maven.support.FileTrees;
import io.vertebra.maven.support.Hash;
import java.util.Map;
import java.util.TreeMap;

/** The script that makes a site load offline, and the line that installs it. */
final class ServiceWorker {
  static final String PATH = "sw.js";

  /**
   * Follows the bundle, so that the page needs no inline script. In a sandboxed frame, even reading
   * {@code navigator.serviceWorker} throws.
   */
  static final String REGISTRATION =
      "(async()=>navigator.serviceWorker?.register(new URL('sw.js',document.currentScript?.src||document.baseURI)))().catch(console.warn);\n";

  private ServiceWorker() {}

  /**
   * A worker that stores these files. Any change to them changes it, which is how browsers know.
   */
  static byte[] storing(Map<String, byte[]> files, String apiPath) {
    Map<String, Object> site = new TreeMap<>();
    site.put("version", Hash.ofFiles(files).substring(0, 10));
    site.put("files", files.keySet().stream().map(ServiceWorker::encode).toList());
    site.put("api", apiPath);
    String script = FileTrees.text(FileTrees.resource(ServiceWorker.class, PATH));
    return BrowserCompiler.minify("{const SITE = " + new Gson().toJson(site) + ";\n" + script + "}")
        .getBytes(UTF_8);
  }

  private static String encode(String path) {
    return path.replace("%", "%25").replace("#", "%23").replace("?", "%3F").replace(":", "%3A");
  }
}
