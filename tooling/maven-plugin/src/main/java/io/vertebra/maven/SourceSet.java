package io.vertebra.maven;

import io.vertebra.maven.compile.Processors;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.graph.Dependency;
import org.eclipse.aether.graph.Exclusion;

/** The main or the test sources of a module, as its pom has maven-compiler-plugin treat them. */
record SourceSet(MavenProject module, boolean isTest) {
  /** Includes the folder that javac generates sources in, once it has run in this build. */
  List<Path> roots() {
    return (isTest ? module.getTestCompileSourceRoots() : module.getCompileSourceRoots())
        .stream().map(Path::of).toList();
  }

  Path generatedByJavac() {
    String usual =
        isTest ? "generated-test-sources/test-annotations" : "generated-sources/annotations";
    return text(settings(), isTest ? "generatedTestSourcesDirectory" : "generatedSourcesDirectory")
        .map(module.getBasedir().toPath()::resolve)
        .orElse(target().resolve(usual));
  }

  Path generatedByPlugin() {
    return target().resolve("vertebra-generated").resolve(isTest ? "test" : "main");
  }

  private Path target() {
    return Path.of(module.getBuild().getDirectory());
  }

  /** The jars and folders of classes that the module depends on. */
  List<Path> classPath() {
    return module.getArtifacts().stream()
        .filter(artifact -> isTest || !Artifact.SCOPE_TEST.equals(artifact.getScope()))
        .filter(artifact -> artifact.getFile() != null)
        .map(artifact -> artifact.getFile().toPath())
        .toList();
  }

  Optional<Processors> processors(Repositories repositories) {
    Xpp3Dom settings = settings();
    if (text(settings, "proc")
        .orElse(module.getProperties().getProperty("maven.compiler.proc", ""))
        .equals("none")) {
      return Optional.empty();
    }
    List<Dependency> declared =
        children(settings, "annotationProcessorPaths").map(this::dependency).toList();
    return Processors.on(
        declared.isEmpty() ? classPath() : repositories.processorPath(declared),
        values(settings, "annotationProcessors").toList(),
        values(settings, "compilerArgs").filter(argument -> argument.startsWith("-A")).toList());
  }

  private Xpp3Dom settings() {
    Xpp3Dom found =
        module.getGoalConfiguration(
            "org.apache.maven.plugins",
            "maven-compiler-plugin",
            isTest ? "default-testCompile" : "default-compile",
            null);
    return Objects.requireNonNullElseGet(found, () -> new Xpp3Dom("configuration"));
  }

  private Dependency dependency(Xpp3Dom path) {
    String group = text(path, "groupId").orElse("");
    String name = text(path, "artifactId").orElse("");
    String version =
        text(path, "version")
            .or(
                () ->
                    Optional.ofNullable(
                            module.getManagedVersionMap().get(group + ":" + name + ":jar"))
                        .map(Artifact::getVersion))
            .orElse("");
    List<Exclusion> exclusions =
        children(path, "exclusions")
            .map(
                each ->
                    new Exclusion(
                        text(each, "groupId").orElse("*"),
                        text(each, "artifactId").orElse("*"),
                        "*",
                        "*"))
            .toList();
    var jar = new DefaultArtifact(group, name, text(path, "classifier").orElse(""), "jar", version);
    return new Dependency(jar, Artifact.SCOPE_RUNTIME, false, exclusions);
  }

  private static Optional<String> text(Xpp3Dom parent, String name) {
    return Optional.ofNullable(parent.getChild(name)).map(Xpp3Dom::getValue);
  }

  private static Stream<Xpp3Dom> children(Xpp3Dom parent, String name) {
    return Stream.ofNullable(parent.getChild(name)).flatMap(list -> Stream.of(list.getChildren()));
  }

  private static Stream<String> values(Xpp3Dom parent, String name) {
    return children(parent, name).map(Xpp3Dom::getValue).filter(Objects::nonNull);
  }
}
