/** The dynamic program over the whole coordinate grid. */
@NullMarked
package org.orthotour.manhattan.solver.grid;

import org.jspecify.annotations.NullMarked;
