package vertebra.it.server;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The Spring archetype's app, generated and packaged outside the checkout as a user would. */
final class GeneratedApp {
  static final String USER = "ada";
  static final String PASSWORD = "open";

  private static final String VERSION = System.getProperty("vertebra.version");
  private static final Map<String, String> MODULES =
      Map.of(
          "vertebra-parent", ".",
          "vertebra", "framework",
          "vertebra-maven-plugin", "tooling/maven-plugin",
          "vertebra-spring-archetype", "tooling/spring-archetype",
          "vertebra-server-parent", "server",
          "vertebra-server", "server/core",
          "vertebra-spring-boot-starter", "server/spring-boot-starter");

  final Path folder;
  private final Path repository = Scratch.folder();

  GeneratedApp() throws IOException {
    install();
    Path parent = Scratch.folder();
    folder = parent.resolve("notes");
    maven(
            parent,
            "org.apache.maven.plugins:maven-archetype-plugin:%s:generate -DarchetypeGroupId=io.vertebra -DarchetypeArtifactId=vertebra-spring-archetype -DarchetypeVersion=%s -DgroupId=com.example -DartifactId=notes"
                .formatted(System.getProperty("archetype-plugin.version"), VERSION))
        .finish();
    maven(folder, "package").finish();
  }

  Program maven(Path in, String arguments) {
    List<String> words = new ArrayList<>(List.of(arguments.split(" ")));
    words.addAll(
        0,
        List.of(
            System.getProperty("maven.home") + "/bin/mvn",
            "-B",
            "-Dmaven.repo.local=" + repository));
    return new Program(in, Map.of(), words);
  }

  /** Starts the server in {@code home}, without waiting for it. */
  Program server(Path home, int port, String... settings) {
    List<String> words =
        Program.java(
            "-XX:TieredStopAtLevel=1",
            "-XX:+UseSerialGC",
            // A killed server cannot delete its temporary files.
            "-Djava.io.tmpdir=" + Scratch.folder(),
            "-jar",
            folder.resolve("server/target/server.jar").toString(),
            "--server.port=" + port,
            "--spring.security.user.name=" + USER,
            "--spring.security.user.password=" + PASSWORD);
    words.addAll(List.of(settings));
    return new Program(home, Map.of(), words);
  }

  /** A repository with this build's own jars, and links to everything else that the user's has. */
  private void install() throws IOException {
    Path real = Path.of(System.getProperty("localRepository"));
    Path ours = Files.createDirectories(repository.resolve("io/vertebra"));
    for (Path shared : List.of(real, real.resolve("io"))) {
      try (Stream<Path> entries = Files.list(shared)) {
        for (Path entry : entries.toList()) {
          Path link = repository.resolve(real.relativize(entry));
          if (!Files.exists(link)) {
            Files.createSymbolicLink(link, entry);
          }
        }
      }
    }
    for (var module : MODULES.entrySet()) {
      Path source = Path.of("../..", module.getValue());
      Path target = Files.createDirectories(ours.resolve(module.getKey()).resolve(VERSION));
      String name = module.getKey() + "-" + VERSION;
      Files.copy(source.resolve("pom.xml"), target.resolve(name + ".pom"));
      if (!module.getKey().endsWith("parent")) {
        Files.copy(source.resolve("target/" + name + ".jar"), target.resolve(name + ".jar"));
      }
    }
  }
}
