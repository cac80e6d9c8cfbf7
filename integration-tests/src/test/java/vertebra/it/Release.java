package vertebra.it;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import io.vertebra.maven.compile.Bundle;
import io.vertebra.maven.site.Site;
import io.vertebra.maven.support.FileTrees;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;

/** One release of the hello fixture. Its name is in its heading, and in the file name.txt. */
final class Release {
  private static final Bundle BUNDLE = Fixture.bundle("hello");

  private final Path shell;
  private final Path site;
  private String base;

  Release(String name, Path folder) {
    shell = folder.resolve("shell");
    site = folder.resolve("site");
    Map<String, byte[]> files = FileTrees.read(Fixture.shell("hello"), path -> true);
    FileTrees.write(shell, files);
    with("index.html", FileTrees.text(files.get("index.html")).replace("First build", name));
    with("name.txt", name);
  }

  Release with(String path, String text) {
    FileTrees.write(shell, Map.of(path, text.getBytes(UTF_8)));
    return this;
  }

  Release under(String path) {
    base = path;
    return this;
  }

  Path offline() {
    return build(true);
  }

  Path onlineOnly() {
    return build(false);
  }

  /** With the worker of Vertebra's first release, whose pages had no mark. */
  Path withFirstWorker() throws IOException {
    Set<String> files =
        FileTrees.read(offline(), path -> !path.matches("sw\\.js|.*\\.(gz|br)")).keySet();
    String constants = new Gson().toJson(Map.of("version", "1", "files", files, "api", "/api"));
    String worker = Files.readString(Path.of("src/test/resources/first-release/sw.js"));
    Files.writeString(site.resolve("sw.js"), "const SITE = " + constants + ";\n" + worker);
    Path page = site.resolve("index.html");
    Files.writeString(page, Files.readString(page).replaceAll("<meta name=.vertebra-build.*", ""));
    return site;
  }

  private Path build(boolean offline) {
    new Site(shell, base, offline, "/api", false).write(BUNDLE, site);
    return site;
  }
}
