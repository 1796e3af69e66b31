/** Manhattan lengths among boxes, as the search for an order asks for them. */
@NullMarked
package org.orthotour.manhattan.order;

import org.jspecify.annotations.NullMarked;
