/** The practical solver, which carries the cost function as a few boxes. */
@NullMarked
package org.orthotour.manhattan.solver.frontier;

import org.jspecify.annotations.NullMarked;
