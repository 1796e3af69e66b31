/** Closed Manhattan tours, from the solvers of open ones. */
@NullMarked
package org.orthotour.manhattan.closing;

import org.jspecify.annotations.NullMarked;
