package org.orthotour.job.run;

import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.orthotour.budget.Budget;
import org.orthotour.job.label.Labeller;
import org.orthotour.job.label.ResultRow;
import org.orthotour.job.layout.InputRow;

/**
 * Keeps a chunk of the first round from taking much longer than its fellows, by telling which of
 * its instances to put off.
 *
 * <p>Small instances are always solved where they are, and cost no estimate, unless their order is
 * free. Large ones are always put off. Those between are tried for a little counted work each,
 * until the chunk's credit is gone. Putting off costs a few nanoseconds a byte, so it is cheap
 * beside the work that calls for it. It changes where an instance is solved, never its result.
 */
public final class DeferralPolicy {
  private static final long SMALL_BYTES = 2 << 10;
  private static final long LARGE_BYTES = 512 << 10;

  // All work here is in estimated nanoseconds.
  private static final long TRIAL_WORK = 20_000_000;
  private static final long WORK_A_BYTE = 30;
  private static final long CREDIT = 100_000_000;
  private static final long CREDIT_A_BYTE = 3 * WORK_A_BYTE;

  private final Labeller labeller;
  private final BooleanSupplier killed;
  private long credit;
  private long trial;
  private double workAByte = WORK_A_BYTE;

  /** For a chunk of a run whose chunks have about so many bytes. */
  public DeferralPolicy(Labeller labeller, long chunkBytes, BooleanSupplier killed) {
    this.labeller = labeller;
    this.killed = killed;
    credit = CREDIT + CREDIT_A_BYTE * chunkBytes;
  }

  /** The instance's row, or null if it is to be put off. */
  public @Nullable ResultRow label(InputRow input) {
    long size = input.size();
    if ((size <= SMALL_BYTES && !labeller.searches()) || input.flaw() != null) {
      return labeller.label(input, killed);
    }
    trial = 0;
    if (size >= LARGE_BYTES || credit <= 0) {
      return null;
    }
    try {
      return labeller.label(
          input, () -> (trial += Budget.POLL_WORK) > TRIAL_WORK || killed.getAsBoolean());
    } catch (CancellationException e) {
      if (trial <= TRIAL_WORK) {
        throw e;
      }
      return null;
    } finally {
      credit -= trial + WORK_A_BYTE * size;
    }
  }

  /**
   * The cost of the instance that was just put off. Where one quick solver is all that runs, the
   * solvers' estimates would cost as much as the answer, so only a failed trial calls for them.
   */
  public double cost(InputRow input) {
    long size = input.size();
    if (labeller.crossChecks() || labeller.searches() || trial > TRIAL_WORK) {
      workAByte = WORK_A_BYTE + Math.max((double) trial, labeller.estimate(input)) / size;
    }
    return workAByte * size;
  }
}
