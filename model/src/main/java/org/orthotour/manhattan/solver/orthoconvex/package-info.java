/** The paper's near-linear algorithm for step-disjoint, ortho-convex regions. */
@NullMarked
package org.orthotour.manhattan.solver.orthoconvex;

import org.jspecify.annotations.NullMarked;
