package org.orthotour.job.compare;

import java.io.Serializable;

/**
 * The rows of one id that have no equal in the other run. As many as both runs have of them count
 * as changed, and the rest as missing or added.
 *
 * @param was the answer of one of the baseline's rows; empty if it has none
 * @param is the same for the output
 */
public record Difference(String id, long inBaseline, String was, long inOutput, String is)
    implements Serializable {
  static Difference of(Match match) {
    long inBaseline = match.baseline().rows() - match.unchanged();
    long inOutput = match.output().rows() - match.unchanged();
    return new Difference(
        match.id(),
        inBaseline,
        inBaseline > 0 ? match.answer() : "",
        inOutput,
        inOutput > 0 ? match.answer() : "");
  }

  Difference plus(Difference other) {
    return new Difference(
        id,
        inBaseline + other.inBaseline,
        later(was, other.was),
        inOutput + other.inOutput,
        later(is, other.is));
  }

  long changed() {
    return Math.min(inBaseline, inOutput);
  }

  private static String later(String a, String b) {
    return a.compareTo(b) >= 0 ? a : b;
  }
}
