/** The dynamic program over the whole coordinate grid. */
@NullMarked
package org.orthotour.solver.grid;

import org.jspecify.annotations.NullMarked;
