/** Which solvers run on an instance, the check of each tour, and their agreement. */
@NullMarked
package org.orthotour.suite;

import org.jspecify.annotations.NullMarked;
