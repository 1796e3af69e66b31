/**
 * The supported Java API: {@link org.orthotour.Orthotour} and the types that it names.
 *
 * <p>The packages below this one are internal. Their classes are public only so that the solvers
 * and the Spark job can reach each other, and they may change in any release.
 */
@NullMarked
package org.orthotour;

import org.jspecify.annotations.NullMarked;
