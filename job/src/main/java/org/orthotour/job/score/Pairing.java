package org.orthotour.job.score;

import java.io.Serializable;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.orthotour.job.layout.InputRow;
import org.orthotour.job.table.Values;

/**
 * What INPUT and TOURS hold for one id. However many rows a side has, one is kept.
 *
 * @param tour with the cells of a {@link Submission}
 * @param instancesDiffer whether INPUT has several rows that are not copies of each other. Then
 *     only the id of the one that is kept means anything
 * @param toursDiffer the same for TOURS
 */
public record Pairing(
    @Nullable InputRow instance,
    @Nullable InputRow tour,
    boolean instancesDiffer,
    boolean toursDiffer)
    implements Serializable {
  public static final Pairing NONE = new Pairing(null, null, false, false);

  public Pairing withInstance(InputRow next) {
    return new Pairing(
        either(instance, next), tour, instancesDiffer || differ(instance, next), toursDiffer);
  }

  /** With a row as {@link SubmissionReader#packed} gives it. */
  public Pairing withTour(InputRow next) {
    return new Pairing(
        instance, either(tour, next), instancesDiffer, toursDiffer || differ(tour, next));
  }

  /** The instance that needs a label, if there is exactly one. */
  @Nullable InputRow toLabel() {
    return instancesDiffer ? null : instance;
  }

  private static boolean differ(@Nullable InputRow one, InputRow other) {
    return one != null && !content(one).equals(content(other));
  }

  /** Which row is kept must not depend on the order of their arrival. */
  private static InputRow either(@Nullable InputRow one, InputRow other) {
    return one == null || trimmings(other).compareTo(trimmings(one)) < 0 ? other : one;
  }

  private static String content(InputRow row) {
    return Values.text(Arrays.asList(row.cells(), row.map())) + row.flaw();
  }

  private static String trimmings(InputRow row) {
    return Values.text(Arrays.asList(row.id(), row.kept()));
  }
}
