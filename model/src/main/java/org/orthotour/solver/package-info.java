/** What a solver is, whatever its metric or map. */
@NullMarked
package org.orthotour.solver;

import org.jspecify.annotations.NullMarked;
