package io.vertebra.maven;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.project.MavenProject;

/** Finds where the framework's own code comes from, by its Maven coordinates. */
final class FrameworkOrigins {
  private FrameworkOrigins() {}

  /** The framework's jar, or its source folders if this build is the one that makes it. */
  static List<Path> in(MavenSession session, MavenProject project) {
    List<Path> origins = new ArrayList<>();
    for (MavenProject module : session.getAllProjects()) {
      if (isFramework(module.getGroupId(), module.getArtifactId())) {
        module.getCompileSourceRoots().forEach(root -> origins.add(Path.of(root)));
      }
    }
    for (Artifact artifact : project.getArtifacts()) {
      if (isFramework(artifact.getGroupId(), artifact.getArtifactId())
          && !artifact.hasClassifier()
          && artifact.getFile().isFile()) {
        origins.add(artifact.getFile().toPath());
      }
    }
    return origins;
  }

  private static boolean isFramework(String group, String artifact) {
    return group.equals("io.vertebra") && artifact.equals("vertebra");
  }
}
