/** Collections of primitives, for loops that must not box. */
@NullMarked
package org.orthotour.collect;

import org.jspecify.annotations.NullMarked;
