package org.orthotour.job.layout;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.orthotour.job.Lookahead;
import org.orthotour.job.maps.MapCells;
import org.orthotour.job.table.BadInput;
import org.orthotour.job.table.Keys;
import org.orthotour.job.table.TextKinds;
import org.orthotour.job.table.Values;
import org.orthotour.problem.ErrorCode;

/** Makes instances of rows that are sorted by their {@link Key#group}. */
final class Joiner {
  /** The shortest spelling of an id comes first. */
  private static final Comparator<String> PLAINEST =
      Comparator.comparing(String::length).thenComparing(Comparator.naturalOrder());

  /**
   * The rows of one group.
   *
   * @param excess set once they pass the limits, from where on they are not kept
   */
  private record Group(List<InputRow> rows, List<JoinItem.Sign> signs, @Nullable BadInput excess) {}

  private final JoinedLayout layout;
  private final Key key;
  private final long maxBytes;
  private final int maxRegions;
  private final Iterator<? extends JoinItem> sorted;
  private final Lookalikes lookalikes;
  private @Nullable JoinItem pending;
  private String pendingGroup = "";

  Joiner(
      JoinedLayout layout,
      Key key,
      long maxBytes,
      int maxRegions,
      Iterator<? extends JoinItem> sorted) {
    this.layout = layout;
    this.key = key;
    this.maxBytes = maxBytes;
    this.maxRegions = maxRegions;
    this.sorted = sorted;
    lookalikes = new Lookalikes(layout);
    advance();
  }

  Iterator<InputRow> instances(Gaps gaps) {
    Deque<InputRow> ready = new ArrayDeque<>();
    Map<String, List<JoinItem.Sign>> between =
        gaps.signs().stream().collect(Collectors.groupingBy(key::group));
    return new Lookahead<>() {
      @Override
      protected @Nullable InputRow fetch() {
        while (ready.isEmpty() && pending != null) {
          List<JoinItem.Sign> signs = between.getOrDefault(pendingGroup, List.of());
          lookalikes.moveTo(pendingGroup);
          Group group = nextGroup();
          group.signs().addAll(signs);
          join(group, gaps, ready::add);
        }
        return ready.poll();
      }
    };
  }

  /** The places that each instance has in its order, ascending. */
  Iterator<List<BigDecimal>> orders() {
    return new Lookahead<>() {
      @Override
      protected @Nullable List<BigDecimal> fetch() {
        return pending == null
            ? null
            : places(
                Placed.inOrder(nextGroup().rows().stream().filter(row -> !row.isLost()).toList()));
      }
    };
  }

  private Group nextGroup() {
    String group = pendingGroup;
    List<InputRow> rows = new ArrayList<>();
    List<JoinItem.Sign> signs = new ArrayList<>(0);
    long bytes = 0;
    BadInput excess = null;
    for (; pending != null && pendingGroup.equals(group); advance()) {
      if (pending instanceof InputRow row) {
        bytes += row.size();
        if (excess == null) {
          rows.add(row);
        }
      } else if (excess == null) {
        signs.add((JoinItem.Sign) pending);
      }
      if (bytes > maxBytes || (rows.size() > maxRegions && !layout.unite())) {
        excess = bytes > maxBytes ? BadInput.oversized(maxBytes) : BadInput.crowded(maxRegions);
      }
    }
    return new Group(rows, signs, excess);
  }

  private void advance() {
    pending = sorted.hasNext() ? sorted.next() : null;
    pendingGroup = pending == null ? "" : key.group(pending);
  }

  private void join(Group group, Gaps gaps, Consumer<InputRow> out) {
    InputRow any = group.rows().get(0);
    if (group.excess() != null || any.id() == null) {
      List<@Nullable Object> kept =
          group.excess() == null ? any.kept() : Collections.nCopies(any.kept().size(), null);
      out.accept(
          new InputRow(
              any.id(), List.of(), kept, group.excess() == null ? any.flaw() : group.excess()));
      return;
    }
    List<List<Placed>> spellings = bySpelling(group.rows());
    Object id = id(spellings.get(0));
    if (spellings.size() == 1) {
      out.accept(instance(id, spellings.get(0), group.signs(), gaps));
      return;
    }
    // A time or a UUID means the same in any spelling. Digits may be a name, as in versions 1 and
    // 1.0.
    boolean equal = spellings.stream().map(rows -> Keys.text(id(rows))).distinct().count() == 1;
    boolean digits = TextKinds.of(Keys.spelling(id)).isNumber();
    if (beginAlike(spellings) && (digits || !equal)) {
      spellings.forEach(rows -> out.accept(instance(id(rows), rows, group.signs(), gaps)));
    } else if (equal && !(digits && key.isText())) {
      out.accept(instance(id, Placed.inOrder(group.rows()), group.signs(), gaps));
    } else {
      BadInput doubt =
          new BadInput(
              ErrorCode.MISSING_ID,
              "The ids %s and %s may be one instance or two. Write each id in one way, and with one type."
                  .formatted(Values.quote(id), Values.quote(id(spellings.get(1)))));
      spellings.forEach(rows -> out.accept(layout.join(id(rows), rows).with(doubt)));
    }
  }

  private static List<List<Placed>> bySpelling(List<InputRow> rows) {
    Object first = rows.get(0).id();
    if (rows.stream().allMatch(row -> Objects.deepEquals(row.id(), first))) {
      return List.of(Placed.inOrder(rows));
    }
    Map<String, List<InputRow>> spellings = new TreeMap<>(PLAINEST);
    for (InputRow row : rows) {
      spellings
          .computeIfAbsent(
              Values.text(Objects.requireNonNull(row.id())), unused -> new ArrayList<>())
          .add(row);
    }
    return spellings.values().stream().map(Placed::inOrder).toList();
  }

  /** Whether each has a first region of its own, as instances that are apart have. */
  private boolean beginAlike(List<List<Placed>> spellings) {
    Seq first = spellings.get(0).get(0).seq();
    return first != null
        && !layout.unite()
        && spellings.stream().allMatch(rows -> first.ties(rows.get(0).seq()));
  }

  private InputRow instance(Object id, List<Placed> rows, List<JoinItem.Sign> signs, Gaps gaps) {
    InputRow instance = lookalikes.check(layout.join(id, rows), rows);
    if (rows.get(0).row().map() != null) {
      instance =
          instance.withMap(
              MapCells.join(
                  rows.stream()
                      .map(placed -> placed.row().map())
                      .filter(Objects::nonNull)
                      .toList()));
    }
    if (instance.flaw() != null || (signs.isEmpty() && gaps.isEmpty())) {
      return instance;
    }
    List<BigDecimal> places = places(rows);
    BadInput loss =
        signs.stream()
            .filter(sign -> layout.unite() || !has(places, Seq.of(sign.place())))
            .map(JoinItem.Sign::flaw)
            .min(Comparator.comparing(BadInput::message))
            .orElseGet(() -> gaps.loss(places));
    return loss == null ? instance : instance.with(loss);
  }

  private static boolean has(List<BigDecimal> places, @Nullable Seq seq) {
    return seq != null && Collections.binarySearch(places, seq.value()) >= 0;
  }

  private static List<BigDecimal> places(List<Placed> rows) {
    return rows.stream().map(Placed::seq).filter(Objects::nonNull).map(Seq::value).toList();
  }

  private static Object id(List<Placed> rows) {
    return Objects.requireNonNull(rows.get(0).row().id());
  }
}
