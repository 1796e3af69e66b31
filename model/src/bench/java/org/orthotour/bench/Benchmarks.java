package org.orthotour.bench;

import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import org.orthotour.testing.StandIns;

/** The entry point of {@code model/bin/benchmark}. */
public final class Benchmarks {
  private static final String USAGE =
      """
      Usage: model/bin/benchmark NAME [WORD...]

        scaling  The exponent of each solver's time, on a family that is hard for it
        peers    JMH: auto beside each solver, JGraphT, CP-SAT and two plain programs, on the corpus
        auto     auto beside the best single solver, on the corpus and on every family
        ordinary auto on twelve families of ordinary shapes, full of ties and crossings
        rules    Closed tours beside open ones; free order beside CP-SAT and OR-Tools' routing
        orders   Free order: uniform points, peers (HiGHS and LKH), best (the best known tours)
        maps     Tours on maps: lists, scattered, offices beside JGraphT, proofs, cp-sat
        metrics  convex beside Clarabel, on up to 10,000 polygons, and in a free order
        phases   Where the time of one row goes, from WKB to stops, on the corpus
        baseline auto from WKB, and proofs of orders, beside an earlier build
        doubles  Computed doubles beside decimals of six digits
        batches  batches with tuned thresholds, beside fixed ones
        corpus   Every solver on every corpus instance, without a time limit
        soak     A million random instances: every solver against grid

      With WORDs, only the rows whose names contain one of them run.
      ORTHOTOUR_CORPUS names the corpus's folder. Without one, generated stand-ins are used;
      the NAME stand-ins only writes them to model/target/stand-ins.
      ORTHOTOUR_BASELINE names the commit of the earlier build.
      ORTHOTOUR_BRIEF, if set, shortens peers and metrics.
      """;

  private Benchmarks() {}

  public static void main(String[] arguments) throws Exception {
    Locale.setDefault(Locale.ROOT);
    List<String> words =
        List.of(arguments).subList(Math.min(1, arguments.length), arguments.length);
    Predicate<String> wanted = name -> words.isEmpty() || words.stream().anyMatch(name::contains);
    switch (arguments.length == 0 ? "" : arguments[0]) {
      case "scaling" -> Scaling.run(wanted);
      case "peers" -> Peers.run(wanted);
      case "auto" -> AutoAgainstBest.run(wanted);
      case "ordinary" -> OrdinaryShapes.run(wanted);
      case "rules" -> UnderRules.run(wanted);
      case "metrics" -> AnyMetric.run(wanted);
      case "orders" -> FreeOrders.run(wanted);
      case "phases" -> RowPhases.run(wanted);
      case "baseline" -> AgainstBaseline.run(wanted);
      case "doubles" -> ComputedDoubles.run(wanted);
      case "batches" -> BatchThresholds.run(wanted);
      case "stand-ins" -> StandIns.main(new String[] {System.getProperty("orthotour.standIns")});
      case "maps" -> AroundObstacles.run(wanted);
      case "corpus" -> WholeCorpus.run(wanted);
      case "soak" -> Soak.run(wanted);
      default -> {
        System.err.print(USAGE);
        System.exit(2);
      }
    }
  }
}
