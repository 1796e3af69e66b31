/** The dynamic distance oracle behind the line sweeps of {@code batches}. */
@NullMarked
package org.orthotour.manhattan.structure.oracle;

import org.jspecify.annotations.NullMarked;
