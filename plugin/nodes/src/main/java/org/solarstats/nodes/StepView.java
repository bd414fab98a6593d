package org.solarstats.nodes;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.ExecutionContext;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectHolder;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.node.workflow.NodeContext;
import org.knime.node.DefaultView;
import org.solarstats.engine.figure.Figure;
import org.solarstats.engine.figure.Html;
import org.solarstats.engine.step.Result;
import org.solarstats.engine.step.Step;
import org.solarstats.engine.table.Field;
import org.solarstats.engine.table.Schema;
import org.solarstats.engine.table.Table;
import org.solarstats.engine.table.TextColumn;
import org.solarstats.nodes.data.KnimeRows;

/**
 * A node's view: one page without scripts, either the step's own or one of its warnings, figures
 * and notes. The page is made once, on execution, and KNIME saves it with the workflow as the
 * node's internal table. View pages are not public API, so only this class makes one.
 */
final class StepView {
  private static final String FRAME = "view.html";
  private static final String PAGE = "page";
  private static final String STYLE = ".warning{border-left:4px solid #e69f00;padding-left:10px}\n";

  private StepView() {}

  static boolean isOf(Step step) {
    return step.drawsFigure() || step.givesPage();
  }

  static BufferedDataTable internalTable(
      Step step, Result result, NodeMessages messages, ExecutionContext context) {
    String page = result.page().orElseGet(() -> pageOf(step, result.figures(), messages));
    Table table =
        new Table(Schema.of(Field.text(PAGE)), List.of(new TextColumn(new String[] {page})), 1);
    return KnimeRows.write(table, context, messages);
  }

  private static String pageOf(Step step, List<Figure> figures, NodeMessages messages) {
    String body =
        paragraphs("<p class=\"warning\">", messages.warnings())
            + Html.figures(figures)
            + paragraphs("<p>", messages.notes());
    return Html.page(step.title(), STYLE, body);
  }

  static DefaultView describe(Step step, DefaultView.RequireViewParameters view) {
    return view.withoutParameters()
        .description(
            step.givesPage()
                ? "The report, with its findings, tables and figures."
                : "All figures of the node with their captions, and the node's warnings and notes.")
        .page(
            page ->
                page.fromString(() -> StepView.class.getResourceAsStream(FRAME))
                    .relativePath(FRAME))
        .initialData(initial -> initial.data(unused -> pageOfCurrentNode()));
  }

  /**
   * A copied node shares its factory with the original, and the input that KNIME hands a view is
   * that of the factory's newest node. So the node is taken from the thread's context instead.
   */
  private static String pageOfCurrentNode() {
    NativeNodeContainer node =
        (NativeNodeContainer) NodeContext.getContextOptional().orElseThrow().getNodeContainer();
    PortObject[] held = ((PortObjectHolder) node.getNodeModel()).getInternalPortObjects();
    if (held == null) {
      return "Execute the node to see its view.";
    }
    Table table = new KnimeRows((BufferedDataTable) held[0], new NodeMessages()).collect();
    return Objects.requireNonNull(table.texts(PAGE)[0]);
  }

  private static String paragraphs(String tag, List<String> texts) {
    return texts.stream()
        .map(text -> tag + Html.escape(text) + "</p>\n")
        .collect(Collectors.joining());
  }
}
