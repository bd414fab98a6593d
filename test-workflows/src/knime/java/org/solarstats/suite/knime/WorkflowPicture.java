package org.solarstats.suite.knime;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.knime.core.node.NodeFactory.NodeType;
import org.knime.core.node.port.image.ImagePortObject;
import org.knime.core.node.workflow.ConnectionContainer;
import org.knime.core.node.workflow.NodeContainer;
import org.knime.core.node.workflow.WorkflowAnnotation;
import org.knime.core.node.workflow.WorkflowManager;
import org.solarstats.engine.figure.Html;

/** Draws the preview that Hub shows, which only KNIME's editor would otherwise write. */
final class WorkflowPicture {
  private static final int NODE = 32;
  private static final int PORT = 9;
  private static final int MARGIN = 20;
  private static final int LINE = 17;
  private static final int LETTERS_IN_A_LINE = 160;
  private static final Map<NodeType, String> COLOURS =
      Map.of(
          NodeType.Source, "#FF9632",
          NodeType.Manipulator, "#FFD800",
          NodeType.Learner, "#C8E632",
          NodeType.Predictor, "#3CB44B",
          NodeType.Visualizer, "#77B4E0",
          NodeType.Sink, "#DC2C87");

  private final StringBuilder shapes = new StringBuilder();
  private int right;
  private int bottom;

  private WorkflowPicture() {}

  static String of(Workflow workflow) throws IOException {
    WorkflowPicture picture = new WorkflowPicture();
    WorkflowManager manager = workflow.manager();
    manager.getWorkflowAnnotations().forEach(picture::annotation);
    manager.getConnectionContainers().stream()
        .map(wire -> wire(manager, wire))
        .sorted()
        .forEach(picture.shapes::append);
    for (Node node : workflow.nodes()) {
      picture.node(node);
    }
    return ("<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%1$s\" height=\"%2$s\""
            + " viewBox=\"-%3$s -%3$s %1$s %2$s\" font-family=\"Roboto, sans-serif\""
            + " font-size=\"12\" fill=\"#3E3A39\">\n"
            + "<rect x=\"-%3$s\" y=\"-%3$s\" width=\"%1$s\" height=\"%2$s\" fill=\"white\"/>\n"
            + "%4$s</svg>\n")
        .formatted(picture.right + 2 * MARGIN, picture.bottom + 2 * MARGIN, MARGIN, picture.shapes);
  }

  private void annotation(WorkflowAnnotation note) {
    right = Math.max(right, note.getX() + note.getWidth());
    shapes.append(
        "<rect x=\"%s\" y=\"%s\" width=\"%s\" height=\"%s\" fill=\"none\" stroke=\"#E69F00\" stroke-width=\"2\"/>\n"
            .formatted(note.getX(), note.getY(), note.getWidth(), note.getHeight()));
    int y = note.getY() + 30;
    String style = " font-size=\"18\" font-weight=\"bold\"";
    for (String paragraph : note.getText().split("</(h3|p)>")) {
      for (String line : wrapped(paragraph.replaceAll("<[^>]*>", ""))) {
        text(note.getX() + 14, y, style, line);
        y += LINE;
      }
      y += LINE / 2;
      style = " font-size=\"13\"";
    }
  }

  private static List<String> wrapped(String paragraph) {
    List<String> lines = new ArrayList<>();
    String line = "";
    for (String word : paragraph.split(" ", -1)) {
      if (line.length() + word.length() > LETTERS_IN_A_LINE) {
        lines.add(line);
        line = "";
      }
      line += line.isEmpty() ? word : " " + word;
    }
    lines.add(line);
    return lines;
  }

  private static String wire(WorkflowManager manager, ConnectionContainer wire) {
    NodeContainer source = manager.getNodeContainer(wire.getSource());
    NodeContainer target = manager.getNodeContainer(wire.getDest());
    int x1 = left(source) + NODE + PORT;
    int x2 = left(target) - PORT;
    return "<path d=\"M%1$s %2$s C%5$s %2$s %5$s %4$s %3$s %4$s\" fill=\"none\" stroke=\"#7B7B7B\"/>\n"
        .formatted(
            x1,
            portY(source, wire.getSourcePort(), source.getNrOutPorts()),
            x2,
            portY(target, wire.getDestPort(), target.getNrInPorts()),
            (x1 + x2) / 2);
  }

  private void node(Node node) throws IOException {
    NodeContainer box = node.container();
    int x = left(box);
    int y = top(box);
    shapes.append(
        "<rect x=\"%s\" y=\"%s\" width=\"%3$s\" height=\"%3$s\" rx=\"3\" fill=\"%4$s\"/>\n"
            .formatted(x, y, NODE, COLOURS.getOrDefault(box.getType(), "#C8B4A0")));
    if (node.isOurs()) {
      try (InputStream icon = box.getIcon().openStream()) {
        shapes.append(
            "<image x=\"%s\" y=\"%s\" width=\"16\" height=\"16\" href=\"data:image/png;base64,%s\"/>\n"
                .formatted(x + 8, y + 8, Base64.getEncoder().encodeToString(icon.readAllBytes())));
      }
    }
    // Port 0 carries flow variables, and KNIME does not draw it.
    for (int port = 1; port < box.getNrInPorts(); port++) {
      port(x - PORT, portY(box, port, box.getNrInPorts()), false);
    }
    for (int port = 1; port < box.getNrOutPorts(); port++) {
      boolean image = box.getOutPort(port).getPortType().equals(ImagePortObject.TYPE);
      port(x + NODE, portY(box, port, box.getNrOutPorts()), image);
    }
    String centred = " text-anchor=\"middle\"";
    text(x + NODE / 2, y - 12, centred + " font-weight=\"bold\"", box.getName());
    int below = y + NODE + 22;
    for (String line : box.getNodeAnnotation().getText().split("\n", -1)) {
      text(x + NODE / 2, below, centred, line);
      below += 15;
    }
    right = Math.max(right, x + 110);
    bottom = Math.max(bottom, below);
  }

  private void port(int x, int y, boolean image) {
    shapes.append(
        image
            ? "<rect x=\"%s\" y=\"%s\" width=\"7\" height=\"7\" fill=\"#41BE78\"/>\n"
                .formatted(x, y - 3)
            : "<path d=\"M%s %s l%3$s 4 l-%3$s 4z\"/>\n".formatted(x, y - 4, PORT));
  }

  private void text(int x, int y, String style, String words) {
    shapes.append(
        "<text x=\"%s\" y=\"%s\"%s>%s</text>\n".formatted(x, y, style, Html.escape(words)));
  }

  private static int portY(NodeContainer node, int port, int ports) {
    return top(node) + NODE * (2 * port - 1) / (2 * (ports - 1));
  }

  private static int left(NodeContainer node) {
    return node.getUIInformation().getBounds()[0];
  }

  private static int top(NodeContainer node) {
    return node.getUIInformation().getBounds()[1];
  }
}
