package io.vertebra.maven.site;

import io.vertebra.maven.support.BuildException;
import io.vertebra.maven.support.FileTrees;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Edits index.html as text, so that everything else in it stays exactly as it was written. */
public record IndexPage(String html) {
  // Matching comments too keeps the search out of them.
  private static final String COMMENT = "(?is)<!--.*?-->|";
  private static final String BASE = "<base\\s[^>]*?href\\s*=\\s*[\"']?([^\"'\\s>]*)[^>]*>";

  /** The page at the top of a shell folder. */
  public static IndexPage in(Path shell) {
    try {
      return new IndexPage(FileTrees.text(Files.readAllBytes(shell.resolve("index.html"))));
    } catch (IOException e) {
      throw new BuildException(
          "There is no index.html in "
              + shell
              + ". Add one, or point the shell parameter at the folder that has it.",
          e);
    }
  }

  /** The path in the page's base element, if it has one that starts at the root. */
  public Optional<String> base() {
    return find(BASE).map(tag -> tag.group(1)).filter(href -> href.matches("/([^/].*/)?"));
  }

  /** Sets the path that relative URLs start from. Slashes at its ends are optional. */
  public IndexPage withBase(String path) {
    String trimmed = path.strip().replaceAll("^/+|/+$", "");
    if (!trimmed.matches("[\\w.~%/-]*")) {
      throw new BuildException("The base \"" + path + "\" must be a path, such as / or /shop/.");
    }
    String tag = "<base href=\"/" + trimmed + (trimmed.isEmpty() ? "" : "/") + "\">";
    return find(BASE)
        .map(old -> splice(old.start(), old.end(), tag))
        .orElseGet(() -> splice(startOfHead(), startOfHead(), tag));
  }

  /** Loads a script once the page is parsed, unless the page has its own tag for it. */
  public IndexPage withScript(String src) {
    String existing =
        "<script\\s[^>]*?src\\s*=\\s*[\"']?(\\./)?" + Pattern.quote(src) + "[\"'\\s>]";
    if (find(existing).isPresent()) {
      return this;
    }
    return withInHead("<script defer src=\"" + src + "\"></script>\n");
  }

  /** Adds a tag at the end of the head. */
  IndexPage withInHead(String tag) {
    int at = find("</head\\s*>|<body[\\s>]").map(MatchResult::start).orElse(html.length());
    return splice(at, at, tag);
  }

  boolean hasBase() {
    return find(BASE).isPresent();
  }

  /** The page's template elements, with those nested inside them. */
  public String templates() {
    StringBuilder templates = new StringBuilder();
    int depth = 0;
    int start = 0;
    for (Matcher tag = Pattern.compile(COMMENT + "<(/?)template(\\s[^>]*)?>").matcher(html);
        tag.find(); ) {
      if ("".equals(tag.group(1)) && depth++ == 0) {
        start = tag.start();
      } else if ("/".equals(tag.group(1)) && --depth == 0) {
        templates.append(html, start, tag.end());
      }
    }
    return templates.toString();
  }

  private int startOfHead() {
    return find("<head(\\s[^>]*)?>")
        .or(() -> find("<html(\\s[^>]*)?>"))
        .or(() -> find("<!doctype[^>]*>"))
        .map(MatchResult::end)
        .orElse(0);
  }

  private Optional<MatchResult> find(String pattern) {
    return Pattern.compile(COMMENT + pattern)
        .matcher(html)
        .results()
        .filter(found -> !found.group().startsWith("<!--"))
        .findFirst();
  }

  private IndexPage splice(int start, int end, String text) {
    return new IndexPage(html.substring(0, start) + text + html.substring(end));
  }
}
