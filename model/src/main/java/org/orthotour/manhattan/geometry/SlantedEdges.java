package org.orthotour.manhattan.geometry;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.orthotour.problem.Decimals;
import org.orthotour.problem.Draft;
import org.orthotour.problem.Edge;
import org.orthotour.problem.ErrorCode;
import org.orthotour.problem.InvalidInstanceException;
import org.orthotour.problem.Snap;
import org.orthotour.problem.SnapNoise;

/**
 * The refusal of a draft with slanted edges. A snap that it suggests has been tried on the whole.
 */
final class SlantedEdges {
  /** An edge with a slope below this is taken for rounding noise, which snapping may mend. */
  private static final double NOISE = 1e-3;

  /** The largest miss is not enough where several edges in a row drift the same way. */
  private static final List<Integer> DRIFTS = List.of(1, 2, 5, 10, 100);

  private SlantedEdges() {}

  static InvalidInstanceException refusal(Draft draft) {
    Edge worst = Edge.slanted(draft).max(Comparator.comparingDouble(Edge::miss)).orElseThrow();
    double noise =
        Edge.slanted(draft).filter(SlantedEdges::isFlat).mapToDouble(Edge::miss).max().orElse(0);
    // A steep edge that is no longer than the others' noise is a vertex and its noisy copy.
    double copy = 10 * noise;
    Optional<Edge> steep =
        Edge.slanted(draft).filter(edge -> !isFlat(edge) && edge.length() > copy).findFirst();
    Optional<Snap> cure = steep.isPresent() ? Optional.empty() : cure(draft, worst.exactMiss());
    Edge shown = steep.orElse(worst);
    return InvalidInstanceException.inRegion(
        ErrorCode.NOT_ORTHOGONAL,
        shown.region(),
        "the edge from %s to %s is not parallel to an axis. %s with --allow-slanted, --metric euclidean or --metric chebyshev."
            .formatted(
                shown.from(),
                shown.to(),
                cure.map(
                        snap ->
                            "If that is rounding noise, --snap "
                                + snap
                                + " straightens it. Otherwise allow such edges")
                    .orElse("Replace it with horizontal and vertical edges, or allow it")),
        shown.from(),
        shown.to());
  }

  private static boolean isFlat(Edge edge) {
    return edge.miss() <= NOISE * edge.length()
        || edge.length() <= SnapNoise.OF_MAGNITUDE * edge.magnitude();
  }

  private static Optional<Snap> cure(Draft draft, BigDecimal miss) {
    for (int drift : DRIFTS) {
      Snap snap = new Snap(Decimals.roundedUp(miss.multiply(BigDecimal.valueOf(drift))), false);
      if (mends(snap, draft)) {
        return Optional.of(snap);
      }
    }
    return Optional.of(Snap.AUTO).filter(snap -> mends(snap, draft));
  }

  private static boolean mends(Snap snap, Draft draft) {
    Draft copy = draft.select(IntStream.range(0, draft.regions()).toArray());
    snap.straighten(copy);
    if (Edge.slanted(copy).findAny().isPresent()) {
      return false;
    }
    try {
      Instance.of(copy);
      return true;
    } catch (InvalidInstanceException e) {
      return false;
    }
  }
}
