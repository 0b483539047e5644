package org.rdfpath.tools.serve;

import static java.util.Objects.requireNonNull;

import java.io.InputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.lang3.StringUtils;

/** The routes of the page's own files and of its libraries, which are resources of the jar. */
final class PageFiles {
  private static final String OWN = "/org/rdfpath/tools/page/";
  private static final String WEBJARS = "/META-INF/resources/webjars/";

  private static final List<String> SOURCES =
      List.of(
          "answer.js",
          "api.js",
          "chart.js",
          "columns.js",
          "connection.js",
          "details.js",
          "dom.js",
          "download.js",
          "editor.js",
          "labels.js",
          "layout.js",
          "link.js",
          "main.js",
          "modes.js",
          "node-box.js",
          "overview.js",
          "paths.js",
          "picture-style.js",
          "picture.js",
          "run.js",
          "table.js",
          "tabs.js",
          "terms.js",
          "answer.css",
          "ask.css",
          "page.css",
          "icon.svg");

  /** The pom has these versions too, and lets only these files into the jar. */
  private static final List<String> LIBRARIES =
      List.of(
          "codemirror/5.65.19/lib/codemirror.css",
          "codemirror/5.65.19/lib/codemirror.js",
          "codemirror/5.65.19/addon/display/placeholder.js",
          "codemirror/5.65.19/addon/edit/matchbrackets.js",
          "codemirror/5.65.19/addon/hint/show-hint.css",
          "codemirror/5.65.19/addon/hint/show-hint.js",
          "codemirror/5.65.19/mode/sparql/sparql.js",
          "cytoscape/3.33.1/dist/cytoscape.min.js",
          "cytoscape-fcose/2.2.0/cytoscape-fcose.js",
          "cose-base/2.2.0/cose-base.js",
          "layout-base/2.0.1/layout-base.js");

  private static final Map<String, String> TYPES =
      Map.of(
          "html", "text/html", "js", "text/javascript", "css", "text/css", "svg", "image/svg+xml");

  private PageFiles() {}

  static Map<String, Route> routes() {
    Map<String, Route> routes = new HashMap<>();
    routes.put("/", file(OWN + "index.html"));
    SOURCES.forEach(name -> routes.put("/page/" + name, file(OWN + name)));
    LIBRARIES.forEach(
        path ->
            routes.put(
                "/page/lib/" + StringUtils.substringAfterLast(path, "/"), file(WEBJARS + path)));
    return routes;
  }

  private static Route file(String resource) {
    String type = requireNonNull(TYPES.get(StringUtils.substringAfterLast(resource, ".")));
    return (request, response) -> {
      // A client that has the endpoint's address wrong should hear so, and not get a page.
      if (!request.values("query").isEmpty() || request.bodyType().isPresent()) {
        throw Router.notFound();
      }
      try (InputStream in = PageFiles.class.getResourceAsStream(resource)) {
        response.send(type, requireNonNull(in, "the jar lacks " + resource)::transferTo);
      }
    };
  }
}
