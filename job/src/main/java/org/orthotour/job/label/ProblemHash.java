package org.orthotour.job.label;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import org.orthotour.problem.Draft;
import org.orthotour.problem.Problem;

/**
 * Names a problem by its decoded regions and its map, so that neither its id, nor its file, nor the
 * notation of its regions matters. The rules are left out, as they are the same for a whole run. It
 * is for one thread.
 */
public final class ProblemHash {
  /** The first half of a SHA-256. */
  public static final int BYTES = 16;

  private final MessageDigest digest;
  private final ByteBuffer buffer = ByteBuffer.allocate(4096);

  public ProblemHash() {
    try {
      digest = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java has SHA-256.", e);
    }
  }

  public byte[] of(Problem problem) {
    Draft draft = problem.regions();
    put(draft.dimension(), draft.regions());
    for (int region = 0; region < draft.regions(); region++) {
      put(region, draft.firstPart(region + 1));
    }
    for (int part = 0; part < draft.firstPart(draft.regions()); part++) {
      put(draft.kind(part).name().hashCode(), draft.firstPoint(part + 1));
    }
    for (int at = 0; at < draft.coordinates(); at++) {
      put(draft.coordinate(at));
    }
    // Whether a label is exact depends on the snapping, and on which coordinates have lost digits.
    put(
        draft.blurAmong(
            shortened -> {
              put(shortened);
              return true;
            }));
    flush();
    if (problem.map() != null) {
      digest.update(problem.map().digest());
    }
    return Arrays.copyOf(digest.digest(), BYTES);
  }

  private void put(int first, int second) {
    room().putInt(first).putInt(second);
  }

  private void put(double value) {
    room().putDouble(value);
  }

  private ByteBuffer room() {
    if (!buffer.hasRemaining()) {
      flush();
    }
    return buffer;
  }

  private void flush() {
    digest.update(buffer.array(), 0, buffer.position());
    buffer.clear();
  }
}
