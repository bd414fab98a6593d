package org.knime.core.webui.page;

import java.io.InputStream;
import java.util.function.Supplier;

public class Page {
  private Page() {}

  public interface RequireFromFileOrString {
    RequireRelativePath fromString(InputStreamSupplier content);
  }

  public interface RequireRelativePath {
    Page relativePath(String path);
  }

  public interface InputStreamSupplier extends Supplier<InputStream> {}
}
