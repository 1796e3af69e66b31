package org.orthotour.problem;

import java.util.List;

/** An instance that has no answer as it stands. The message says where, why, and what to do. */
public final class InvalidInstanceException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  /** A position in the input's coordinates. */
  public record Place(double x, double y) {
    @Override
    public String toString() {
      return "(" + number(x) + " " + number(y) + ")";
    }
  }

  private final ErrorCode fault;
  private final transient List<Place> places;

  public InvalidInstanceException(ErrorCode fault, String message, Place... places) {
    super(message);
    this.fault = fault;
    this.places = List.of(places);
  }

  /** A fault of one region. The index counts from 0; the message counts from 1, as people do. */
  public static InvalidInstanceException inRegion(
      ErrorCode fault, int region, String message, Place... places) {
    return new InvalidInstanceException(fault, "Region " + (region + 1) + ": " + message, places);
  }

  /** A coordinate as a person would write it. */
  static String number(double value) {
    return Decimals.text(value);
  }

  public ErrorCode fault() {
    return fault;
  }

  /** Where the fault is: nowhere in particular, at a point, or at the two ends of an edge. */
  public List<Place> places() {
    return places;
  }
}
