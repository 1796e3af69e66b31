package org.orthotour.job.layout;

import java.io.Serializable;

/**
 * A sign, in one instance, that the input may not mean what it is read as.
 *
 * @param text the warning for the user; empty if the instance shows that the topic is no concern
 */
public record Remark(Topic topic, String text) implements Serializable {
  /** The user hears of each topic once. */
  public enum Topic {
    SPLIT_ID,
    MIDNIGHT,
    ONE_ROW_PER_FILE,
    NOTHING_UNITED,
    UNUSED_ORDER,
    UNUSED_TOLERANCE,
    ODD_MAP
  }

  /** Whether one instance is enough for it, as no other can refute it. */
  public boolean standsAlone() {
    return topic == Topic.SPLIT_ID || topic == Topic.MIDNIGHT;
  }

  public static Remark refuting(Topic topic) {
    return new Remark(topic, "");
  }
}
