/** The paper's near-linear algorithm for step-disjoint, ortho-convex regions. */
@NullMarked
package org.orthotour.solver.orthoconvex;

import org.jspecify.annotations.NullMarked;
