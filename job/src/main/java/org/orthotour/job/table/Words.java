package org.orthotour.job.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Encodes the texts of a column. Statuses, solvers and phases recur in every row, so the last few
 * are remembered.
 *
 * @param <T> what a text's UTF-8 is wrapped in
 */
public final class Words<T> {
  private static final int SLOTS = 64;
  private static final int LONGEST = 32;

  private record Word<T>(String text, T encoded) {}

  private final Function<byte[], T> wrap;

  @SuppressWarnings({"unchecked", "rawtypes"})
  private final @Nullable Word<T>[] recent = new Word[SLOTS];

  public Words(Function<byte[], T> wrap) {
    this.wrap = wrap;
  }

  public T of(String text) {
    int slot = text.length() > LONGEST ? 0 : text.hashCode() & (SLOTS - 1);
    Word<T> word = recent[slot];
    if (word == null || !word.text.equals(text)) {
      word = new Word<>(text, wrap.apply(text.getBytes(UTF_8)));
      recent[slot] = word;
    }
    return word.encoded;
  }
}
