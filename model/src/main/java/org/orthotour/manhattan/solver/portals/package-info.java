/** The paper's quadratic program over portals. */
@NullMarked
package org.orthotour.manhattan.solver.portals;

import org.jspecify.annotations.NullMarked;
