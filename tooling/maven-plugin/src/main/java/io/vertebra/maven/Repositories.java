package io.vertebra.maven;

import io.vertebra.maven.support.BuildException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.maven.RepositoryUtils;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.project.MavenProject;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.collection.CollectRequest;
import org.eclipse.aether.graph.Dependency;
import org.eclipse.aether.resolution.ArtifactRequest;
import org.eclipse.aether.resolution.ArtifactResolutionException;
import org.eclipse.aether.resolution.DependencyRequest;
import org.eclipse.aether.resolution.DependencyResolutionException;

/** Fetches what Maven has not: the sources of a dependency, and annotation processors. */
final class Repositories {
  private final RepositorySystem system;
  private final MavenSession session;
  private final MavenProject project;
  private final Map<Path, Optional<Path>> sources = new ConcurrentHashMap<>();

  Repositories(RepositorySystem system, MavenSession session, MavenProject project) {
    this.system = system;
    this.session = session;
    this.project = project;
  }

  /** The jar with the {@code sources} classifier that goes with one of the project's jars. */
  Optional<Path> sourcesOf(Path jar) {
    return sources.computeIfAbsent(
        jar,
        unused ->
            project.getArtifacts().stream()
                .filter(artifact -> artifact.getFile().toPath().equals(jar))
                .findFirst()
                .map(RepositoryUtils::toArtifact)
                .flatMap(this::fetchSources));
  }

  private Optional<Path> fetchSources(Artifact binary) {
    String classifier = binary.getClassifier().equals("tests") ? "test-sources" : "sources";
    Artifact wanted =
        new DefaultArtifact(
            binary.getGroupId(), binary.getArtifactId(), classifier, "jar", binary.getVersion());
    var request = new ArtifactRequest(wanted, project.getRemoteProjectRepositories(), null);
    try {
      var result = system.resolveArtifact(session.getRepositorySession(), request);
      return Optional.of(result.getArtifact().getFile().toPath());
    } catch (ArtifactResolutionException e) {
      // The compiler says so, if the type turns out to be needed.
      return Optional.empty();
    }
  }

  /** The jars of some annotation processors, and of all that they depend on. */
  List<Path> processorPath(List<Dependency> processors) {
    var graph = new CollectRequest(processors, List.of(), project.getRemoteProjectRepositories());
    try {
      return system
          .resolveDependencies(session.getRepositorySession(), new DependencyRequest(graph, null))
          .getArtifactResults()
          .stream()
          .map(result -> result.getArtifact().getFile().toPath())
          .toList();
    } catch (DependencyResolutionException e) {
      throw new BuildException("Cannot fetch the annotationProcessorPaths: " + e.getMessage(), e);
    }
  }
}
