package io.vertebra.maven;

import io.vertebra.maven.compile.Processors;
import io.vertebra.maven.compile.Project;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.project.MavenProject;

/** A module and its dependencies. Those in the same build are read from their source folders. */
final class Inputs {
  private final MavenSession session;
  private final Repositories repositories;
  private final List<SourceSet> sourceSets = new ArrayList<>();
  private final List<Path> jars = new ArrayList<>();
  private final Map<SourceSet, Processors> processed = new LinkedHashMap<>();

  /** For a source set, and for the main one too if it is a module's tests. */
  Inputs(SourceSet own, MavenSession session, Repositories repositories) {
    this.session = session;
    this.repositories = repositories;
    sourceSets.add(own);
    if (own.isTest()) {
      sourceSets.add(new SourceSet(own.module(), false));
    }
    for (Artifact artifact : own.module().getArtifacts()) {
      Optional<MavenProject> sibling = moduleOf(artifact);
      if (sibling.isPresent()) {
        sourceSets.add(new SourceSet(sibling.get(), artifact.getType().equals("test-jar")));
      } else if (artifact.getFile().getName().endsWith(".jar")) {
        jars.add(artifact.getFile().toPath());
      }
    }
  }

  private Optional<MavenProject> moduleOf(Artifact artifact) {
    return session.getAllProjects().stream()
        .filter(other -> other.getGroupId().equals(artifact.getGroupId()))
        .filter(other -> other.getArtifactId().equals(artifact.getArtifactId()))
        .filter(other -> other.getVersion().equals(artifact.getBaseVersion()))
        .findFirst();
  }

  /** For one build. The plugin runs annotation processors only where javac has not just done so. */
  Project once(Map<String, String> defines) {
    takeOverProcessing(set -> !set.roots().contains(set.generatedByJavac()));
    generateSources();
    return project(defines);
  }

  /** For many builds, each after {@link #generateSources}: what javac made would go stale. */
  Project live(Map<String, String> defines) {
    takeOverProcessing(set -> true);
    return project(defines);
  }

  private void takeOverProcessing(Predicate<SourceSet> wanted) {
    sourceSets.stream()
        .filter(wanted)
        .sorted(
            Comparator.<SourceSet>comparingInt(
                    set -> session.getAllProjects().indexOf(set.module()))
                .thenComparing(SourceSet::isTest))
        .forEach(set -> set.processors(repositories).ifPresent(found -> processed.put(set, found)));
  }

  void generateSources() {
    List<Path> visible = new ArrayList<>(writtenRoots());
    processed.forEach(
        (set, processors) -> {
          List<Path> classPath = new ArrayList<>(jars);
          classPath.addAll(set.classPath());
          processors.run(writtenRoots(set), visible, classPath, set.generatedByPlugin());
          visible.add(set.generatedByPlugin());
        });
  }

  /** The source folders that {@link #generateSources} does not write to. */
  List<Path> writtenRoots() {
    return sourceSets.stream().flatMap(set -> writtenRoots(set).stream()).toList();
  }

  private List<Path> writtenRoots(SourceSet set) {
    return set.roots().stream()
        .filter(root -> !processed.containsKey(set) || !root.equals(set.generatedByJavac()))
        .toList();
  }

  private Project project(Map<String, String> defines) {
    List<Path> roots = new ArrayList<>(writtenRoots());
    processed.keySet().forEach(set -> roots.add(set.generatedByPlugin()));
    return new Project(roots, jars, defines, repositories::sourcesOf);
  }
}
