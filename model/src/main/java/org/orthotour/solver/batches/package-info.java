/** The subquadratic solver for step-disjoint regions. */
@NullMarked
package org.orthotour.solver.batches;

import org.jspecify.annotations.NullMarked;
