package org.orthotour.job.score;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.orthotour.job.label.ResultRow.RowError;
import org.orthotour.job.report.Excerpt;
import org.orthotour.job.report.Problems;
import org.orthotour.job.report.Shortlist;
import org.orthotour.problem.Problem;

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
  @JsonProperty final Map<Integer, GapSums> tours = new TreeMap<>();

  @JsonProperty final Map<Integer, GapSums> estimates = new TreeMap<>();

  /** By verdict. Those of {@code UNLABELLED} are shorter than our labels. */
  @JsonProperty final Map<Verdict, List<Exhibit>> exhibits = new EnumMap<>(Verdict.class);

  @JsonProperty long reused;

  /** Classes of size end at 1, 2, 4, 8 regions and so on. */
  static int sizeOf(int regions) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(regions - 1);
  }

  void add(ScoreRow row) {
    Verdict verdict = Verdict.parse(row.verdict());
    verdicts.merge(verdict, 1L, Long::sum);
    RowError error = row.error();
    if (error != null) {
      problems(verdict, error.code()).add(row.id(), error.message());
    }
    Double gap = row.gap();
    Integer regions = row.regions();
    if (gap != null && regions != null && !row.beatsLabel()) {
      gaps(verdict == Verdict.ESTIMATE ? estimates : tours, sizeOf(regions)).add(gap, regions);
    }
  }

  /** Keeps the picture of a tour if it is among the worst of its verdict. */
  void offer(Score score, ScoreRow row, Problem problem) {
    List<Exhibit> worst = exhibits(score.verdict());
    double badness = Exhibit.badnessOf(score, row);
    Exhibit last = WORST.isFull(worst) ? worst.get(worst.size() - 1) : null;
    if (problem.regions().points() <= MOST_POINTS && (last == null || badness >= last.badness())) {
      String shown = Excerpt.ofId(row.id());
      if (last == null || badness > last.badness() || shown.compareTo(last.id()) < 0) {
        WORST.offer(worst, Exhibit.of(shown, score, row, problem));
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

  private static GapSums gaps(Map<Integer, GapSums> bySize, int size) {
    return bySize.computeIfAbsent(size, key -> new GapSums());
  }
}
