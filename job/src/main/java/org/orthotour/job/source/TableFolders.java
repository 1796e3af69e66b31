package org.orthotour.job.source;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.catalyst.catalog.HiveTableRelation;
import org.apache.spark.sql.catalyst.plans.logical.LogicalPlan;
import org.apache.spark.sql.execution.datasources.FileIndex;
import org.apache.spark.sql.execution.datasources.HadoopFsRelation;
import org.apache.spark.sql.execution.datasources.LogicalRelation;
import org.apache.spark.sql.execution.datasources.v2.DataSourceV2Relation;
import org.apache.spark.sql.execution.datasources.v2.FileTable;

/** Where the tables that a query reads keep their files. */
final class TableFolders {
  private TableFolders() {}

  static List<Path> of(Dataset<Row> query) {
    LogicalPlan plan = query.queryExecution().analyzed();
    List<Object> plans = items(plan, "subqueriesAll");
    plans.add(plan);
    return plans.stream()
        .flatMap(each -> items(each, "collectLeaves").stream())
        .flatMap(TableFolders::ofRelation)
        .distinct()
        .toList();
  }

  private static Stream<Path> ofRelation(Object leaf) {
    if (leaf instanceof LogicalRelation plain
        && plain.relation() instanceof HadoopFsRelation files) {
      return roots(files.location());
    }
    if (leaf instanceof HiveTableRelation hive
        && hive.tableMeta().storage().locationUri().isDefined()) {
      return Stream.of(new Path(hive.tableMeta().location()));
    }
    if (leaf instanceof DataSourceV2Relation relation) {
      return relation.table() instanceof FileTable files
          ? roots(files.fileIndex())
          : Stream.ofNullable(relation.table().properties().get("location")).map(Path::new);
    }
    return Stream.empty();
  }

  private static Stream<Path> roots(FileIndex files) {
    return items(files, "rootPaths").stream().map(Path.class::cast);
  }

  /** By reflection, since the two versions of Scala declare different types for a sequence. */
  private static List<Object> items(Object owner, String method) {
    try {
      Object sequence = owner.getClass().getMethod(method).invoke(owner);
      var each = ((scala.collection.Iterable<?>) sequence).iterator();
      List<Object> items = new ArrayList<>();
      while (each.hasNext()) {
        items.add(each.next());
      }
      return items;
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("This Spark does not tell which tables a query reads.", e);
    }
  }
}
