package org.orthotour.job.layout;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.orthotour.job.table.BadInput;

/**
 * What travels to the join of rows to instances: the rows, and what is known of their neighbours.
 */
public sealed interface JoinItem extends Serializable
    permits InputRow, JoinItem.Top, JoinItem.Sign, JoinItem.Ends {
  /** The next row is not below the last one, as at the top of a file. */
  record Top() implements JoinItem {}

  /**
   * A row that has lost its id lies right below a row with this id.
   *
   * @param place that of the lost row in the order
   */
  record Sign(Object id, @Nullable Object place, BadInput flaw) implements JoinItem {}

  /** The {@link Succession.Ends} of one partition of the rows, as bytes. */
  record Ends(int partition, byte[] packed) implements JoinItem {}
}
