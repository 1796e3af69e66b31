/** The subquadratic solver for step-disjoint regions. */
@NullMarked
package org.orthotour.manhattan.solver.batches;

import org.jspecify.annotations.NullMarked;
