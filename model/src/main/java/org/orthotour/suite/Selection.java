package org.orthotour.suite;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/**
 * Which solvers may run.
 *
 * @param names in the order of {@link Solvers#names}
 * @param crossCheck whether the rest run too once one has found a tour
 */
public record Selection(List<String> names, boolean crossCheck) {
  public static final Selection ALL = new Selection(Solvers.names(), true);
  public static final Selection AUTO = new Selection(Solvers.names(), false);

  /** Reads {@code all}, {@code auto}, or names between commas. */
  public static Selection parse(String text) {
    String choice = text.strip().toLowerCase(Locale.ROOT);
    if (choice.equals("all") || choice.equals("auto")) {
      return choice.equals("all") ? ALL : AUTO;
    }
    List<String> wanted = Arrays.stream(choice.split(",", -1)).map(String::strip).toList();
    for (String name : wanted) {
      if (!ALL.names.contains(name)) {
        throw new IllegalArgumentException(
            "'%s' is no solver. Give all, auto, or some of %s."
                .formatted(name, String.join(", ", ALL.names)));
      }
    }
    return new Selection(ALL.names.stream().filter(wanted::contains).toList(), true);
  }

  /** The form that {@link #parse} reads. */
  @Override
  public String toString() {
    return equals(AUTO) ? "auto" : equals(ALL) ? "all" : String.join(",", names);
  }
}
