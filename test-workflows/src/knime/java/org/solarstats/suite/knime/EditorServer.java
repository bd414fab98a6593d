package org.solarstats.suite.knime;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetSocketAddress;
import java.net.URL;
import java.net.URLConnection;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.Platform;
import org.knime.core.webui.node.DataServiceManager;
import org.knime.core.webui.node.NodeWrapper;
import org.knime.core.webui.node.PageResourceManager;
import org.knime.core.webui.node.dialog.NodeDialogManager;
import org.knime.core.webui.node.view.NodeViewManager;
import org.osgi.framework.Bundle;

/**
 * Serves to the browser what KNIME serves to its editor: the installation's pages and style sheets,
 * and the data services of one node at a time.
 */
final class EditorServer implements AutoCloseable {
  static final String HOST = "127.0.0.1";

  private static final String EDITOR_BUNDLE = "org.knime.ui.js";
  private static final String STYLE_MARK = "<!-- The style sheets of KNIME's editor -->";
  private static final Pattern STYLE_SHEET =
      Pattern.compile("<link rel=\"stylesheet\"[^>]*href=\"[./]*([^\"]+)\"");

  private interface Content {
    byte[] at(String path, HttpExchange request) throws IOException;
  }

  private final HttpServer server;
  private volatile NodeWrapper node;

  EditorServer() throws IOException {
    String links =
        STYLE_SHEET
            .matcher(new String(editorFile("index.html"), StandardCharsets.UTF_8))
            .results()
            .map(link -> "<link rel=\"stylesheet\" href=\"/knime/" + link.group(1) + "\">")
            .collect(Collectors.joining());
    server = HttpServer.create(new InetSocketAddress(HOST, 0), 0);
    serve("/editor/", (path, request) -> ownFile(path, links));
    serve("/knime/", (path, request) -> editorFile(path));
    serve("/dialog/", (path, request) -> resource(dialogs().getPageResourceManager(), path));
    serve("/view/", (path, request) -> resource(views().getPageResourceManager(), path));
    serve(
        "/services/dialog/",
        (path, request) -> call(dialogs().getDataServiceManager(), path, request));
    serve(
        "/services/view/", (path, request) -> call(views().getDataServiceManager(), path, request));
    server.start();
  }

  String address() {
    return "http://" + HOST + ":" + server.getAddress().getPort() + "/editor/index.html";
  }

  /** Turns to this node, and returns the path of its dialog's page. */
  String dialogOf(Node shown) {
    node = NodeWrapper.of(shown.container());
    return "/dialog/" + dialogs().getPageResourceManager().getPagePath(node);
  }

  /** Turns to this node, and returns the path of its view's page. */
  String viewOf(Node shown) {
    node = NodeWrapper.of(shown.container());
    return "/view/" + views().getPageResourceManager().getPagePath(node);
  }

  @Override
  public void close() {
    server.stop(0);
  }

  /** A failure is answered with status 500, which the browser reports as a console error. */
  private void serve(String prefix, Content content) {
    server.createContext(
        prefix,
        exchange -> {
          String path = exchange.getRequestURI().getPath().substring(prefix.length());
          try (exchange) {
            byte[] body;
            try {
              body = content.at(path, exchange);
            } catch (IOException | RuntimeException | LinkageError e) {
              e.printStackTrace();
              exchange.sendResponseHeaders(500, -1);
              return;
            }
            exchange.getResponseHeaders().add("Content-Type", typeOf(path));
            exchange.sendResponseHeaders(200, body.length);
            exchange.getResponseBody().write(body);
          }
        });
  }

  private byte[] call(DataServiceManager<NodeWrapper> services, String name, HttpExchange request)
      throws IOException {
    String body = new String(request.getRequestBody().readAllBytes(), StandardCharsets.UTF_8);
    String answer =
        switch (name) {
          case "initial_data" -> services.callInitialDataService(node);
          case "data" -> services.callRpcDataService(node, body);
          case "apply_data" -> services.callApplyDataService(node, body);
          default -> throw new FileNotFoundException("No data service " + name);
        };
    return answer.getBytes(StandardCharsets.UTF_8);
  }

  private static byte[] resource(PageResourceManager<NodeWrapper> pages, String path)
      throws IOException {
    try (InputStream in = pages.getPageResource(path).orElseThrow().getInputStream()) {
      return in.readAllBytes();
    }
  }

  private static byte[] ownFile(String path, String styleSheets) throws IOException {
    byte[] file = read(EditorServer.class.getResource("/editor/" + path), path);
    return new String(file, StandardCharsets.UTF_8)
        .replace(STYLE_MARK, styleSheets)
        .getBytes(StandardCharsets.UTF_8);
  }

  /** A dialog takes its colours, spacing and fonts from the editor around it. */
  private static byte[] editorFile(String path) throws IOException {
    Bundle editor = Platform.getBundle(EDITOR_BUNDLE);
    return read(
        editor == null ? null : editor.getEntry("dist/" + path),
        "dist/" + path + " in KNIME's bundle " + EDITOR_BUNDLE);
  }

  private static byte[] read(URL file, String name) throws IOException {
    if (file == null) {
      throw new FileNotFoundException("There is no " + name);
    }
    try (InputStream in = file.openStream()) {
      return in.readAllBytes();
    }
  }

  private static String typeOf(String path) {
    String type = URLConnection.guessContentTypeFromName(path);
    return (type == null ? "text/plain" : type) + "; charset=utf-8";
  }

  private static NodeDialogManager dialogs() {
    return NodeDialogManager.getInstance();
  }

  private static NodeViewManager views() {
    return NodeViewManager.getInstance();
  }
}
