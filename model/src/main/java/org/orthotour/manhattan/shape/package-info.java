/** What kind of instance this is, which decides the solvers that apply. */
@NullMarked
package org.orthotour.manhattan.shape;

import org.jspecify.annotations.NullMarked;
