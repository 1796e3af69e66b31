package org.orthotour.job.score;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.orthotour.job.label.ResultRow.RowError;
import org.orthotour.job.report.Excerpt;
import org.orthotour.job.report.Problems;
import org.orthotour.job.report.Shortlist;

/**
 * What the summary and the report need to know of the scores. Tasks fill one as they write. Its
 * size is bounded, and it comes out the same however the rows are ordered and divided.
 */
final class Scorecard {
  private static final int MOST_POINTS = 3000;
  private static final Shortlist<Exhibit> WORST =
      new Shortlist<>(
          4, Comparator.comparingDouble(Exhibit::badness).reversed().thenComparing(Exhibit::id));

  @JsonProperty private final Map<Verdict, Long> verdicts = new EnumMap<>(Verdict.class);
  @JsonProperty final Map<Verdict, Map<String, Problems>> problems = new EnumMap<>(Verdict.class);

  /** By {@linkplain #sizeOf class of size}, as are the estimates. */
  @JsonProperty final Map<Integer, GapHistogram> tours = new TreeMap<>();

  @JsonProperty final Map<Integer, GapHistogram> estimates = new TreeMap<>();

  /** By verdict. Those of {@code UNLABELLED} are shorter than our labels. */
  @JsonProperty final Map<Verdict, List<Exhibit>> exhibits = new EnumMap<>(Verdict.class);

  @JsonProperty long reused;

  /** Classes of size end at 1, 2, 4, 8 regions and so on. */
  static int sizeOf(int regions) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(regions - 1);
  }

  void add(@Nullable Object id, Score score, int regions) {
    verdicts.merge(score.verdict(), 1L, Long::sum);
    RowError error = score.error();
    if (error != null) {
      problems(score.verdict(), error.code()).add(id, error.message());
    }
    Double gap = score.gap();
    if (gap != null && !score.beatsLabel()) {
      gaps(score.verdict() == Verdict.ESTIMATE ? estimates : tours, sizeOf(regions))
          .add(gap, regions);
    }
  }

  /**
   * Keeps the picture of a tour if it is among the worst of its verdict.
   *
   * @param points how many its regions have
   * @param exhibit makes the picture, for the id as it is shown
   */
  void offer(
      @Nullable Object id,
      Verdict verdict,
      double badness,
      int points,
      Function<String, Exhibit> exhibit) {
    List<Exhibit> worst = exhibits(verdict);
    Exhibit last = WORST.isFull(worst) ? worst.get(worst.size() - 1) : null;
    if (points <= MOST_POINTS && (last == null || badness >= last.badness())) {
      String shown = Excerpt.ofId(id);
      if (last == null || badness > last.badness() || shown.compareTo(last.id()) < 0) {
        WORST.offer(worst, exhibit.apply(shown));
      }
    }
  }

  void merge(Scorecard other) {
    other.verdicts.forEach((verdict, count) -> verdicts.merge(verdict, count, Long::sum));
    other.problems.forEach(
        (verdict, byCode) ->
            byCode.forEach((code, theirs) -> problems(verdict, code).merge(theirs)));
    other.tours.forEach((size, theirs) -> gaps(tours, size).merge(theirs));
    other.estimates.forEach((size, theirs) -> gaps(estimates, size).merge(theirs));
    other.exhibits.forEach((verdict, theirs) -> WORST.offerAll(exhibits(verdict), theirs));
    reused += other.reused;
  }

  ScoreSummary.Scores scores() {
    Map<String, Long> byVerdict = new LinkedHashMap<>();
    Stream.of(Verdict.values()).forEach(verdict -> byVerdict.put(verdict.code(), count(verdict)));
    Map<String, Long> byError = new TreeMap<>();
    for (Map<String, Problems> byCode : problems.values()) {
      byCode.forEach((code, each) -> byError.merge(code, each.count(), Long::sum));
    }
    long due = ScoreSummary.Scores.due(byVerdict);
    return new ScoreSummary.Scores(
        byVerdict.values().stream().mapToLong(Long::longValue).sum(),
        byVerdict,
        byError,
        due == 0 ? null : (double) count(Verdict.OPTIMAL) / due,
        ScoreSummary.Distribution.of(tours),
        ScoreSummary.Distribution.of(estimates));
  }

  private long count(Verdict verdict) {
    return verdicts.getOrDefault(verdict, 0L);
  }

  private Problems problems(Verdict verdict, String code) {
    return problems
        .computeIfAbsent(verdict, key -> new TreeMap<>())
        .computeIfAbsent(code, key -> new Problems());
  }

  private List<Exhibit> exhibits(Verdict verdict) {
    return exhibits.computeIfAbsent(verdict, key -> new ArrayList<>());
  }

  private static GapHistogram gaps(Map<Integer, GapHistogram> bySize, int size) {
    return bySize.computeIfAbsent(size, key -> new GapHistogram());
  }
}
