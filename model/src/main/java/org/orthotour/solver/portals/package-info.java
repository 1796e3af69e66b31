/** The paper's quadratic program over portals. */
@NullMarked
package org.orthotour.solver.portals;

import org.jspecify.annotations.NullMarked;
