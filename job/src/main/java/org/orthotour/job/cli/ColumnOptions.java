package org.orthotour.job.cli;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.orthotour.job.input.ColumnNames;
import picocli.CommandLine.Option;

/** The options of every command that reads instances. */
final class ColumnOptions {
  @Option(names = "--id-column", paramLabel = "NAME", description = "Instead of id.")
  private @Nullable String id;

  @Option(
      names = "--geometry-column",
      paramLabel = "NAME",
      description = "Instead of regions, boxes or geometry.")
  private @Nullable String geometry;

  @Option(names = "--order-column", paramLabel = "NAME", description = "Instead of seq.")
  private @Nullable String order;

  ColumnNames names(List<String> keep) {
    return new ColumnNames(
        id, geometry, order, keep.stream().map(String::strip).distinct().toList());
  }
}
