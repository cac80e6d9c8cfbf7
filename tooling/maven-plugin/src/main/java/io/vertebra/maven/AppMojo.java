package io.vertebra.maven;

import io.vertebra.maven.site.Packages;
import io.vertebra.maven.support.BuildException;
import java.io.File;
import org.apache.maven.plugins.annotations.Parameter;

/** The parameters that describe an app, which its goals share so that a pom states them once. */
abstract class AppMojo extends VertebraMojo {
  /** The class whose {@code public static void main(String[])} starts the app. */
  @Parameter(property = "vertebra.mainClass")
  String mainClass;

  /** The path that the app is served under, written into the page as its base element. */
  @Parameter(property = "vertebra.base")
  String base;

  /** Where the site is written. Anything else in this folder is deleted. */
  @Parameter(defaultValue = "${project.build.directory}/site")
  File outputDirectory;

  /**
   * The folder of npm packages that the shell can use, besides the WebJars among the dependencies.
   */
  @Parameter(defaultValue = "${project.basedir}/node_modules")
  private File packages;

  final Packages packages() {
    return new Packages(
        packages.toPath(),
        project.getArtifacts().stream()
            .filter(each -> each.getArtifactHandler().isAddedToClasspath())
            .map(each -> each.getFile().toPath())
            .toList());
  }

  final String mainClass() {
    if (mainClass == null) {
      throw new BuildException(
          "Name the class that starts the app in the plugin's configuration: <mainClass>com.example.App</mainClass>.");
    }
    return mainClass.strip();
  }
}
