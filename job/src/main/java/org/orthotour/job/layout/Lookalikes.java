package org.orthotour.job.layout;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.orthotour.job.table.Values;

/**
 * Notices an instance that was split because its id is typed in two ways. Such ids stay different,
 * but their groups of rows arrive one after another.
 */
final class Lookalikes {
  /** More ids that are alike than this are a scheme, not a slip. */
  private static final int MOST = 8;

  private record Seen(Object id, List<Placed> rows) {}

  private final JoinedLayout layout;
  private final List<Seen> seen = new ArrayList<>();
  private String likeness = "";

  Lookalikes(JoinedLayout layout) {
    this.layout = layout;
  }

  void moveTo(String group) {
    String next = InstanceReader.partitionKey(group);
    if (!next.equals(likeness)) {
      likeness = next;
      seen.clear();
    }
  }

  /**
   * The instance, with a remark if its rows and those of an id that is alike would fit together.
   */
  InputRow check(InputRow instance, List<Placed> rows) {
    Object id = requireNonNull(instance.id());
    for (Seen other : seen) {
      if (fitTogether(other.rows(), rows)) {
        return instance.with(
            new Remark(
                Remark.Topic.SPLIT_ID,
                "The ids %s and %s are read as two, but their rows would fit together as one instance. If they are one, write the id in one way."
                    .formatted(Values.quote(other.id()), Values.quote(id))));
      }
    }
    if (seen.size() < MOST) {
      seen.add(new Seen(id, rows));
    }
    return instance;
  }

  /** Two instances have some place in common, or the same first one, or else some region. */
  private boolean fitTogether(List<Placed> one, List<Placed> other) {
    if (layout.unite()) {
      return !one.get(0).name().equals(other.get(0).name());
    }
    Set<String> places = one.stream().map(this::place).collect(Collectors.toSet());
    return other.stream().map(this::place).noneMatch(places::contains);
  }

  private String place(Placed row) {
    return layout.order() == null
        ? Values.text(Objects.requireNonNullElse(row.content(), ""))
        : row.name();
  }
}
