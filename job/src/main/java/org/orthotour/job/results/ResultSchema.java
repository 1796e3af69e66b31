package org.orthotour.job.results;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.MessageTypeParser;
import org.apache.parquet.schema.Type;
import org.orthotour.job.format.parquet.ParquetTypes;
import org.orthotour.job.table.Column;
import org.orthotour.problem.Rules;

/**
 * The columns of the results: the id, the fixed ones, those of a free order, {@code path} if asked
 * for, and the kept ones.
 *
 * @param closed whether a path returns to its start
 */
public record ResultSchema(
    Column id, boolean ordered, boolean path, boolean closed, List<Column> kept)
    implements Serializable {
  /** Changes only when a column is removed or changes its meaning. */
  public static final int FORMAT_VERSION = 1;

  private static final String PHASES =
      """
      required group phases (MAP) {
        repeated group key_value { required binary key (STRING); required int64 value; }
      }
      """;

  static final MessageType FIXED =
      MessageTypeParser.parseMessageType(
          """
          message result {
            required binary status (STRING);
            optional group error { required binary code (STRING); required binary message (STRING); }
            optional double length;
            optional group stops (LIST) {
              repeated group list {
                required group element (LIST) { repeated group list { required double element; } }
              }
            }
            optional binary solver (STRING);
            optional boolean exact;
            optional double resolution;
            optional int32 confirmations;
            optional group shape {
              required int32 regions;
              required int32 vertices;
              required int32 dimension;
              required boolean rectangles;
              required boolean step_disjoint;
              required boolean ortho_convex;
            }
          """
              + PHASES
              + """
              required group runs (LIST) {
                repeated group list {
                  required group element {
                    required binary solver (STRING);
                    required binary status (STRING);
                    optional double length;
                    required int64 nanos;
              """
              + PHASES
              + "optional binary message (STRING); } } } }");

  /** Only where the order is free. */
  static final MessageType ORDERED =
      MessageTypeParser.parseMessageType(
          """
          message result {
            optional group order (LIST) { repeated group list { required int32 element; } }
            optional double lower_bound;
          }
          """);

  private static final Type PATH =
      MessageTypeParser.parseMessageType("message result { optional binary path; }").getType(0);

  /** The schema for these input columns. A kept column whose name is taken gets a prefix. */
  public static ResultSchema of(Column id, boolean path, Rules rules, List<Column> kept) {
    List<Type> own =
        new ResultSchema(id.named("id"), rules.reorders(), path, rules.closed(), List.of())
            .message()
            .getFields();
    return new ResultSchema(
        id.named("id"), rules.reorders(), path, rules.closed(), apartFrom(own, kept));
  }

  /** Kept columns under names that no other field has. */
  public static List<Column> apartFrom(List<Type> fields, List<Column> kept) {
    Set<String> taken = fields.stream().map(Type::getName).collect(Collectors.toSet());
    List<Column> renamed = new ArrayList<>();
    for (Column column : kept) {
      String name = column.name();
      while (!taken.add(name.toLowerCase(Locale.ROOT))) {
        name = "input_" + name;
      }
      renamed.add(column.named(name));
    }
    return List.copyOf(renamed);
  }

  /** The columns between the id and the path. */
  MessageType labels() {
    return ordered ? FIXED.union(ORDERED) : FIXED;
  }

  public MessageType message() {
    List<Type> fields = new ArrayList<>();
    fields.add(ParquetTypes.of(id));
    fields.addAll(labels().getFields());
    if (path) {
      fields.add(PATH);
    }
    kept.forEach(column -> fields.add(ParquetTypes.of(column)));
    return new MessageType("result", fields);
  }
}
