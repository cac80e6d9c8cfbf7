package io.vertebra.gwt;

import io.vertebra.maven.compile.Bundle;
import io.vertebra.maven.site.Site;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/**
 * Puts GWT's script in the todo app's shell, so that the site differs from J2CL's in that alone.
 */
public final class GwtSite {
  private GwtSite() {}

  private record GwtBundle(String code, String sourceMap) implements Bundle {
    @Override
    public Optional<String> javaFrame(int line, int column) {
      return Optional.empty();
    }
  }

  public static void main(String[] args) throws IOException {
    Bundle bundle =
        new GwtBundle(Files.readString(Path.of("target/gwt/todos/todos.nocache.js")), "");
    Site site = new Site(Path.of("../../public"), null, true, "/api", false);
    System.out.println(site.write(bundle, Path.of("target/site")));
  }
}
