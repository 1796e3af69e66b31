package org.orthotour.job.format;

import java.io.Serializable;

/**
 * What there is to tell the user about a file, if it turns out to matter.
 *
 * @param column it matters only if this column is read; empty if it is about none
 * @param text follows the file's name
 */
public record Warning(Topic topic, String column, String text) implements Serializable {
  /** The user hears of each topic once, however many files share it. */
  public enum Topic {
    /** The column cannot be read without a guess, so the input is refused. */
    AMBIGUOUS,
    CODE_PAGE,
    DEGREES,
    NUMBER_MARKS,
    /** It matters only in a column of the key. */
    NULL_WORD,
    /** It matters only in a map, whose rows have no id that would set such a row apart. */
    ROW_OF_SUMS,
    /** It matters only in the column of the regions, and then the input is refused. */
    UNREADABLE_REGIONS,
    SEVERAL_CRS,
    UNUSED_SECTION,
    /** It matters only where an instance has several rows, as it may lack one of them. */
    BROKEN_ROWS
  }
}
