package org.orthotour.job.compare;

import java.io.Serializable;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** How many instances changed, went missing or were added, and those whose ids sort first. */
public record Differences(Kind changed, Kind missing, Kind added) implements Serializable {
  /** The differences of one kind. */
  public record Kind(long count, List<Difference> examples) implements Serializable {
    private static final int MOST_EXAMPLES = 10;

    static Kind of(long count, Difference difference) {
      return new Kind(count, count == 0 ? List.of() : List.of(difference));
    }

    Kind plus(Kind other) {
      if (other.count == 0) {
        return this;
      }
      List<Difference> first =
          Stream.concat(examples.stream(), other.examples.stream())
              .sorted(Comparator.comparing(Difference::id))
              .limit(MOST_EXAMPLES)
              .toList();
      return new Kind(count + other.count, first);
    }
  }

  static final Differences NONE = of(new Difference("", 0, "", 0, ""));

  static Differences of(Difference difference) {
    return new Differences(
        Kind.of(difference.changed(), difference),
        Kind.of(difference.inBaseline() - difference.changed(), difference),
        Kind.of(difference.inOutput() - difference.changed(), difference));
  }

  Differences plus(Differences other) {
    return new Differences(
        changed.plus(other.changed), missing.plus(other.missing), added.plus(other.added));
  }
}
