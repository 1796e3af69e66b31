/** Linear programs in floating point. They guide branch and cut, and prove nothing. */
@NullMarked
package org.orthotour.order.linear;

import org.jspecify.annotations.NullMarked;
